"""Markup in a value: metadata in another schema, which is written only while the value's text agrees."""

from lxml import etree
from msgspec.structs import replace

from formats.records import UnitRecord, Value
from formats.text import WORD, composed, one_line
from formats.xmlfile import Node, fragment, writable


def embedded_text(node: Node) -> str:
    return "\n".join(filter(None, map(one_line, node.itertext())))


def without_stale_markup(unit: UnitRecord) -> UnitRecord:
    """Markup must not bring back words that an archivist or an exporter has removed from a value."""
    description = {key: [_current(value) for value in values] for key, values in unit.description.items()}
    return replace(unit, description=description)


def _current(value: Value) -> Value:
    if value.parts:
        value = replace(value, parts=[_current(part) for part in value.parts])
    return replace(value, xml="") if value.xml and not _agrees(value) else value


def _agrees(value: Value) -> bool:
    try:
        node = fragment(writable(value.xml))
    except etree.XMLSyntaxError:
        return False
    if node.tag == "xmlData":
        return embedded_text(node) == value.text
    # Markup from another format, whose text was made by rules that are not known here.
    return set(WORD.findall(embedded_text(node))) <= set(WORD.findall(composed(value.text)))
