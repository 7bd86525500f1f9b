"""Whose file an object is. Where several units point to it, the strictest of them decides."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass, field

from holdings.derivation import policy, standing_under
from holdings.models import Unit
from holdings.tree import ancestors_of
from preservation.models import Pointer


@dataclass(slots=True)
class Holders:
    units: list[int] = field(default_factory=list)
    are_visible: bool = True
    are_open: bool = True


def holders_of(object_ids: Collection[int]) -> dict[int, Holders]:
    pointers = Pointer.objects.filter(object_id__in=object_ids).order_by("unit_id")
    units = list(Unit.objects.defer("kept").filter(id__in=pointers.values("unit_id")))
    above, rules = ancestors_of(units), policy()
    visible = {unit.id for unit in units if not unit.hidden}
    readable = {unit.id for unit in units if standing_under(rules, [*above[unit.id], unit]).orderable}
    found: dict[int, Holders] = defaultdict(Holders)
    for id, unit_id, internal in pointers.values_list("object_id", "unit_id", "internal"):
        holders = found[id]
        holders.units.append(unit_id)
        holders.are_visible &= unit_id in visible and not internal
        holders.are_open &= unit_id in readable and holders.are_visible
    return found
