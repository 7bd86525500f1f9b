"""Dates in the index: a record matches if any one of its spans overlaps the days asked for.

Most records have one span, and its two ends say all. With several, a start and an end could belong
to different spans. Then a span overlaps if it starts within the days asked for, or holds their first
day. For the latter, each span is covered by aligned cells of 1, 2, 4, ... days.
"""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from functools import lru_cache
from typing import Any

from formats.dates import OPEN_END, OPEN_START, Days, envelope, iso_days
from formats.datetext import read_date_text
from search.clauses import AllOf, AnyOf, Clause, Range, Terms

_ONE_SPAN = "one"


def day_fields(spans: Sequence[Days]) -> dict[str, Any]:
    if not spans:
        return {}
    if len(spans) == 1:
        return {"first_day": spans[0][0], "last_day": spans[0][1], "span_cells": _ONE_SPAN}
    return {
        "first_day": min(first for first, _ in spans),
        "last_day": max(last for _, last in spans),
        "span_starts": [first for first, _ in spans],
        "span_cells": {cell for span in spans for cell in _cover(*span)},
    }


def days_of(text: str) -> Days | None:
    """Of a year, date or range that someone has typed."""
    if re.fullmatch(r"[0-9]+", text):
        return iso_days(f"{max(int(text), date.min.year):04}") if len(text) <= 4 else None
    if re.fullmatch(r"[0-9]{1,4}-[0-9]{2}(-[0-9]{2})?", text):
        year, rest = text.split("-", 1)
        return iso_days(f"{year.zfill(4)}-{rest}")
    return envelope(span.days for span in read_date_text(text))


def overlapping(first: int | None, last: int | None) -> Clause:
    first, last = first or OPEN_START, last or OPEN_END
    cells = [f"{size}:{first >> size}" for size in range(OPEN_END.bit_length() + 1)]
    one_overlaps = AnyOf([Terms("span_cells", [_ONE_SPAN, *cells]), Range("span_starts", first, last)])
    return AllOf(filters=[one_overlaps, Range("first_day", high=last), Range("last_day", low=first)])


def _cover(first: int, last: int) -> Iterator[str]:
    while first <= last:
        size = min((first & -first).bit_length(), (last - first + 1).bit_length()) - 1
        yield f"{size}:{first >> size}"
        first += 1 << size


def periods(spans: Sequence[Days], years: int) -> list[str]:
    """The centuries or decades that the spans touch, each as "1800-1899". An open end adds none."""
    if len(spans) == 1:
        return list(_periods(spans[0], years))
    return list(dict.fromkeys(period for span in spans for period in _periods(span, years)))


@lru_cache(maxsize=1 << 14)
def _periods_of_years(first: int, last: int, years: int) -> list[str]:
    return [f"{start}-{start + years - 1}" for start in range(first, last + 1, years)]


def _periods(span: Days, years: int) -> list[str]:
    known = [date.fromordinal(day).year // years * years for day in span if day not in (OPEN_START, OPEN_END)]
    return _periods_of_years(known[0], known[-1], years) if known else []
