"""Elements as strings, each with only the attributes that the schema allows it. The others are carried."""

import re
from functools import lru_cache

from formats.ead.carried import ATTRIBUTE, packed
from formats.ead.grammar import EAD_2002, NORMAL
from formats.ead.source import attribute_name
from formats.text import one_line
from formats.xisadg.datatypes import Datatype, fits
from formats.xisadg.markup import element, escaped
from formats.xmlfile import writable

Attributes = dict[str, str]

_LETTER = "A-Za-z_À-ÖØ-öø-ÿ"
_ID = re.compile(f"[{_LETTER}][{_LETTER}0-9.-]*")
NOT_IN_TOKEN = re.compile(f"[^{_LETTER}0-9.:-]+")
_TOKENS = frozenset(
    {"calendar", "countrycode", "era", "langcode", "mainagencycode", "otherlevel", "repositorycode", "rules"}
    | {"source", "container type", "legalstatus type"}
)
_XLINK = frozenset({"href", "role", "arcrole", "title"})
_NEVER = frozenset({"audience", "entityref"})
_BLANK_LINE = re.compile(r"\n\s*\n")


class Markup:
    """For one file, within which an `id` must not repeat."""

    def __init__(self) -> None:
        self._ids: set[str] = set()

    def element(
        self,
        name: str,
        content: str = "",
        attributes: Attributes | None = None,
        internal: bool = False,
        shown: Attributes | None = None,
    ) -> str:
        """`attributes` come back when the file is read. `shown` are for other programs, and do not."""
        attributes, shown = attributes or {}, shown or {}
        written = {"audience": "internal"} if internal else {}
        carried = {}
        for key, text in sorted((attributes | shown).items()):
            own = attributes.get(key, "")
            if is_written := self.allows(name, key, text):
                written[f"xlink:{key}" if name == "dao" and key in _XLINK else key] = text
                if key == "id":
                    self._ids.add(text)
            if key and own != (text if is_written else ""):
                carried[key] = own
        if name == "dao":
            written["xlink:type"] = "simple"
        if carried:
            written[ATTRIBUTE] = packed(carried)
        return element(name, written, content)

    def opening(self, name: str, attributes: Attributes, internal: bool) -> str:
        return self.element(name, "", attributes, internal).removesuffix("/>") + ">"

    def allows(self, name: str, key: str, text: str) -> bool:
        if not _allows(name, key, text):
            return False
        if key == "parent":
            return self._ids.issuperset(text.split(" "))
        return key != "id" or text not in self._ids


@lru_cache(maxsize=1 << 14)
def _allows(name: str, key: str, text: str) -> bool:
    if key not in EAD_2002.attributes[name] or key in _NEVER or attribute_name(key) != key:
        return False
    if not text or text != line(text) or (name == "title" and key in _XLINK):
        return False
    if choices := EAD_2002.choices.get(f"{name} {key}"):
        return text in choices
    if key in _TOKENS or f"{name} {key}" in _TOKENS:
        return not NOT_IN_TOKEN.search(text)
    if key == "normal" and name in ("unitdate", "date"):
        return bool(NORMAL.fullmatch(text))
    if key == "id":
        return bool(_ID.fullmatch(text))
    return key != "href" or fits(Datatype.URI, text)


def line(text: str) -> str:
    """As the reader will have it."""
    return one_line(writable(text))


def words(text: str) -> str:
    return escaped(line(text))


def phrase(text: str) -> str:
    """For an element that takes no paragraphs."""
    return "<lb/><lb/>".join(_paragraphs(text))


def paragraphs(text: str) -> str:
    return "".join([f"<p>{paragraph}</p>" for paragraph in _paragraphs(text)])


def _paragraphs(text: str) -> list[str]:
    blocks = [block.split("\n") for block in _BLANK_LINE.split(writable(text))]
    return list(filter(None, ["<lb/>".join(filter(None, map(words, lines))) for lines in blocks]))
