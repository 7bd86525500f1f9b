"""Units and descriptors as unqualified Dublin Core. Give it records that hold only what the public may see.

Units follow the usual crosswalk from ISAD(G). Each protocol wraps the elements in a root of its own.
"""

from collections.abc import Iterable

from lxml import etree

from formats import isaar, isad
from formats.dates import Span
from formats.languages import language_code
from formats.records import Description, DescriptorRecord, Kind, LinkRecord, UnitRecord, Value
from formats.xmlfile import Node, writable

NAMESPACE = "http://purl.org/dc/elements/1.1/"

Elements = list[tuple[str, str]]
"""Each a name, such as "title", and its text."""

_OF_UNITS = {
    "other_title": "title",
    "content": "description",
    "form": "type",
    "extent": "format",
    "medium": "format",
    "extent_description": "format",
    "language": "language",
    "originals": "source",
    "related_units": "relation",
    "access_conditions": "rights",
    "reproduction": "rights",
}
_OF_DESCRIPTORS = {"definition": "description", "history": "description", "sources": "source"}
_OF_FUNCTIONS = {
    "creator": "creator",
    "author": "contributor",
    "sender": "contributor",
    "photographer": "contributor",
    "architect": "contributor",
    "publisher": "contributor",
}


def of_unit(unit: UnitRecord, address: str, archive: str, parent_address: str = "") -> Elements:
    """The addresses are those of the pages. `archive` is the name of the institution."""
    return _filled(
        [
            ("title", unit.title or unit.reference_code),
            *((_element_of(link), link.mention.name) for link in unit.links),
            *(("date", _date(span)) for span in unit.dates),
            ("type", unit.level_name if unit.level == isad.OTHER_LEVEL else unit.level),
            *_described(unit.description, _OF_UNITS),
            ("publisher", archive),
            ("identifier", address),
            ("identifier", unit.reference_code),
            ("relation", parent_address),
        ]
    )


def of_descriptor(descriptor: DescriptorRecord, address: str, archive: str) -> Elements:
    """The first title is the preferred name."""
    targets = [tie.target for tie in descriptor.references] + [tie.target for tie in descriptor.relations]
    located = descriptor.latitude is not None and descriptor.longitude is not None
    return _filled(
        [
            *(("title", name.text) for name in descriptor.names),
            *(("date", _date(span)) for span in descriptor.dates),
            ("type", isaar.KINDS.get(descriptor.kind, "").lower()),
            *_described(descriptor.description, _OF_DESCRIPTORS),
            # As the DCMI Point scheme writes it.
            ("coverage", f"east={descriptor.longitude}; north={descriptor.latitude}" if located else ""),
            ("publisher", archive),
            ("identifier", address),
            *(("identifier", _identifier(other.scheme, other.value)) for other in descriptor.identifiers),
            *(("relation", target.name or target.identifier) for target in targets),
        ]
    )


def wrapped(elements: Elements, namespace: str, prefix: str) -> Node:
    """Within a root `dc` of that namespace, as OAI-PMH and SRU have it."""
    root = etree.Element(f"{{{namespace}}}dc", nsmap={prefix: namespace, "dc": NAMESPACE})
    for name, text in elements:
        etree.SubElement(root, f"{{{NAMESPACE}}}{name}").text = writable(text)
    return root


def _element_of(link: LinkRecord) -> str:
    return _OF_FUNCTIONS.get(link.function) or ("coverage" if link.mention.kind is Kind.PLACE else "subject")


def _date(span: Span) -> str:
    """ISO 8601 where the dates are known, with ".." for an open end."""
    if not span.days:
        return "" if span.undated else span.text
    # A century has two digits, which a reader would take for a year.
    start = f"{span.start}00" if len(span.start) == 2 else span.start
    end = f"{span.end}99" if len(span.end) == 2 else span.end
    return start if start == end else f"{start or '..'}/{end or '..'}"


def _described(description: Description, names: dict[str, str]) -> Elements:
    return [(name, _text(key, value)) for key, name in names.items() for value in description.get(key, [])]


def _text(key: str, value: Value) -> str:
    if key == "language":
        return language_code(value.text) or value.text
    if key == "extent" and value.text:
        return f"{value.text} {value.attributes.get('unit', '')}"
    return value.text or "; ".join(filter(None, (_text("", part) for part in value.parts)))


def _identifier(scheme: str, value: str) -> str:
    return f"({scheme}) {value}" if scheme and "://" not in value else value


def _filled(elements: Iterable[tuple[str, str]]) -> Elements:
    return list(dict.fromkeys((name, text.strip()) for name, text in elements if text.strip()))
