"""The statements of an RDF file, in its order and with its lines.

rdflib's own graph forgets both, names blank nodes at random and rewrites typed values.
"""

import json
import re
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

NAMESPACES = {
    "rdf": "http://www.w3.org/1999/02/22-rdf-syntax-ns#",
    "rdfs": "http://www.w3.org/2000/01/rdf-schema#",
    "owl": "http://www.w3.org/2002/07/owl#",
    "xsd": "http://www.w3.org/2001/XMLSchema#",
    "skos": "http://www.w3.org/2004/02/skos/core#",
    "skosxl": "http://www.w3.org/2008/05/skos-xl#",
    "isothes": "http://purl.org/iso25964/skos-thes#",
    "dc": "http://purl.org/dc/elements/1.1/",
    "dct": "http://purl.org/dc/terms/",
    "foaf": "http://xmlns.com/foaf/0.1/",
    "geo": "http://www.w3.org/2003/01/geo/wgs84_pos#",
    "gsp": "http://www.opengis.net/ont/geosparql#",
    "gn": "http://www.geonames.org/ontology#",
    "gndo": "https://d-nb.info/standards/elementset/gnd#",
    "rico": "https://www.ica.org/standards/RiC/ontology#",
    "schema": "http://schema.org/",
    "edm": "http://www.europeana.eu/schemas/edm/",
    "crm": "http://www.cidoc-crm.org/cidoc-crm/",
    "mads": "http://www.loc.gov/mads/rdf/v1#",
    "org": "http://www.w3.org/ns/org#",
    "repertorium": "urn:repertorium:term:",
}
_PREFIXES = {namespace.partition("://")[2]: prefix for prefix, namespace in NAMESPACES.items()}
_IN_NAMESPACE = re.compile(r"https?://(.*[/#])([^/#]+)")
_ABSOLUTE = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:")
_DEEPEST = 20


@dataclass(frozen=True, slots=True)
class Text:
    """A literal, as the file spells it."""

    text: str
    language: str = ""
    datatype: str = ""
    markup: str = ""
    """The element, where it held other elements and `text` is their text."""


Term = str | Text
"""A string is a URI, or "_:" and a number for a blank node."""


class Statement(NamedTuple):
    predicate: str
    """In its short form."""
    value: Term
    line: int


@lru_cache(maxsize=1 << 12)
def short(uri: str) -> str:
    """With the usual prefix where there is one, whether the file wrote http or https."""
    if uri.startswith(NAMESPACES["repertorium"]):
        return f"repertorium:{uri.removeprefix(NAMESPACES['repertorium'])}"
    match = _IN_NAMESPACE.fullmatch(uri)
    return f"{_PREFIXES[match[1]]}:{match[2]}" if match and match[1] in _PREFIXES else uri


def is_blank(node: str) -> bool:
    return node.startswith("_:")


def is_relative(node: str) -> bool:
    return not is_blank(node) and not _ABSOLUTE.match(node)


class Graph:
    def __init__(self) -> None:
        self._subjects: dict[str, dict[tuple[str, Term], int]] = {}
        self._blanks: dict[Hashable, str] = {}
        self.accounted: set[str] = set()
        """The subjects whose statements have gone into a record."""

    def blank(self, key: Hashable) -> str:
        return self._blanks.setdefault(key, f"_:{len(self._blanks)}")

    def add(self, subject: str, predicate: str, value: Term, line: int) -> None:
        self._subjects.setdefault(subject, {}).setdefault((short(predicate), value), line)

    def __iter__(self) -> Iterator[str]:
        return iter(self._subjects)

    def about(self, subject: Term) -> list[Statement]:
        if isinstance(subject, Text):
            return []
        return [Statement(*said, line) for said, line in self._subjects.get(subject, {}).items()]

    def line(self, subject: str) -> int:
        return min(self._subjects[subject].values())

    def name(self, subject: str) -> str:
        """For messages."""
        return "a concept without URI" if is_blank(subject) else f"<{subject}>"

    def nodes(self, subject: str, *predicates: str) -> list[str]:
        said = self._subjects.get(subject, {})
        return [value for predicate, value in said if predicate in predicates and isinstance(value, str)]

    def texts(self, subject: str, *predicates: str) -> list[Text]:
        said = self._subjects.get(subject, {})
        return [value for predicate, value in said if predicate in predicates and isinstance(value, Text)]

    def spell(self, term: Term) -> str:
        """A value in the manner of Turtle, with what the file says of it if it is a blank node."""
        return self._spell(term, set(), 0)

    def spell_subject(self, subject: str) -> str:
        """All that the file says of a subject, in the manner of Turtle."""
        statements = self._statements(subject, set(), 0)
        return f"[ {statements} ]" if is_blank(subject) else f"<{subject}> {statements}"

    def _spell(self, term: Term, seen: set[str], depth: int) -> str:
        if isinstance(term, Text):
            quoted = json.dumps(term.markup or term.text, ensure_ascii=False)
            if term.datatype:
                return f"{quoted}^^{_name(short(term.datatype))}"
            return f"{quoted}@{term.language}" if term.language else quoted
        if not is_blank(term):
            return f"<{term}>" if short(term) == term else short(term)
        if term in seen or depth > _DEEPEST or term not in self._subjects:
            return "[]"
        return f"[ {self._statements(term, seen, depth + 1)} ]"

    def _statements(self, subject: str, seen: set[str], depth: int) -> str:
        seen.add(subject)
        self.accounted.add(subject)
        return " ; ".join(
            f"{_name(predicate)} {self._spell(value, seen, depth)}"
            for predicate, value in self._subjects[subject]
        )


def _name(name: str) -> str:
    return name if name.partition(":")[0] in NAMESPACES else f"<{name}>"
