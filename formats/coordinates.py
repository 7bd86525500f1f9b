"""Coordinates as people write them, in WGS84, LV95 or LV03."""

import re
from typing import NamedTuple

_GROUPING = re.compile(r"(?<=\d)['’`´\s](?=\d{3}(?!\d))")
_GROUPED = re.compile(r"\d{1,3}([.,])\d{3}(?:\1\d{3}(?:(?!\1)[.,]\d+)?|(?!\1)[.,]\d+)")
_DECIMAL = re.compile(r"[+-]?\d*[.,]?\d+(?:e[+-]?\d+)?", re.IGNORECASE)
_PART = r"\d+(?:[.,]\d+)?"
_DEGREES = re.compile(
    rf"([NSEOW]?) ?(-?{_PART}) ?°? ?(?:(?<=[° ])({_PART}) ?['’′] ?(?:({_PART}) ?(?:[\"”″]|'') ?)?)?([NSEOW]?)"
)
_BETWEEN = [r"\s*[/;|]\s*", r",\s+", r",", r"(?<=[NSEOW])\s+", r"\s+"]


class Position(NamedTuple):
    latitude: float
    longitude: float
    swapped: bool = False
    """Degrees that lie in Switzerland only the other way round."""


def read_position(east: str, north: str) -> Position | None:
    """The size of the numbers tells the system. In Switzerland it also tells which is which."""
    x, y = _number(east), _number(north)
    if x is None or y is None:
        return None
    if abs(x) > 180 or abs(y) > 180:
        return _from_swiss_grid(max(x, y), min(x, y))
    if 45.5 <= x <= 48 and 5.5 <= y <= 11:
        return Position(x, y, swapped=True)
    return Position(y, x) if abs(y) <= 90 else None


def read_pair(text: str) -> Position | None:
    """Both numbers in one text, such as "2'600'000 / 1'200'000". Of degrees, the latitude leads."""
    for separator in _BETWEEN:
        parts = re.split(separator, text.strip("()[] "))
        if len(parts) == 2 and (position := read_position(parts[1], parts[0])):
            return position
    return None


def _number(text: str) -> float | None:
    plain = _GROUPING.sub("", text.replace("−", "-"))
    if grouped := _GROUPED.fullmatch(plain):
        plain = plain.replace(grouped[1], "")
    if _DECIMAL.fullmatch(plain):
        return float(plain.replace(",", "."))
    if not (match := _DEGREES.fullmatch(plain)):
        return None
    degrees, minutes, seconds = (float((part or "0").replace(",", ".")) for part in match.group(2, 3, 4))
    value = abs(degrees) + minutes / 60 + seconds / 3600
    return -value if match[2][0] == "-" or {match[1], match[5]} & {"S", "W"} else value


def _from_swiss_grid(east: float, north: float) -> Position | None:
    """By swisstopo's approximate formula, which is good to a few metres."""
    if east < 3000:  # In kilometres, as "600.000 / 200.000".
        east, north = east * 1000, north * 1000
    if east > 2_000_000:
        east, north = east - 2_000_000, north - 1_000_000
    if not (420_000 <= east <= 900_000 and 30_000 <= north <= 350_000):
        return None
    y, x = (east - 600_000) / 1e6, (north - 200_000) / 1e6
    longitude = 2.6779094 + 4.728982 * y + 0.791484 * y * x + 0.1306 * y * x**2 - 0.0436 * y**3
    latitude = (
        16.9023892 + 3.238272 * x - 0.270978 * y**2 - 0.002528 * x**2 - 0.0447 * y**2 * x - 0.0140 * x**3
    )
    return Position(round(latitude * 100 / 36, 7), round(longitude * 100 / 36, 7))
