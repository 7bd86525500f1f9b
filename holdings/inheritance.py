"""What a unit takes from the units above it.

Inherited values are never stored: they are read off the line of ancestors, which every page loads
anyway. Each function takes that line, from the top unit down to the unit itself.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from formats.dates import OPEN_END, OPEN_START, Span, span_of_days
from formats.isad import DESCRIPTION_ELEMENTS
from formats.records import Value
from holdings.models import Unit
from holdings.visibility import public_description, without_internal

T = TypeVar("T")

# Above "before 1798" and "since 1990". With two empty ends it would count as undated.
_OPEN_AT_BOTH_ENDS = Span("… – …", "0001", "9999")


@dataclass(frozen=True, slots=True)
class Sourced(Generic[T]):
    """Values, and where they come from if they are not the unit's own."""

    values: list[T]
    inherited_from: Unit | None = None
    aggregated: bool = False


def nearest(line: Sequence[Unit], values_of: Callable[[Unit], list[T]]) -> Sourced[T]:
    """The unit's own values, else those of the nearest ancestor that has any."""
    for unit in reversed(line):
        if values := values_of(unit):
            return Sourced(values, None if unit is line[-1] else unit)
    return Sourced([])


def dates_of(line: Sequence[Unit]) -> Sourced[Span]:
    """A unit that gives no date takes those below it, else its parent's. "Undated" stays so."""
    dates = nearest(line, _own_or_aggregated)
    if dates.values and not dates.inherited_from and not line[-1].has_dates:
        return Sourced(dates.values, aggregated=True)
    return dates


def description_of(line: Sequence[Unit]) -> dict[str, Sourced[Value]]:
    """The filled elements, as the public may see them."""
    descriptions = {unit.id: public_description(unit.description) for unit in line}

    def element(key: str, inherited: bool) -> Sourced[Value]:
        def values_of(unit: Unit) -> list[Value]:
            # What a unit says of one of its files is not about the units below it.
            values = descriptions[unit.id].get(key, [])
            return values if unit is line[-1] else [v for v in values if "xpointer" not in v.attributes]

        return nearest(line if inherited else line[-1:], values_of)

    filled = set().union(*descriptions.values())
    elements = {
        key: element(key, each.inherited) for key, each in DESCRIPTION_ELEMENTS.items() if key in filled
    }
    return {key: sourced for key, sourced in elements.items() if sourced.values}


def reference_code_of(line: Sequence[Unit]) -> Sourced[str]:
    return nearest(line, lambda unit: [unit.reference_code] if unit.reference_code else [])


def fonds_of(line: Sequence[Unit]) -> Unit:
    """The highest fonds in the line. An archive may have levels above it, or use the word nowhere."""
    return next((unit for unit in line if unit.level == "fonds"), line[0])


def _own_or_aggregated(unit: Unit) -> list[Span]:
    if unit.has_dates:
        return without_internal(unit.dates)
    if (unit.first_day, unit.last_day) == (OPEN_START, OPEN_END):
        return [_OPEN_AT_BOTH_ENDS]
    return [span_of_days((unit.first_day, unit.last_day))] if unit.first_day and unit.last_day else []
