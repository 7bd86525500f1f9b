"""Where a place lies, from field 034."""

import re

from formats.marc.fields import Field, Marc
from formats.problems import Warn

# hdddmmss, or with a fraction of the last unit given. The GND may put blanks between the units.
_ANGLE = re.compile(
    r"([NSEW+-]?)(?:(\d{1,3}(?:\.\d+)?)|(\d{3})(\d\d(?:\.\d+)?)|(\d{3})(\d\d)(\d\d(?:\.\d+)?))"
)


def read_position(marc: Marc, warn: Warn) -> tuple[float, float] | None:
    """Latitude and longitude, by preference from decimal degrees. Of an area, its middle."""
    # $z names another heavenly body.
    fields = [
        field for field in marc.tagged("034") if (field.all("d") or field.all("f")) and not field.all("z")
    ]
    for field in sorted(fields, key=lambda field: "." not in field.first("d")):
        given = [field.first(code) or field.first(other) for code, other in ("de", "ed", "fg", "gf")]
        west, east, north, south = map(_degrees, given, (180, 180, 90, 90))
        if west is None or east is None or north is None or south is None:
            warn(field.line, f"034: not coordinates in degrees, so they are kept as text: {', '.join(given)}")
            continue
        if (west, north) == (east, south):
            field.take(*"defg")
        longitude = (west + east) / 2
        if west - east > 180:  # Across the date line.
            longitude += 180 if longitude <= 0 else -180
        return round((north + south) / 2, 6), round(longitude, 6)
    return None


def position_field(latitude: float | None, longitude: float | None) -> Field | None:
    """A point is an area without width and height."""
    if latitude is None or longitude is None or not (abs(latitude) <= 90 and abs(longitude) <= 180):
        return None
    north, east = (
        f"{sides[round(degrees, 6) < 0]}{abs(degrees):010.6f}"
        for sides, degrees in [("NS", latitude), ("EW", longitude)]
    )
    return Field("034", " ", [("d", east), ("e", east), ("f", north), ("g", north)])


def _degrees(text: str, limit: int) -> float | None:
    match = _ANGLE.fullmatch(text.upper().replace(" ", "").replace(",", "."))
    if not match:
        return None
    units = [float(unit) for unit in match.groups()[1:] if unit]
    degrees: float = sum(unit / 60**place for place, unit in enumerate(units))
    if degrees > limit or any(unit >= 60 for unit in units[1:]):
        return None
    return -degrees if match[1] in ("S", "W", "-") else degrees
