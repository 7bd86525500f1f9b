"""Spans from a `unitdate`: by its attribute `normal`, else by its text."""

import re

from formats.dates import Span, iso_days
from formats.datetext import read_date_text
from formats.ead.carried import NOTE
from formats.ead.draft import Draft
from formats.ead.elements import DATE_NOTES
from formats.ead.source import Source
from formats.records import Value
from formats.text import fold, one_line

_SLASH = re.compile(r" ?/ ?")
_BETWEEN_RANGES = re.compile(r"[,; ]+")
_COMPACT = re.compile(r"([0-9]{4})([0-9]{2})([0-9]{2})")
_SHORT_YEAR = re.compile(r"[0-9]{3}(?![0-9])")
# Databases that must fill both ends of a range write these for an end that is not known.
_OPEN = re.compile(r"|\.\.|open|unknown|(?:0000|9999)(?:-?[0-9]{2}){0,2}")
_APPROXIMATE = re.compile(r"appro|circa|^ca?\b|estim|about|uncertain|question|ungef|gesch|^um\b|vers|environ")


def read_dates(source: Source, draft: Draft) -> None:
    dates = draft.unit.dates
    if source.attributes.get("label") != DATE_NOTES:
        dates += read_spans(source, draft)
    elif text := draft.text(source):
        if dates and not dates[-1].note and dates[-1].internal == source.internal:
            dates[-1].note = text
        else:
            draft.add("note", Value(text, internal=source.internal), source.line)


def read_spans(source: Source, draft: Draft) -> list[Span]:
    text = one_line(draft.text(source))
    normal = source.attributes.pop("normal", "")
    note = source.attributes.pop(NOTE, "")
    spans = normal_spans(normal)
    if spans:
        _add_text(spans, text)
    else:
        if normal:
            source.attributes["normal"] = normal
        if spans is None:
            draft.warn(source.line, f'the date normal="{normal}" cannot be read; its text counts instead')
        spans = read_date_text(text or normal) if text or spans is None else []
        if text and not all(span.days or span.undated for span in spans):
            draft.warn(source.line, f'the date "{text}" cannot be read; it is kept as text')
    if not spans:
        draft.keep_attributes(source)
    circa = "certainty" in source.attributes and _APPROXIMATE.search(fold(source.attributes["certainty"]))
    for span in spans:
        span.attributes, span.internal = dict(source.attributes), source.internal
        span.note = note or span.note
        if circa:
            span.start_circa, span.end_circa = bool(span.start), bool(span.end)
        first, last = iso_days(span.start), iso_days(span.end)
        if first and last and first[0] > last[1]:
            draft.warn(source.line, f"the dates end ({span.end}) before they begin ({span.start})")
    return spans


def normal_spans(normal: str) -> list[Span] | None:
    """The spans of a `normal`, or None if it cannot be read."""
    spans = []
    for part in filter(None, _BETWEEN_RANGES.split(_SLASH.sub("/", normal))):
        ends = [_point(end) for end in part.split("/")]
        start, end = ends[0], ends[-1]
        if start is None or end is None or len(ends) > 2:
            return _typed_spans(normal)
        if start or end:
            spans.append(Span(start=start, end=end, single=len(ends) == 1))
    return spans


def _point(text: str) -> str | None:
    """An ISO date, or "" for an open end."""
    if _OPEN.fullmatch(text):
        return ""
    if compact := _COMPACT.fullmatch(text):
        text = "-".join(compact.groups())
    elif _SHORT_YEAR.match(text):
        text = "0" + text
    text = text.removesuffix("-00").removesuffix("-00")
    # Two digits would be a century to ISO, but here they are the end of "1914/18".
    return text if len(text) >= 4 and iso_days(text) else None


def _typed_spans(normal: str) -> list[Span] | None:
    """For a `normal` that was typed as people write dates, such as "1914-1918"."""
    # To ISO a leading minus is a year before our era, and not "until".
    spans = [] if normal.startswith("-") else read_date_text(normal)
    if not (spans and all(span.days for span in spans)):
        return None
    for span in spans:
        span.text = ""
    return spans


def _add_text(spans: list[Span], text: str) -> None:
    """Give each span its part of the text. If the parts do not match the spans, the first has it all."""
    if not text:
        return
    written = read_date_text(text)
    if len(written) != len(spans) or (len(spans) > 1 and not all(map(_overlap, spans, written))):
        spans[0].text = text
        return
    for span, part in zip(spans, written, strict=True):
        span.text, span.start_circa, span.end_circa = part.text, part.start_circa, part.end_circa


def _overlap(one: Span, other: Span) -> bool:
    first, second = one.days, other.days
    return bool(first and second and first[0] <= second[1] and second[0] <= first[1])
