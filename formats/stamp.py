"""What an export says of itself."""

from dataclasses import dataclass
from datetime import date


@dataclass(frozen=True, slots=True)
class Stamp:
    """Who exports a record, when, and under which id."""

    record_id: str
    agency_name: str
    agency_code: str
    day: date
