"""The archive plan around one unit.

Siblings are sought in the plan's index from the unit outwards. Nothing is counted and nothing is skipped,
so the 13,000th of 13,000 costs what the first of 13 does.
"""

from dataclasses import dataclass

from django.db.models import F, Func, TextField, Value
from django.db.models.lookups import GreaterThan, LessThan

from holdings import tree
from holdings.models import Unit
from holdings.visibility import public_units

NEAR = 4
FURTHER = 25


@dataclass(frozen=True, slots=True)
class Siblings:
    """On one side of a unit."""

    earlier: bool
    outwards: list[Unit]
    beyond: Unit | None
    """The first that is left out."""

    @property
    def units(self) -> list[Unit]:
        """In the plan's order."""
        return self.outwards[::-1] if self.earlier else self.outwards

    @property
    def outermost(self) -> Unit:
        return self.outwards[-1]


def siblings_of(unit: Unit, earlier: bool, count: int = NEAR) -> Siblings:
    columns = _row(*map(F, tree.PLAN_ORDER))
    place = _row(*(Value(getattr(unit, column)) for column in tree.PLAN_ORDER))
    units = tree.in_plan_order(public_units(), unit.parent_id).only("reference_code", "title")
    side = (
        units.filter(LessThan(columns, place)).reverse()
        if earlier
        else units.filter(GreaterThan(columns, place))
    )
    found = list(side[: count + 1])
    return Siblings(earlier, found[:count], found[count] if len(found) > count else None)


def _row(*values: F | Value) -> Func:
    """SQL's `(a, b, c)`. Databases seek such a comparison in an index, but not one spelt out with OR."""
    return Func(*values, function="", output_field=TextField())
