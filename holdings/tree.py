"""The archive plan in the database.

A unit knows its parent, its position among its siblings, and the ids above it (`path`). So a unit's
ancestors and a page of its children are one indexed query each, and adding a unit touches no other
row. Nested sets and positional paths, which the tree libraries offer, renumber on every insert.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from typing import Any

from django.db import connection
from django.db.models import Exists, OuterRef, QuerySet
from django.db.models.expressions import RawSQL

from holdings.bulk import batches, update_rows
from holdings.fields import to_json
from holdings.models import Unit

PLAN_ORDER = ("position", "reference_key", "id")
_UNITS = Unit._meta.db_table


def in_plan_order(units: QuerySet[Unit], parent_id: int | None) -> QuerySet[Unit]:
    """Those of `units` that stand directly below a unit, or at the top."""
    return units.filter(parent_id=parent_id).order_by(*PLAN_ORDER)


def units_with_ids(ids: Collection[int]) -> QuerySet[Unit]:
    """However many they are: SQLite takes only so many parameters."""
    if connection.vendor == "sqlite":
        return Unit.objects.filter(id__in=RawSQL("SELECT value FROM json_each(%s)", [to_json(list(ids))]))
    return Unit.objects.filter(id__in=ids)


def ids_with_children(units: QuerySet[Unit], ids: Collection[int]) -> set[int]:
    below = Exists(units.filter(parent_id=OuterRef("id")))
    return set(Unit.objects.filter(below, id__in=ids).values_list("id", flat=True))


def ancestors_of(units: Sequence[Unit]) -> dict[int, list[Unit]]:
    """For each unit's id, the units above it from the top down."""
    by_path = {unit.path: unit.ancestor_ids for unit in units}
    loaded = Unit.objects.defer("kept").in_bulk({id for ids in by_path.values() for id in ids})
    lines = {path: [loaded[id] for id in ids if id in loaded] for path, ids in by_path.items()}
    return {unit.id: lines[unit.path] for unit in units}


def branch_ids(top_ids: Iterable[int]) -> set[int]:
    """These units and all below them."""
    ids: set[int] = set()
    for batch in batches(top_ids):
        if tops := [id for id in batch if id not in ids]:
            sql = f"""
                WITH RECURSIVE branch(id) AS (
                    SELECT id FROM {_UNITS} WHERE id IN ({", ".join(["%s"] * len(tops))})
                    UNION SELECT unit.id FROM {_UNITS} unit JOIN branch ON unit.parent_id = branch.id
                ) SELECT id FROM branch"""
            ids.update(id for (id,) in _rows(sql, tops))
    return ids


def branch_rows(top_id: int, columns: Sequence[str]) -> Iterator[tuple[Any, ...]]:
    """Columns of a unit and of all below it, parents before their children."""
    sql = f"""
        WITH RECURSIVE branch(id, depth) AS (
            SELECT id, 0 FROM {_UNITS} WHERE id = %s
            UNION ALL SELECT unit.id, depth + 1 FROM {_UNITS} unit JOIN branch ON unit.parent_id = branch.id
        ) SELECT {", ".join(f"unit.{column}" for column in columns)}
        FROM branch JOIN {_UNITS} unit ON unit.id = branch.id ORDER BY depth"""
    return _rows(sql, [top_id])


def path_below(parent_id: int | None) -> str:
    if parent_id is None:
        return ""
    return f"{Unit.objects.values_list('path', flat=True).get(id=parent_id)}{parent_id}/"


def stands_within(unit_id: int | None, top_id: int) -> bool:
    """Whether a unit is that top unit or below it. Follows the parents, so it holds amid a move."""
    seen = set()
    while unit_id is not None and unit_id != top_id and unit_id not in seen:
        seen.add(unit_id)
        unit_id = Unit.objects.values_list("parent_id", flat=True).get(id=unit_id)
    return unit_id == top_id


def mend_paths(top_id: int) -> None:
    """After a move: give a unit and all below it the path of where they now stand."""
    below: dict[int | None, str] = {}
    wrong = []
    for id, parent_id, stored in branch_rows(top_id, ["id", "parent_id", "path"]):
        path = path_below(parent_id) if id == top_id else below[parent_id]
        below[id] = f"{path}{id}/"
        if path != stored:
            wrong.append({"id": id, "path": path})
    update_rows(Unit, wrong)


def _rows(sql: str, parameters: Sequence[int]) -> Iterator[tuple[Any, ...]]:
    with connection.cursor() as cursor:
        cursor.execute(sql, parameters)
        while rows := cursor.fetchmany(10_000):
            yield from rows
