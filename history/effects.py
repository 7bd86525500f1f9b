"""What a change did in sum, table by table, as its entries tell it."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

from django.db.models import Min, QuerySet

from history import cells
from history.cells import Cells
from history.models import Change, Entry, Kind
from history.runs import Runs
from history.tables import Table, columns, name_of, recorded
from holdings.bulk import batches


@dataclass(frozen=True, slots=True)
class Step:
    """Of the changed columns."""

    before: Cells
    after: Cells


def step_of(table: Table, kind: str, logged: Cells) -> Step:
    """Of one entry. Columns that a later release has dropped are left out."""
    fields = columns(table)
    known = {name: value for name, value in logged.items() if name in fields}
    if kind == Kind.REMOVED:
        return Step({name: cells.decoded(fields[name], value) for name, value in known.items()}, {})
    return Step(*({name: cells.decoded(fields[name], v[i]) for name, v in known.items()} for i in (0, 1)))


class Effect:
    """On one table. A row is added, changed or removed. One that came and went again counts as added."""

    def __init__(self, change: Change, table: Table) -> None:
        self.table = table
        self._spared: set[int] = set()
        self._entries = change.entries.filter(table_name=name_of(table))

    @cached_property
    def added(self) -> Runs:
        runs = self._entries.filter(kind=Kind.ADDED).values_list("row_id", "last_id")
        return Runs((first, last or first) for first, last in runs)

    @cached_property
    def removed(self) -> Runs:
        return Runs.of(self._older(Kind.REMOVED))

    @cached_property
    def changed_ids(self) -> list[int]:
        return sorted(id for id in self._older(Kind.CHANGED) if id not in self.removed)

    @cached_property
    def changed(self) -> dict[int, Step]:
        return {id: step for id, step in self.steps(self.changed_ids).items() if step.before}

    def spare(self, ids: Collection[int]) -> None:
        """These added rows are to stay as they are."""
        self._spared.update(ids)
        self.added = Runs.of(id for id in self.added if id not in ids)

    @property
    def ids(self) -> list[int]:
        return [*self.added, *self.changed, *self.removed]

    def removed_rows(self) -> Iterator[dict[int, Cells]]:
        """In batches, as the undo of a large import removes more than memory holds."""
        for batch in batches(self.removed):
            yield {id: cells.whole(self.table, step.before) for id, step in self.steps(batch).items()}

    def steps(self, ids: Iterable[int]) -> dict[int, Step]:
        """For changed and removed rows: the first value of each column, and the last if the row remains."""
        found: dict[int, Step] = defaultdict(lambda: Step({}, {}))
        for id, kind, logged in _written(self._entries, ids):
            step, total = step_of(self.table, kind, logged), found[id]
            found[id] = Step(step.before | total.before, total.after | step.after if step.after else {})
        for step in found.values():
            for name in [name for name, value in step.after.items() if step.before[name] == value]:
                del step.before[name], step.after[name]
        return dict(found)

    def _older(self, kind: Kind) -> set[int]:
        ids = self._entries.filter(kind=kind).values_list("row_id", flat=True)
        return {id for id in ids if id not in self.added and id not in self._spared}


def effects_of(change: Change) -> dict[Table, Effect]:
    names = set(change.entries.exclude(kind=Kind.OWNER).values_list("table_name", flat=True).distinct())
    return {table: Effect(change, table) for name, table in recorded().items() if name in names}


def first_entry(change: Change) -> int:
    return change.entries.aggregate(id=Min("id"))["id"] or 0


def as_left_by(change: Change, table: Table, ids: Iterable[int]) -> dict[int, Cells]:
    """Rows as they were after the change, or when they went: today's values, less what came later."""
    ids = list(ids)
    rows = last_known(table, ids)
    later = Entry.objects.filter(table_name=name_of(table), id__gte=first_entry(change)).exclude(
        change=change
    )
    for id, kind, logged in reversed(list(_written(later, rows))):
        rows[id] |= step_of(table, kind, logged).before
    return rows


def last_known(table: Table, ids: Collection[int]) -> dict[int, Cells]:
    """Rows as they are, or as they were when they went."""
    rows = cells.current(table, ids)
    removals = Entry.objects.filter(table_name=name_of(table), kind=Kind.REMOVED)
    for id, kind, logged in _written(removals, set(ids) - set(rows)):
        rows[id] = cells.whole(table, step_of(table, kind, logged).before)
    return rows


def _written(entries: QuerySet[Entry], ids: Iterable[int]) -> Iterator[tuple[int, str, Cells]]:
    """Each row's updates and deletions, in the order of writing."""
    for batch in batches(ids):
        found = entries.filter(kind__in=[Kind.CHANGED, Kind.REMOVED], row_id__in=batch)
        for _, id, kind, logged in sorted(found.values_list("id", "row_id", "kind", "cells")):
            yield id, kind, logged
