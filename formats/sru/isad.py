"""A unit in the record schema `isad`, and the extra data for Archives Online, as scopeQuery has them."""

from collections.abc import Sequence
from datetime import date

from lxml import etree

from formats.dates import OPEN_END, OPEN_START, Span, envelope
from formats.records import UnitRecord, Value
from formats.xmlfile import Node, writable

NAMESPACE = "http://www.expertisecentrumdavid.be/xmlschemas/isad.xsd"

_PREFIXES = {
    "isad": NAMESPACE,
    "rel": "info:srw/extension/2/relevancy-1.0",
    "ap": "http://www.archivportal.ch/srw/extension/",
}


def description(unit: UnitRecord, level: str, creators: Sequence[str]) -> Node:
    """An element without a value stays, empty."""
    areas = {
        "identity": {
            "reference": unit.reference_code,
            "title": unit.title,
            "date": ", ".join(span.label for span in unit.dates),
            "descriptionlevel": level,
            "extent": _extents(unit),
        },
        "context": {"creator": "; ".join(creators)},
    }
    root = _element("isad", "archivaldescription")
    for name, texts in areas.items():
        root.append(area := _element("isad", name))
        area.extend(_element("isad", *pair) for pair in texts.items())
    return root


def located(score: float, address: str) -> list[Node]:
    """The extra data of any record."""
    return [_element("rel", "score", f"{max(round(score, 2), 0.01):g}"), _element("ap", "link", address)]


def dated(spans: Sequence[Span], digitised: bool) -> list[Node]:
    """What follows for a unit. An open or unknown end is the first or last day of all."""
    first, last = envelope(span.days for span in spans) or (OPEN_START, OPEN_END)
    texts = {
        "beginDateISO": date.fromordinal(first).isoformat(),
        "beginApprox": _flag(any(s.start_circa for s in spans if s.days and s.days[0] == first)),
        "endDateISO": date.fromordinal(last).isoformat(),
        "endApprox": _flag(any(s.end_circa for s in spans if s.days and s.days[1] == last)),
        "hasDigitizedItems": _flag(digitised),
    }
    return [_element("ap", *pair) for pair in texts.items()]


def _extents(unit: UnitRecord) -> str:
    """xIsadg has what a number counts in an element of its own: "23" and "Briefe"."""
    amounts, media, described = (
        [text for value in unit.description.get(key, []) if (text := _extent(value))]
        for key in ("extent", "medium", "extent_description")
    )
    if len(amounts) == len(media) == 1 and amounts[0][-1].isdigit():
        amounts, media = [f"{amounts[0]} {media[0]}"], []
    return "; ".join([*amounts, *media, *described])


def _extent(value: Value) -> str:
    measure = value.attributes.get("unit") or value.attributes.get("medium", "")
    return f"{value.text} {measure}".strip() if value.text else ""


def _flag(holds: bool) -> str:
    return "1" if holds else "0"


def _element(prefix: str, name: str, text: str = "") -> Node:
    node = etree.Element(f"{{{_PREFIXES[prefix]}}}{name}", nsmap={prefix: _PREFIXES[prefix]})
    node.text = writable(text) or None
    return node
