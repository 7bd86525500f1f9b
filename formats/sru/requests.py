"""The parameters of a request. Their names, and the values that name something, may be in any case."""

import re
from collections.abc import Iterable
from dataclasses import replace

from formats.cql.diagnostics import Diagnostic
from formats.cql.masks import quoted
from formats.cql.parser import name_of, parse
from formats.cql.tree import Modifier, Name, Query, Search, SortKey

VERSIONS = ("1.1", "1.2", "2.0")
EXPLAIN, SEARCH, SCAN = "explain", "searchRetrieve", "scan"

_OPERATIONS = {operation.lower(): operation for operation in (EXPLAIN, SEARCH, SCAN)}
_OF_ALL = "operation version stylesheet httpaccept lang"
_KNOWN = {
    EXPLAIN: f"{_OF_ALL} recordpacking recordxmlescaping",
    SEARCH: f"{_OF_ALL} recordpacking recordxmlescaping query querytype startrecord maximumrecords"
    " recordschema recordxpath resultsetttl sortkeys",
    SCAN: f"{_OF_ALL} scanclause responseposition maximumterms",
}
_NUMBER = re.compile(r"[-+]?[0-9]{1,18}")
# After its path and schema, a key of `sortKeys` has these three, each with the modifier that says the same.
_SORT_OPTIONS = [
    (90, {"": "", "1": "", "true": "", "0": "descending", "false": "descending"}),
    (91, {"": "", "0": "", "false": ""}),
    (92, {"": "", "highvalue": ""}),
]


class Request:
    """Making one never fails, so that even a refusal has a version and an operation to answer in."""

    def __init__(self, parameters: Iterable[tuple[str, str]]) -> None:
        self._given = [(name, value) for name, value in parameters if value.strip()]
        self._values = {name.lower(): value.strip() for name, value in self._given}
        implied = SEARCH if self["query"] else SCAN if self["scanClause"] else EXPLAIN
        self.operation = _OPERATIONS.get(self["operation"].lower(), implied)
        # Only SRU 2.0 searches without naming version and operation.
        unnamed = "1.2" if self["operation"] or implied == EXPLAIN else "2.0"
        self.version = self["version"] if self["version"] in VERSIONS else unnamed

    def __getitem__(self, name: str) -> str:
        return self._values.get(name.lower(), "")

    def check(self) -> None:
        if self["version"] not in ("", *VERSIONS):
            raise Diagnostic(5, VERSIONS[-1])
        if self["operation"].lower() not in ("", *_OPERATIONS):
            raise Diagnostic(4, self["operation"])
        for name, value in self._given:
            if self._knows(name) and (value.strip() != self[name] or "\ufffd" in value):
                cause = "is not UTF-8" if "\ufffd" in value else "is given twice"
                raise Diagnostic(6, f"{name} {cause}")
        if self["recordXPath"]:
            raise Diagnostic(72, self["recordXPath"])
        if not re.search(r"^$|xml|\*", self["httpAccept"], re.IGNORECASE):
            raise Diagnostic(6, "httpAccept")

    def warnings(self) -> list[Diagnostic]:
        """About what was passed over. scopeQuery's clients may send parameters of their own."""
        unknown = dict.fromkeys(n for n, _ in self._given if not (self._knows(n) or n[:2].lower() == "x-"))
        stylesheet = [Diagnostic(110, self["stylesheet"])] if self["stylesheet"] else []
        return stylesheet + [Diagnostic(8, name) for name in unknown]

    def number(self, name: str, default: int, least: int | None = None) -> int:
        if not self[name]:
            return default
        if not _NUMBER.fullmatch(self[name]) or (least is not None and int(self[name]) < least):
            raise Diagnostic(6, name)
        return int(self[name])

    def escapes_records(self) -> bool:
        """Whether a record is wanted as a string, not as XML."""
        packing, escaping = self["recordPacking"].lower(), self["recordXMLEscaping"].lower()
        packings = ("packed", "unpacked") if self.version == "2.0" else ()
        for value, more in ((packing, packings), (escaping, ())):
            if value not in ("", "xml", "string", *more):
                raise Diagnostic(71, value)
        return "string" in (packing, escaping)

    def query(self) -> Query:
        text, kind = self._required("query"), self["queryType"].lower() or "cql"
        if kind not in ("cql", "searchterms"):
            raise Diagnostic(6, "queryType")
        query = parse(text if kind == "cql" else f"cql.serverChoice all {quoted(text)}")
        return replace(query, sort=query.sort + tuple(map(_sort_key, self["sortKeys"].split())))

    def scan_clause(self) -> Search:
        query = parse(self._required("scanClause"))
        if query.sort or not isinstance(query.root, Search):
            raise Diagnostic(10, "A scanClause is one index, relation and term")
        return query.root

    def _required(self, name: str) -> str:
        if not self[name]:
            raise Diagnostic(7, name)
        return self[name]

    def _knows(self, name: str) -> bool:
        return name.lower() in _KNOWN[self.operation].split()


def _sort_key(text: str) -> SortKey:
    path, _, *options = [*text.lower().split(","), ""]
    if any(options[len(_SORT_OPTIONS) :]):
        raise Diagnostic(6, "sortKeys")
    modifiers = []
    for option, (number, meanings) in zip(options, _SORT_OPTIONS, strict=False):
        if option not in meanings:
            raise Diagnostic(number, option)
        modifiers += [Modifier(Name(meanings[option]))] if meanings[option] else []
    return SortKey(name_of(path.strip('"')), tuple(modifiers))
