"""A span as a `rico:Date`: in the source's words, in EDTF, and as its first and last day."""

from collections.abc import Iterable, Iterator
from datetime import date

from formats.dates import OPEN_END, OPEN_START, Span, iso_days
from formats.rico.graph import Node, part_of

_TYPES = {4: "xsd:gYear", 7: "xsd:gYearMonth", 10: "xsd:date"}


def date_nodes(owner: Node, name: str, spans: Iterable[Span]) -> Iterator[Node]:
    """Makes the owner point to each with that property."""
    for span in spans:
        normal = _edtf(span)
        node = Node(part_of(owner.iri, "date", span.label, normal, span.note), "Date")
        owner.point(name, node.iri)
        node.say("expressedDate", span.label).say("normalizedDateValue", normal).say("note", span.note)
        # Whole days, since SPARQL cannot compare a year with a day.
        for end, day in zip(("beginningDate", "endDate"), span.days or (), strict=False):
            if day not in (OPEN_START, OPEN_END):
                node.say(end, date.fromordinal(day).isoformat(), datatype="xsd:date")
        yield node


def say_ends(owner: Node, names: tuple[str, str], spans: list[Span]) -> None:
    """Such as birth and death, where they are certain. A single date does not say which it is."""
    if len(spans) == 1 and not spans[0].single:
        for name, (point, is_circa) in zip(names, _ends(spans[0]), strict=True):
            if len(point) in _TYPES and not is_circa:
                owner.say(name, point, datatype=_TYPES[len(point)])


def _ends(span: Span) -> list[tuple[str, bool]]:
    """The earlier first, without time and zone. What is no date is an open end."""
    ends = [(_plain(span.start), span.start_circa), (_plain(span.end), span.end_circa)]
    first, last = iso_days(span.start), iso_days(span.end)
    return ends[::-1] if first and last and first[0] > last[1] else ends


def _plain(point: str) -> str:
    if not (days := iso_days(point)):
        return ""
    length = days[1] - days[0]
    return date.fromordinal(days[0]).isoformat()[
        : 2 if length > 366 else 4 if length > 31 else 7 if length else 10
    ]


def _edtf(span: Span) -> str:
    start, end = (
        f"{point}XX" if len(point) == 2 else point and point + "~" * is_circa
        for point, is_circa in _ends(span)
    )
    return start if start == end else f"{start or '..'}/{end or '..'}"
