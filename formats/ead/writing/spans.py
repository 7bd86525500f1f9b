"""The element for one date or range."""

import re
from datetime import date

from formats.dates import Span, iso_days
from formats.ead.carried import NOTE
from formats.ead.elements import DATE_NOTES
from formats.ead.writing.markup import Attributes, Markup, phrase, words
from formats.ead.writing.places import DATE_LABELS, origin_of

_WITHOUT_TIME = re.compile(r"[0-9]{4}(-[0-9]{2}(?!:)){0,2}")


def unit_date_markup(markup: Markup, span: Span) -> str:
    label = DATE_LABELS.get(origin_of(span.attributes))
    dates = _element(markup, "unitdate", span, {}, span.internal, {"label": label} if label else {})
    note = phrase(span.note)
    return dates + (note and markup.element("unitdate", note, {"label": DATE_NOTES}, span.internal))


def span_markup(markup: Markup, name: str, span: Span, marks: Attributes, internal: bool = False) -> str:
    return _element(markup, name, span, marks | {NOTE: span.note}, internal or span.internal, {})


def _element(
    markup: Markup, name: str, span: Span, marks: Attributes, internal: bool, shown: Attributes
) -> str:
    start, end = _point(span.start, 0), _point(span.end, 1)
    attributes = span.attributes | marks
    if start or end:
        # The schema has a year 0000 for an open start, but nothing for an open end, so that is carried.
        attributes["normal"] = start if span.single and start == end else f"{start or '0000'}/{end}"
    text = words(span.label) or words(Span(start=start, end=end).label)
    return markup.element(name, text, attributes, internal, shown)


def _point(value: str, side: int) -> str:
    """A year, month or day. `side` tells which end of a century is meant."""
    days = iso_days(value)
    if days is None:
        return ""
    match = _WITHOUT_TIME.match(value)
    return match[0] if match else f"{date.fromordinal(days[side]).year:04}"
