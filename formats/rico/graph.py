"""Statements, grouped by their subject.

There are no blank nodes. So a graph can be written a node at a time, and the files of single records
merge into the archive's graph without doubles.
"""

import re
from urllib.parse import quote

from msgspec import Struct

from formats.digest import digest
from formats.xmlfile import writable

PREFIXES = {
    "rico": "https://www.ica.org/standards/RiC/ontology#",
    "dcterms": "http://purl.org/dc/terms/",
    "owl": "http://www.w3.org/2002/07/owl#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "wgs84": "http://www.w3.org/2003/01/geo/wgs84_pos#",
    "xsd": "http://www.w3.org/2001/XMLSchema#",
}

_ADDRESS = re.compile(r"(?:https?://[^\s/?#\[\]]+(?:[/?#]\S*)?|(?:urn|ark|info):\S+)", re.IGNORECASE)
_STRAY_PERCENT = re.compile(r"%(?![0-9A-Fa-f]{2})")


class Iri(Struct, frozen=True, gc=False):
    text: str


class Literal(Struct, frozen=True, gc=False):
    text: str
    language: str = ""
    datatype: str = ""


class Node(Struct, gc=False):
    """Classes and properties are prefixed names. Without a prefix they are RiC-O's."""

    iri: str
    kind: str = ""
    statements: dict[str, list[Iri | Literal]] = {}
    shared: bool = False
    """Many records bring it along, and a file needs it once."""

    def say(self, name: str, text: str, language: str = "", datatype: str = "") -> "Node":
        if text := writable(text).strip():
            self._add(name, Literal(text, language, datatype))
        return self

    def point(self, name: str, iri: str) -> "Node":
        if iri:
            self._add(name, Iri(iri))
        return self

    def _add(self, name: str, value: Iri | Literal) -> None:
        values = self.statements.setdefault(name, [])
        if value not in values:
            values.append(value)


def prefixed(name: str) -> str:
    return name if ":" in name else f"rico:{name}"


def part_of(iri: str, word: str, *content: object) -> str:
    """An IRI within a record's address. It stays the same as long as the content does."""
    return f"{iri}{'-' if '#' in iri else '#'}{word}-{digest(content) % 16**12:012x}"


def as_iri(text: str) -> str:
    """A source's address with all escaped that an IRI cannot hold. Empty for any other text."""
    if not _ADDRESS.fullmatch(text := writable(text).strip()):
        return ""
    parts = _STRAY_PERCENT.sub("%25", text).split("#", 1)
    return "#".join(quote(part, safe="%/:?@!$&'()*+,;=") for part in parts)
