"""One date, or one end of a range, which may leave out what the other end says."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from formats.dates import iso_days
from formats.datetext.tokens import Token, shape_of
from formats.datetext.words import BEGINNING, END, LAST, MIDDLE, Sign

# Beyond this a number is a placeholder such as 9999, a count, or a year of another calendar.
_LAST_YEAR = 2200
_PERCENT = {BEGINNING: (0, 25), MIDDLE: (40, 60), END: (75, 100)}

# Each name in angle brackets stands for the signs that may fill it.
_SLOTS = {
    "year": "Y",
    "day": "[NO]",
    "month": "M",
    "digits": "[NR]",
    "number": "[NOR]",
    "century": "[NORXH]",
    "decade": "[DY]",
    "either": "N",
    "other": "N",
}
_PART = r"(?:(?P<part>P)-?|(?P<nth>[NOR])\.?(?P<fraction>F)|S,?)?"
_SHAPES = [
    re.compile(
        "(?P<circa>[c?]*)"
        + _PART
        + re.sub(r"(?<!P)<(\w+)>", lambda slot: f"(?P<{slot[1]}>{_SLOTS[slot[1]]})", shape)
        + r"\.?E?(?P<doubt>[c?]*)"
    )
    for shape in [
        r"E?<year>S?",
        r"<day>[.-]?<month>[,-]?<year>",
        r"<month><day>[.,]?<year>",
        r"<year>[.,]?<month>,?<day>",
        r"<year>[.,]?<day>\.?<month>",
        r"<month>[,/]?<year>",
        r"<year>[.,]?<month>",
        r"<day>\.<digits>\.<year>",
        r"<day>[/-]?(?=R)<digits>[/-]?<year>",
        r"<year>(?P<mark>[./-])<digits>(?P=mark)<day>",
        r"<year>(?=R)<digits><day>",
        r"<either>(?P<mark>[/-])<other>(?P=mark)<year>",
        r"<digits>[./]<year>",
        r"<year>[.-]<digits>",
        r"(?=D)<decade>",
        r"A<decade>",
        r"<century>[.-]?C",
        r"C<century>",
        r"(?=[XH])<century>",
        # These need the other end of a range.
        r"<day>\.?<month>",
        r"<month><day>",
        r"<day>\.<digits>",
        r"<day>,<year>",
        r"<month>",
        r"<number>",
        r"(?<=[PFS])",
    ]
]


@dataclass(frozen=True, slots=True)
class Point:
    year: int | None = None
    month: int | None = None
    day: int | None = None
    decade: int | None = None
    century: int | None = None
    """As it is spoken: 19 for the years from 1800."""
    number: Token | None = None
    """A number alone: a day, a century or the end of a year, as the other end of the range tells."""
    percent: tuple[int, int] | None = None
    """The part of a century or decade that is meant."""
    circa: bool = False

    def bounds(self) -> tuple[str, str] | None:
        """The first and last date in ISO 8601, if the point is whole and exists."""
        if self.century and self.century * 100 <= _LAST_YEAR:
            whole = f"{self.century - 1:02}"
            return self._years((self.century - 1) * 100, 100) if self.percent else (whole, whole)
        if self.decade and self.decade < _LAST_YEAR:
            return self._years(self.decade, 10)
        if not self.year or self.year > _LAST_YEAR or (self.day is not None and self.month is None):
            return None
        iso = "-".join([f"{self.year:04}", *(f"{n:02}" for n in (self.month, self.day) if n is not None)])
        return (iso, iso) if iso_days(iso) else None

    def _years(self, first: int, length: int) -> tuple[str, str]:
        low, high = self.percent or (0, 100)
        return f"{max(first + low * length // 100, 1):04}", f"{first + (high * length - 1) // 100:04}"

    def completed(self, other: "Point") -> "Point":
        """With what it shares with the other end: the 3 of "3-7 mai 1850" gets May and 1850."""
        if self.number:
            if other.century:
                return replace(self, number=None, century=self.number.value)
            if other.day:
                return replace(self, number=None, day=self.number.value, month=other.month, year=other.year)
            return self
        if self.month and self.year is None and other.month:
            return replace(self, year=other.year)
        if self.day and self.month is None and other.day:
            return replace(self, month=other.month)
        if self.percent and other.percent and self == Point(percent=self.percent, circa=self.circa):
            return replace(other, percent=self.percent, circa=self.circa)
        return self


def read_point(tokens: list[Token]) -> Point | None:
    shape = shape_of(tokens)
    slots = _slots(shape)
    if slots is None:
        return None
    found = {name: tokens[at] for name, at in slots}
    numeric_month = "digits" in found and "year" in found and "day" not in found
    if numeric_month and not _is_month_of_year(found["digits"], found["year"], shape):
        return None
    return _point(found, seasonal=Sign.SEASON in shape)


@lru_cache(maxsize=1 << 12)
def _slots(shape: str) -> tuple[tuple[str, int], ...] | None:
    """Which token fills which slot, by the first pattern that fits."""
    for pattern in _SHAPES:
        if match := pattern.fullmatch(shape):
            return tuple((name, match.start(name)) for name, signs in match.groupdict().items() if signs)
    return None


def _is_month_of_year(month: Token, year: Token, shape: str) -> bool:
    """Not so "1.850", nor "1850-5" and "1910-11", which may as well be runs of years."""
    if year.width < 4:
        return False
    if month.start < year.start or month.sign == Sign.ROMAN:
        return True
    return month.width == 2 and not ("Y-N" in shape and month.value == year.value % 100 + 1)


def _point(found: dict[str, Token], seasonal: bool) -> Point | None:
    values = {name: token.value for name, token in found.items()}
    if "either" in values:
        # Day and month change places between Europe and America, so only one order may be possible.
        values["month"], values["day"] = sorted([values["either"], values["other"]])
        if values["month"] != values["day"] <= 12:
            return None
    if values.get("decade", 0) % 10:
        values["year"] = values.pop("decade")
    percent = _PERCENT[values["part"]] if "part" in values else None
    if "fraction" in values:
        parts = values["fraction"]
        nth = parts if values["nth"] == LAST else values["nth"]
        if not 1 <= nth <= parts:
            return None
        percent = (nth - 1) * 100 // parts, nth * 100 // parts
    if any(values.get(name) == LAST for name in ("day", "century", "number")):
        return None
    vague = "part" in values and "year" not in values and "month" not in values
    return Point(
        year=values.get("year"),
        month=values.get("month", values.get("digits")),
        day=values.get("day"),
        decade=values.get("decade"),
        century=values.get("century"),
        number=found.get("number"),
        percent=percent or ((0, 100) if seasonal else None),
        circa=vague or "circa" in values or "doubt" in values,
    )
