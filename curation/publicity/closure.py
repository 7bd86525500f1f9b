"""How long units stay closed. That is not stored, and a closure cut short publishes on a later day."""

from collections.abc import Collection, Iterable

from holdings import derivation, tree
from holdings.access import Standing, standing
from holdings.bulk import batches
from holdings.models import Unit

_FACTS = (
    *("parent", "path", "terms", "lives", "within", "publishable", "above_file", "end_day"),
    *("ruled_visible", "ruled_orderable"),
)


def running_closures(unit_ids: Collection[int]) -> dict[int, int]:
    """The last closed day of each unit that is closed today, in the files or branches of these units.

    Unpublished units are left out, since no day brings them to light.
    """
    rules, lines = derivation.policy(), _with_ancestors(unit_ids)
    tops = {_file_of(lines[id], lines) for id in unit_ids if id in lines}
    wanted = tree.branch_ids(tops)
    standings: dict[int | None, Standing] = {None: Standing()}
    for unit in sorted((lines | _units(wanted)).values(), key=lambda unit: len(unit.path)):
        if unit.parent_id in standings and (unit.publishable or unit.ruled_visible):
            standings[unit.id] = standing(unit, standings[unit.parent_id], rules)
    days = {id: max(s.closed_until, s.hidden_until or 0) for id in wanted if (s := standings.get(id))}
    return {id: day for id, day in days.items() if day >= rules.today}


def _file_of(unit: Unit, units: dict[int, Unit]) -> int:
    """All within a file bears on its closure. A unit above the files stands for itself."""
    return next((id for id in unit.ancestor_ids if not units[id].above_file), unit.id)


def _with_ancestors(ids: Iterable[int]) -> dict[int, Unit]:
    units = _units(ids)
    return units | _units({id for unit in units.values() for id in unit.ancestor_ids})


def _units(ids: Iterable[int]) -> dict[int, Unit]:
    return {u.id: u for batch in batches(ids) for u in Unit.objects.filter(id__in=batch).only(*_FACTS)}
