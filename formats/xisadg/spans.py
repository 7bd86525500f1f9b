"""Spans from xIsadg's date elements, and the elements for a span."""

from formats.dates import Span, iso_days
from formats.datetext import read_date_text
from formats.problems import Warn
from formats.text import composed, one_line
from formats.valuelists import is_true
from formats.xisadg.datatypes import Datatype, fits
from formats.xisadg.markup import element, escaped
from formats.xmlfile import Node, local_name

# The ends of a span that each element gives: its start, its end.
_ENDS = {
    "fromDate": (True, False),
    "fromYear": (True, False),
    "toDate": (False, True),
    "toYear": (False, True),
    "pointofTime": (True, True),
}
DATE_NAMES = frozenset({*_ENDS, "commentDate"})
_UNKNOWN = "unknown"
_NO_DATE = frozenset({_UNKNOWN, "sine dato", ""})


def spans_of_text(text: str, line: int | None, warn: Warn) -> list[Span]:
    spans = read_date_text(text)
    if not all(span.start or span.end or span.undated for span in spans):
        warn(line, f'the date "{text}" cannot be read; it is kept as text')
    return spans


def read_spans(nodes: list[Node], warn: Warn) -> list[Span]:
    """The spans that a run of date elements gives. In a valid file that is one."""
    runs: list[list[tuple[str, Node]]] = []
    has_start = has_end = False
    for node in nodes:
        name = local_name(node)
        start, end = _ENDS.get(name, (False, False))
        if not runs or (start and has_start) or (end and has_end):
            runs.append([])
            has_start = has_end = False
        runs[-1].append((name, node))
        has_start, has_end = has_start or start, has_end or end
    return [span for run in runs for span in _read_run(run, warn)]


def _read_run(run: list[tuple[str, Node]], warn: Warn) -> list[Span]:
    span, given, notes, line = Span(), [], [], run[0][1].sourceline
    as_text = unreadable = False
    for name, node in run:
        text = composed("".join(node.itertext()) if len(node) else node.text or "")
        attributes = dict(node.items())
        circa = is_true(attributes.pop("circa", ""))
        span.attributes.update(attributes)
        if name not in _ENDS:
            notes.append(text)
            continue
        is_start, is_end = _ENDS[name]
        given.append(one_line(text))
        span.single = is_start and is_end
        point = Span(start=text, end=text)
        if text in _NO_DATE:
            point = Span()
        elif iso_days(text) is None:
            as_text = True
            read = spans_of_text(given[-1], node.sourceline, warn)
            point = Span(start=read[0].start, end=read[-1].end)
            circa = circa or read[0].start_circa
            unreadable = unreadable or not (point.start or point.end or read[0].undated)
        if is_start:
            span.start, span.start_circa = point.start, circa
        if is_end:
            span.end, span.end_circa = point.end, circa
    span.note = "\n".join(filter(None, notes))
    if not any(given):
        return spans_of_text(span.note, line, warn) if span.note else []
    if as_text:
        span.text = " – ".join(dict.fromkeys(given))
        span.single = span.single and span.start == span.end
    span.undated = not (span.start or span.end or unreadable)
    first, last = iso_days(span.start), iso_days(span.end)
    if first and last and first[0] > last[1]:
        warn(line, f"the dates end ({span.end}) before they begin ({span.start})")
    return [span]


def span_markup(span: Span) -> str:
    if span.single and span.start == span.end:
        markup = _point("pointofTime", span.start, span.start_circa or span.end_circa)
    else:
        markup = _point("fromDate", span.start, span.start_circa) + _point("toDate", span.end, span.end_circa)
    comment = span.note or ("" if span.days else span.text)
    return markup + (element("commentDate", {}, escaped(comment)) if comment else "")


def _point(name: str, value: str, circa: bool) -> str:
    if iso_days(value) is None or not fits(Datatype.POINT, value):
        # A time that the schema refuses still has a good day.
        value = value[:10] if "T" in value and iso_days(value[:10]) else _UNKNOWN
    return element(
        name, {"circa": "true"} if circa else {}, value if fits(Datatype.POINT, value) else _UNKNOWN
    )
