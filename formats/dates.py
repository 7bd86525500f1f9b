"""Dates as spans that remember their text."""

import calendar
import re
from collections.abc import Iterable
from datetime import date
from functools import lru_cache

from msgspec import Struct

Days = tuple[int, int]
"""The first and last day of a span, as `date.toordinal` counts them."""

OPEN_START = date.min.toordinal()
OPEN_END = date.max.toordinal()

_ISO = re.compile(
    r"(?P<century>\d\d)"
    r"|(?P<year>\d{4})(?:-(?P<month>\d\d)(?:-(?P<day>\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?)?)?)?"
    r"(?:Z|[+-]\d\d:\d\d)?",
    re.ASCII,
)


class Span(Struct, omit_defaults=True, gc=False):
    """One date or one range of dates.

    `start` and `end` are ISO 8601 at the precision the source gave: "18" (1800 to 1899), "1848",
    "1848-03", "1848-03-12", or with a time. A single date has both alike. An empty one is an open
    end. With both empty the span is either `undated` or a text that could not be read.
    """

    text: str = ""
    """As the source wrote it for people. Empty when it gave machine dates only."""
    start: str = ""
    end: str = ""
    start_circa: bool = False
    end_circa: bool = False
    single: bool = False
    """The source gave one date, not a range that begins and ends alike."""
    undated: bool = False
    note: str = ""
    attributes: dict[str, str] = {}
    internal: bool = False

    @property
    def days(self) -> Days | None:
        first, last = iso_days(self.start), iso_days(self.end)
        if first is None and last is None:
            return None
        if first and last and first[0] > last[1]:
            first, last = last, first
        return (first[0] if first else OPEN_START, last[1] if last else OPEN_END)

    @property
    def label(self) -> str:
        """The source's text, or else the dates in a form that needs no translation."""
        if self.text:
            return self.text
        if not (self.start or self.end):
            return "s. d."
        start, end = _point_label(self.start, self.start_circa), _point_label(self.end, self.end_circa)
        return start if start == end else f"{start or '…'} – {end or '…'}"


@lru_cache(maxsize=1 << 17)
def iso_days(value: str) -> Days | None:
    """The days that an ISO date of any precision covers, or None if it is not one."""
    match = _ISO.fullmatch(value)
    if not match:
        return None
    try:
        if match["century"]:
            year = int(match["century"]) * 100
            first, last = date(max(year, 1), 1, 1), date(year + 99, 12, 31)
        elif not match["month"]:
            first, last = date(int(match["year"]), 1, 1), date(int(match["year"]), 12, 31)
        else:
            year, month = int(match["year"]), int(match["month"])
            first = date(year, month, int(match["day"] or 1))
            last = first if match["day"] else date(year, month, calendar.monthrange(year, month)[1])
    except ValueError:
        return None
    return first.toordinal(), last.toordinal()


def envelope(ranges: Iterable[Days | None]) -> Days | None:
    """From the earliest day to the latest."""
    known = [days for days in ranges if days]
    if not known:
        return None
    return min(days[0] for days in known), max(days[1] for days in known)


def span_of_days(days: Days) -> Span:
    """A span over these days, in whole years where they begin or end one."""
    start = "" if days[0] == OPEN_START else date.fromordinal(days[0]).isoformat()
    end = "" if days[1] == OPEN_END else date.fromordinal(days[1]).isoformat()
    if days[0] == days[1]:
        return Span(start=start, end=end, single=True)
    return Span(start=start.removesuffix("-01-01"), end=end.removesuffix("-12-31"))


def _point_label(value: str, circa: bool) -> str:
    match = _ISO.fullmatch(value)
    if not match:
        return value
    if match["century"]:
        label = f"{int(match['century'])}xx"
    else:
        label = ".".join(filter(None, [match["day"], match["month"], str(int(match["year"]))]))
    return f"ca. {label}" if circa else label
