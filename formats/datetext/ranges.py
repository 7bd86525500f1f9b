"""One span: a single date, a range, a range that is open at one end, or the word that there is no date."""

import re
from dataclasses import replace
from typing import NamedTuple

from formats.dates import iso_days
from formats.datetext.points import Point, read_point
from formats.datetext.tokens import Token, shape_of
from formats.datetext.words import Sign


class Reading(NamedTuple):
    """The fields of a span that follow its text, in a form that can be cached."""

    start: str = ""
    end: str = ""
    start_circa: bool = False
    end_circa: bool = False
    single: bool = False
    undated: bool = False


_NO_END = r"(?:U+|[o?])"
_UNDATED = re.compile(r"U+(?:[d-]U+)?")
# "s.d. [um 1850]" is dated by the archivist's estimate.
_LEAD = re.compile(r"&?(?:U+(?=[^Udtu/-]))?")
_OPEN_START = re.compile(rf"(?:b-?|u|{_NO_END}[dtu/-]|d|-(?=Y))(.+)|(.+)b")
_OPEN_END = re.compile(rf"(?:a-?)?(.+?)(?:[dtu/-]{_NO_END}|[d-]|f)|a-?(.+)|(.+)a")
_RANGE_START = re.compile(r"(?:w|a-?)?")
_YEAR_FIRST = re.compile(r"[c?]*Y")
_JOINT = re.compile(r"[dtu/-]b?")
_OUTER_JOINT = re.compile(r"[dtu-]")
_BETWEEN_JOINT = re.compile(r"[&dtu/-]")


def read_range(tokens: list[Token], following: list[Token]) -> Reading | None:
    """`following` is the next date of a list, which this one may borrow from: "3 et 7 mai 1850"."""
    shape = shape_of(tokens)
    if _UNDATED.fullmatch(shape.removeprefix("&")):
        return Reading(undated=True)
    lead = _length(_LEAD, shape)
    tokens, shape = tokens[lead:], shape[lead:]
    return (
        _single(tokens, following)
        or _closed(tokens, shape)
        or _open(tokens, shape)
        or _of_ranges(tokens, shape)
    )


def _single(tokens: list[Token], following: list[Token]) -> Reading | None:
    point = read_point(tokens)
    if point and following and not point.year and (lender := read_point(following)):
        point = point.completed(lender)
    if point and (bounds := point.bounds()):
        return Reading(*bounds, point.circa, point.circa, single=bounds[0] == bounds[1])
    return None


def _length(prefix: re.Pattern[str], shape: str) -> int:
    match = prefix.match(shape)
    return match.end() if match else 0


def _closed(tokens: list[Token], shape: str) -> Reading | None:
    start = _length(_RANGE_START, shape)
    readings = set()
    for joint in (_BETWEEN_JOINT if shape.startswith(Sign.BETWEEN) else _JOINT).finditer(shape, start):
        first, last = read_point(tokens[start : joint.start()]), read_point(tokens[joint.end() :])
        if first and last:
            last = _shortened_year(first, last, joint[0]) or last
            # "1850 Mai 3-7" names its year once. In "May 3, 1850 - June 7, 1851" it is still to come.
            lender = first if _YEAR_FIRST.match(shape, start) else replace(first, year=None)
            last = last.completed(lender)
            readings.add(_between(first.completed(last), last))
    readings.discard(None)
    return readings.pop() if len(readings) == 1 else None


def _of_ranges(tokens: list[Token], shape: str) -> Reading | None:
    """A range whose ends are ranges, as with financial years: "1964/65 - 1966/67"."""
    if "/" not in shape:
        return None
    for joint in _OUTER_JOINT.finditer(shape):
        sides = tokens[: joint.start()], tokens[joint.end() :]
        first, last = (_single(side, []) or _closed(side, shape_of(side)) for side in sides)
        if first and last and first.start <= last.start:
            return Reading(first.start, last.end, first.start_circa, last.end_circa)
    return None


def _shortened_year(first: Point, last: Point, joint: str) -> Point | None:
    """The 51 of "1850/51", unless it could be a month."""
    short = last.number
    if not short or short.sign != Sign.NUMBER or not first.year or first.month or first.year < 100:
        return None
    unit = 10**short.width
    if (first.year + 1) % unit == short.value and (joint != "-" or not 1 <= short.value <= 12):
        return replace(last, number=None, year=first.year + 1)
    year = first.year - first.year % unit + short.value
    if year > first.year and (short.value > 12 or joint not in "/-"):
        return replace(last, number=None, year=year)
    return None


def _between(first: Point, last: Point) -> Reading | None:
    opening, closing = first.bounds(), last.bounds()
    if not opening or not closing:
        return None
    start, end = iso_days(opening[0]), iso_days(closing[1])
    if not start or not end or start[0] > end[1]:
        return None
    # Three digits before four, centuries apart, have more likely lost one: "195-1960".
    if first.year and last.year and first.year <= 210 and last.year >= 1000:
        return None
    return Reading(opening[0], closing[1], first.circa, last.circa)


def _open(tokens: list[Token], shape: str) -> Reading | None:
    for pattern in (_OPEN_START, _OPEN_END):
        match = pattern.fullmatch(shape)
        point = read_point(tokens[slice(*match.span(match.lastindex or 0))]) if match else None
        if point and (bounds := point.bounds()):
            if shape.startswith("-") and bounds[0] < "1000":
                return None  # In ISO 8601 this is a year before our era.
            if pattern is _OPEN_START:
                return Reading(end=bounds[1], end_circa=point.circa)
            return Reading(start=bounds[0], start_circa=point.circa)
    return None
