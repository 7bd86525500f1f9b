"""The indexes, and what each relation means on each. Searching, sorting, scanning and `explain` read this."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import Enum, auto

from descriptors.standard import CREATOR
from formats.cql.diagnostics import Diagnostic
from formats.cql.tree import Name
from formats.sru.isad import NAMESPACE as ISAD
from search.layout import UNIT_FIELDS

CONTEXT_SETS = {
    "cql": "info:srw/cql-context-set/1/cql-v1.2",
    "isad": ISAD,
    "descriptor": "urn:repertorium:cql:descriptor",
    "dc": "info:srw/cql-context-set/1/dc-v1.1",
    "rec": "info:srw/cql-context-set/2/rec-1.1",
    "sort": "info:srw/cql-context-set/1/sort-v1.0",
}
_PREFIXES = {identifier: prefix for prefix, identifier in CONTEXT_SETS.items()} | {
    "info:srw/cql-context-set/1/cql-v1.1": "cql",
    "info:srw/cql-context-set/1/cql-v2.0": "cql",
}

TEXT, EVERYTHING, RECORD_ID = "text", "everything", "record id"
TITLE, REFERENCE, DATES, LEVEL = "title", "reference_code", "dates", "level"
NAME, DESCRIPTOR_ID, IDENTIFIER = "name", "descriptor id", "identifier"


class Meaning(Enum):
    ALL = auto()
    ANY = auto()
    PHRASE = auto()
    CONTAINS = auto()
    BEGINS = auto()
    EQUALS = auto()
    OVERLAPS = auto()
    OUTSIDE = auto()
    BEFORE = auto()
    UNTIL = auto()
    SINCE = auto()
    AFTER = auto()


def _relations(**names: str) -> dict[str, Meaning]:
    return {name: Meaning[meaning] for meaning, some in names.items() for name in some.split()}


_WORDS = _relations(ALL="all", ANY="any", PHRASE="adj = scr")
_FULL_TEXT = _WORDS | _relations(PHRASE="== exact equal")
_VALUE = _WORDS | _relations(EQUALS="== === exact")
_AS_SCOPEQUERY = _WORDS | _relations(CONTAINS="= scr", BEGINS="== exact", EQUALS="===")
_NAMES = _VALUE | _relations(ALL="= scr")
_KEYS = _relations(EQUALS="= scr == === exact", ANY="any")
_DATES = _relations(
    OVERLAPS="= scr == === exact within encloses", OUTSIDE="<>", BEFORE="<", UNTIL="<=", SINCE=">=", AFTER=">"
)
_RELATIONS = {*_FULL_TEXT, *_VALUE, *_DATES}


@dataclass(frozen=True, slots=True)
class Index:
    prefix: str
    name: str
    title: str
    field: str
    """One of the constants above, or the key of an element in `formats.isad`."""
    relations: Mapping[str, Meaning]

    def __str__(self) -> str:
        return f"{self.prefix}.{self.name}"

    def meaning(self, relation: Name) -> Meaning:
        if prefix_of(relation) not in ("", "cql") or relation.name not in _RELATIONS:
            raise Diagnostic(19, relation)
        if relation.name not in self.relations:
            raise Diagnostic(22, f"{self} {relation}")
        return self.relations[relation.name]


INDEXES = [
    Index("cql", "serverChoice", "Full text", TEXT, _FULL_TEXT),
    Index("cql", "keywords", "Full text", TEXT, _FULL_TEXT),
    Index("cql", "anywhere", "Full text", TEXT, _FULL_TEXT),
    Index("cql", "allRecords", "All records", EVERYTHING, dict.fromkeys(sorted(_RELATIONS), Meaning.ALL)),
    Index("isad", "title", "Title", TITLE, _AS_SCOPEQUERY),
    Index("isad", "reference", "Reference Code", REFERENCE, _AS_SCOPEQUERY),
    Index("isad", "date", "Date", DATES, _DATES),
    Index("isad", "descriptionlevel", "Level", LEVEL, _AS_SCOPEQUERY),
    Index("isad", "creator", "Creator", CREATOR, _NAMES),
    *(Index("isad", key, element.label, key, _WORDS) for key, element in UNIT_FIELDS.items()),
    Index("descriptor", "name", "Descriptor, by any form of its name", NAME, _NAMES),
    Index("descriptor", "id", "Descriptor, by its id", DESCRIPTOR_ID, _KEYS),
    Index("descriptor", "identifier", "Descriptor, by a GND number or URI", IDENTIFIER, _KEYS),
    Index("dc", "title", "Title", TITLE, _VALUE),
    Index("dc", "identifier", "Reference Code", REFERENCE, _KEYS),
    Index("dc", "date", "Date", DATES, _DATES),
    Index("dc", "creator", "Creator", CREATOR, _NAMES),
    Index("dc", "subject", "Descriptor", NAME, _NAMES),
    Index("dc", "description", "Scope and content", "content", _WORDS),
    Index("rec", "identifier", "Record id", RECORD_ID, _KEYS),
]
_BY_NAME = {(index.prefix, index.name.lower()): index for index in INDEXES}
_WITHOUT_PREFIX = {name: index for (_, name), index in reversed(_BY_NAME.items())}
_WITHOUT_PREFIX["descriptor"] = _WITHOUT_PREFIX[NAME]


def prefix_of(name: Name) -> str:
    """Ours for the name's context set, or nothing if it names none."""
    prefix = _PREFIXES.get(name.context_set) if name.context_set else name.prefix
    if prefix == "srw":  # What CQL 1.0 called its own set. Some clients still do.
        return "cql"
    if prefix is None or (prefix and prefix not in CONTEXT_SETS):
        raise Diagnostic(15, name.context_set or name.prefix)
    return prefix


def index_named(name: Name) -> Index:
    """Without a prefix, the first of that name."""
    prefix = prefix_of(name)
    if index := _BY_NAME.get((prefix, name.name)) if prefix else _WITHOUT_PREFIX.get(name.name):
        return index
    raise Diagnostic(16, name)
