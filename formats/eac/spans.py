"""`date`, `dateRange` and `dateSet` as spans, and back."""

from collections.abc import Iterator
from copy import copy
from datetime import date

from formats.dates import Span, iso_days
from formats.datetext import read_date_text
from formats.eac.datatypes import allows
from formats.eac.grammar import RULES
from formats.eac.tree import attribute, child, element, prefixed, tag, text_of
from formats.xmlfile import Node

_DASH = "–"
_WHOLE_TEXT = "date/text"


def read_spans(holder: Node) -> list[Span]:
    """The dates directly in an element. What a span has no field for is among its attributes."""
    return [span for node in date_elements(holder) for span in spans_of(node)]


def date_elements(holder: Node) -> Iterator[Node]:
    for node in holder.iterchildren("date", "dateRange", "dateSet"):
        yield from node.iterchildren("date", "dateRange") if node.tag == "dateSet" else [node]


def spans_of(node: Node) -> list[Span]:
    spans = _point(node) if node.tag == "date" else _range(node)
    if spans:
        spans[0].attributes = spans[0].attributes | _further_attributes(node)
    return spans


def _point(node: Node | None) -> list[Span]:
    if node is None:
        return []
    text = text_of(node)
    given = [attribute(node, name) for name in ("standardDate", "notBefore", "notAfter")]
    standard, earliest, latest = (value if iso_days(value) else "" for value in given)
    if standard:
        vague = bool(earliest or latest) or _says_circa(text, standard)
        return [Span(text, standard, standard, start_circa=vague, end_circa=vague, single=True)]
    if earliest or latest:
        return [Span(text, earliest, latest)]
    text = text or next(filter(None, given), "")
    spans = [copy(span) for span in read_date_text(text)] if text else []
    if spans and all(span.text != text for span in spans):
        spans[0].attributes = {_WHOLE_TEXT: text}
    return spans


def _says_circa(text: str, standard: str) -> bool:
    return bool(text) and text != standard and any(span.start_circa for span in read_date_text(text))


def _range(node: Node) -> list[Span]:
    ends = child(node, "fromDate"), child(node, "toDate")
    firsts, lasts = map(_point, ends)
    if not firsts and not lasts:
        return []
    first, last = firsts[0] if firsts else Span(), lasts[-1] if lasts else Span()
    span = Span(
        start=first.start or first.end,
        end=last.end or last.start,
        start_circa=first.start_circa,
        end_circa=last.end_circa,
    )
    texts = [text_of(end) for end in ends]
    if any(texts) or not (span.start or span.end):
        opening, closing = texts[0] or first.text or span.start, texts[1] or last.text or span.end
        span.text = f"{opening} {_DASH} {closing}".strip()
    return [span]


def _further_attributes(node: Node) -> dict[str, str]:
    return {
        f"{tag(point)}/@{prefixed(name)}": value
        for point in node.iter()
        for name, value in point.items()
        if name != "standardDate" or not iso_days(value.strip())
    }


def write_spans(spans: list[Span]) -> Node | None:
    """One element for all of them. EAC-CPF cannot mark a date as internal, so those are left out."""
    nodes = [_write_span(span) for span in spans if not span.internal]
    return element("dateSet", *nodes) if len(nodes) > 1 else next(iter(nodes), None)


def _write_span(span: Span) -> Node:
    opening, dash, closing = (piece.strip() for piece in span.text.partition(_DASH))
    given = {key.partition("/@")[0] for key in span.attributes if "/@" in key}
    was_range = not given.isdisjoint(["dateRange", "fromDate", "toDate"])
    first, last = _standard(span.start, 0), _standard(span.end, 1)
    if not was_range and ("date" in given or not (first or last) or (span.single and first == last)):
        text = span.text or (span.label if span.start_circa or not first or first != last else "")
        node = element("date", text, attributes={"standardDate": first if first == last else ""})
    else:
        if not dash:
            opening = f"ca. {first}" if span.start_circa else first if span.text else ""
            closing = f"ca. {last}" if span.end_circa else last if span.text else ""
        node = element("dateRange")
        for name, text, standard in [("fromDate", opening, first), ("toDate", closing, last)]:
            if text or standard or name in given:
                node.append(element(name, text, attributes={"standardDate": standard}))
    _restore_attributes(node, span.attributes)
    return node


def _standard(value: str, side: int) -> str:
    """A date as the schema takes it: no century, no time and nothing after 2099."""
    days = iso_days(value)
    if days is None:
        return ""
    if len(value) == 2:
        value = f"{date.fromordinal(days[side]).year:04}"
    value = value.partition("T")[0]
    return value if allows("date", value) else ""


def _restore_attributes(node: Node, attributes: dict[str, str]) -> None:
    for point in node.iter():
        for name, datatype in RULES[tag(point)].attributes.items():
            value = attributes.get(f"{tag(point)}/@{prefixed(name)}")
            if value is not None and allows(datatype, value):
                point.set(name, value)
