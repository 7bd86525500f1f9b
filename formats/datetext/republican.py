"""The calendar of the French Republic, which Geneva, the Jura and Valais knew too."""

from datetime import date, timedelta

from formats.datetext.words import WORDS, Sign
from formats.text import fold

PATTERN = (
    r"(?i:(?:(?P<republican_day>[0-9]{1,2})(?:er)?\s+)?"
    r"(?:(?P<republican_month>[^\W\d]{3,8}(?:aire|[oô]se|al|dor))\s+)?"
    r"(?:de\s+l['’])?an\s+(?P<republican_year>[ivx]{1,4}|[0-9]{1,2})\b)"
)
_MONTHS = (
    *("vendemiaire", "brumaire", "frimaire", "nivose", "pluviose", "ventose"),
    *("germinal", "floreal", "prairial", "messidor", "thermidor", "fructidor"),
)
# The day of September on which each year began, from the year I in 1792 to the year XV, which never came.
_NEW_YEAR = (22, 22, 22, 23, 22, 22, 22, 23, 23, 23, 23, 24, 23, 23, 23)


def republican_days(day: str | None, month: str | None, year: str) -> tuple[date, date] | None:
    """The first and last day of a republican day, month or year, or None if there is no such date."""
    sign, number = (Sign.ROMAN, int(year)) if year.isdigit() else WORDS.get(year.lower(), (Sign.UNKNOWN, 0))
    if sign != Sign.ROMAN or not 1 <= number < len(_NEW_YEAR):
        return None
    new_year, next_year = (date(1792 + n, 9, _NEW_YEAR[n]) for n in (number - 1, number))
    if not month:
        # "an 12" alone may as well be a year of our era.
        return None if day or year.isdigit() else (new_year, next_year - timedelta(1))
    if fold(month) not in _MONTHS or not 1 <= int(day or 1) <= 30:
        return None
    first = new_year + timedelta(30 * _MONTHS.index(fold(month)) + int(day or 1) - 1)
    return first, first if day else first + timedelta(29)
