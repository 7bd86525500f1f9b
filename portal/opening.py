"""What the public is told about when a unit's records can be read."""

from dataclasses import dataclass
from datetime import date, timedelta

from django.utils import timezone

from formats.dates import OPEN_END
from holdings.aggregation import counts_from_hidden_date
from holdings.derivation import standing_of
from holdings.models import Unit


@dataclass(frozen=True, slots=True)
class Opening:
    """A day is None if it is not known, or would give a hidden date away."""

    orderable: bool
    closure_ends: date | None
    closed_until: date | None

    @property
    def opens_on(self) -> date | None:
        return self.closed_until and self.closed_until + timedelta(days=1)


def opening_of(line: list[Unit]) -> Opening:
    """Of the last unit's own records."""
    standing = standing_of(line)
    if standing.terms.stated_end is None and counts_from_hidden_date(line):
        return Opening(standing.orderable, None, None)
    return _opening(standing.closure_ends, standing.closed_until)


def openings_below(unit: Unit) -> tuple[Opening, Opening] | None:
    """For a unit above the files: of the first of them to open, and of the last."""
    ends, closed = unit.below.closure_ends, unit.below.closed_until
    return (_opening(ends[0], closed[0]), _opening(ends[1], closed[1])) if ends and closed else None


def _opening(closure_ends: int | None, closed_until: int) -> Opening:
    def day(ordinal: int | None) -> date | None:
        return date.fromordinal(ordinal) if ordinal and ordinal != OPEN_END else None

    orderable = timezone.localdate().toordinal() > closed_until
    return Opening(orderable, day(closure_ends), None if orderable else day(closed_until))
