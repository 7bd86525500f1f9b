"""Closure periods that end within a year, which always takes in the next 31 December."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from django.db.models import Exists, OuterRef, QuerySet

from holdings.derivation import policy, standing_under
from holdings.models import Unit
from holdings.tree import ancestors_of
from search.clauses import Range
from search.engines.base import Request
from search.layout import UNITS
from search.readiness import ready_engine

DAYS_AHEAD = 365


class Ending(NamedTuple):
    unit: Unit
    last_day: date | None
    then_visible: bool


def hidden_for_now(today: date) -> QuerySet[Unit]:
    """The soonest first. A file stands for those of its items that it takes along."""
    with_its_file = Exists(Unit.objects.filter(id=OuterRef("parent"), hidden_until=OuterRef("hidden_until")))
    ending = Unit.objects.filter(~with_its_file, hidden_until__lte=today.toordinal() + DAYS_AHEAD)
    return ending.defer("kept").order_by("hidden_until", "reference_key", "id")


class ClosedForNow:
    """Visible units that will become orderable, by reference code. Only the index stores that day.

    A paginator takes it for a query set. Both methods raise `Unavailable`.
    """

    def __init__(self, today: date) -> None:
        self._clause = Range("closed_until", today.toordinal(), today.toordinal() + DAYS_AHEAD)

    def count(self) -> int:
        return ready_engine().counts(UNITS, [self._clause])[0]

    def __getitem__(self, part: slice) -> list[Unit]:
        request = Request(self._clause, "sort_reference", part.start, part.stop - part.start)
        ids = ready_engine().search(UNITS, request).ids
        units = Unit.objects.defer("kept").in_bulk(ids)
        return [units[id] for id in ids if id in units]


def endings(units: Sequence[Unit], today: date) -> list[Ending]:
    """A description can have other reasons to stay hidden, so the rules are asked about the day after."""
    rules, above, found = policy(today), ancestors_of(units), []
    for unit in units:
        line = [*above[unit.id], unit]
        # A series is as open as the most open of its files.
        closed = unit.below.closed_until or [standing_under(rules, line).closed_until]
        day = unit.hidden_until if unit.hidden else closed[0]
        then = standing_under(replace(rules, today=(day or rules.today) + 1), line)
        found.append(Ending(unit, date.fromordinal(day) if day else None, not then.hidden))
    return found
