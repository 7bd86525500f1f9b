"""What stands in the way of undoing a change, and which later changes put it there."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from typing import Any

from history import cells
from history.cells import Cells
from history.effects import Effect, Step, first_entry, step_of
from history.models import Change, Entry, Kind
from history.runs import Runs
from history.tables import Table, columns, foreign_keys, keys_to, name_of, yields
from holdings.bulk import batches


class Obstacles:
    def __init__(self, change: Change) -> None:
        self.rows: dict[int | None, set[tuple[Table, int]]] = defaultdict(set)
        """By the id of the later change. Under None are those that no change in the history explains."""
        # A later change and its undo cancel each other out.
        self._later = (
            Entry.objects.filter(id__gt=first_entry(change), change__undone_by=None)
            .exclude(change=change)
            .exclude(change__undoes__gte=change.id)
        )

    def __bool__(self) -> bool:
        return bool(self.rows)

    def came_later(self, *tables: Table) -> bool:
        """Whether any change that still stands has since written to these tables."""
        names = [name_of(table) for table in tables]
        return self._later.filter(table_name__in=names).exclude(kind=Kind.OWNER).exists()

    def add(self, table: Table, ids: Iterable[int], parts: Collection[str] | None = None) -> None:
        """These rows are in the way. Blame those who added or removed them, or changed these parts."""
        if not (waiting := set(ids)):
            return
        later, blamed = self._later.filter(table_name=name_of(table)), self._additions(table, waiting)
        for batch in batches(waiting):
            written = later.filter(kind__in=[Kind.CHANGED, Kind.REMOVED], row_id__in=batch)
            for change_id, id, kind, logged in written.values_list("change_id", "row_id", "kind", "cells"):
                if (
                    parts is None
                    or kind == Kind.REMOVED
                    or _parts(table, step_of(table, kind, logged)) & {*parts}
                ):
                    blamed.add((change_id, id))
        for change_id, id in blamed:
            self.rows[change_id].add((table, id))
        for id in waiting - {id for _, id in blamed}:
            self.rows[None].add((table, id))

    def add_newcomers(self, table: Table, ids: Collection[int]) -> None:
        """These rows are in the way only if a later change has added them."""
        for change_id, id in self._additions(table, ids):
            self.rows[change_id].add((table, id))

    def _additions(self, table: Table, ids: Collection[int]) -> set[tuple[int, int]]:
        """Each of those that a later change has added, after that change's id."""
        runs = defaultdict(list)
        entries = self._later.filter(table_name=name_of(table), kind=Kind.ADDED)
        for change_id, first, last in entries.values_list("change_id", "row_id", "last_id"):
            runs[change_id].append((first, last or first))
        added = {change_id: Runs(of_change) for change_id, of_change in runs.items()}
        return {(change_id, id) for change_id, own in added.items() for id in ids if id in own}

    def find(self, effects: Mapping[Table, Effect]) -> None:
        """Without writing anything."""
        for table, effect in effects.items():
            if yields(table):
                continue
            self._find_edits_of_added(effect)
            self._find_uses_of_added(effect, effects)
            self._find_needs(effect, self._taken_back(effect), effects)
            for rows in effect.removed_rows():
                self.add(table, cells.current(table, rows, ()))
                self._find_needs(effect, rows, effects)

    def _find_edits_of_added(self, effect: Effect) -> None:
        if effect.added:
            written = self._later.filter(
                table_name=name_of(effect.table),
                kind__in=[Kind.CHANGED, Kind.REMOVED],
                row_id__range=(effect.added.runs[0][0], effect.added.runs[-1][1]),
            )
            for change_id, id in written.values_list("change_id", "row_id"):
                if id in effect.added:
                    self.rows[change_id].add((effect.table, id))

    def _find_uses_of_added(self, effect: Effect, effects: Mapping[Table, Effect]) -> None:
        for key in keys_to(effect.table) if effect.added else ():
            if not yields(key.model):
                self.add(key.model, lasting_uses(key, effect.added, effects), [key.column])

    def _taken_back(self, effect: Effect) -> dict[int, Cells]:
        rows, refused = taken_back(effect)
        by_parts = defaultdict(list)
        for id in refused:
            by_parts[frozenset(_parts(effect.table, effect.changed[id]))].append(id)
        for parts, ids in by_parts.items():
            self.add(effect.table, ids, parts)
        return rows

    def _find_needs(self, effect: Effect, rows: dict[int, Cells], effects: Mapping[Table, Effect]) -> None:
        """Rows with these values need the rows that they point to, and their unique values to be free."""
        for key in foreign_keys(effect.table):
            coming = effects[key.related_model].removed if key.related_model in effects else Runs()
            self.add(key.related_model, [id for id in missing_targets(key, rows) if id not in coming], ())
        for names in unique_columns(effect.table):
            moving = {id for id, step in effect.changed.items() if step.before.keys() & set(names)}
            holders = rivals(effect.table, names, rows).values()
            self.add(
                effect.table, [id for id in holders if id not in effect.added and id not in moving], names
            )


def _parts(table: Table, step: Step) -> set[str]:
    fields = columns(table)
    changed = (cells.parts_changed(fields[name], step.before[name], new) for name, new in step.after.items())
    return set().union(*changed)


def taken_back(effect: Effect) -> tuple[dict[int, Cells], list[int]]:
    """The values to give the changed rows, and the ids of those that have since gone or changed alike."""
    fields, rows = columns(effect.table), {}
    for batch in batches(effect.changed):
        names = {name for id in batch for name in effect.changed[id].before}
        for id, now in cells.current(effect.table, batch, names).items():
            step = effect.changed[id]
            with suppress(cells.Conflict):
                rows[id] = {
                    name: cells.taken_back(fields[name], before, step.after[name], now[name])
                    for name, before in step.before.items()
                }
    return rows, [id for id in effect.changed if id not in rows]


def lasting_uses(key: Any, ids: Iterable[int], effects: Mapping[Table, Effect]) -> dict[int, int]:
    """The rows that would still point to these after the undo, each with the one that it points to."""
    own, found = effects.get(key.model), {}
    for batch in batches(ids):
        using = key.model._base_manager.filter(**{f"{key.attname}__in": batch}).order_by()
        for id, target in using.values_list("pk", key.attname):
            if not (
                own and (id in own.added or (id in own.changed and key.column in own.changed[id].before))
            ):
                found[id] = target
    return found


def missing_targets(key: Any, rows: Mapping[int, Cells]) -> set[int]:
    wanted = {row.get(key.column) for row in rows.values() if key.db_constraint}
    ids = {id for id in wanted if id is not None}
    return ids - set(cells.current(key.related_model, ids, ()))


def unique_columns(table: Table) -> list[list[str]]:
    meta: Any = table._meta
    together = [constraint.fields for constraint in meta.total_unique_constraints] + [*meta.unique_together]
    alone = [[name] for name, field in columns(table).items() if field.unique]
    return alone + [[meta.get_field(name).column for name in names] for names in together]


def rivals(table: Table, names: list[str], rows: Mapping[int, Cells]) -> dict[int, int]:
    """For each row whose new values in these columns another row has, that other row."""
    concerned = [id for id, row in rows.items() if row.keys() & set(names)]
    now = cells.current(table, concerned, names)
    wanted = {tuple((now.get(id, {}) | rows[id])[name] for name in names): id for id in concerned}
    found = {}
    for batch in batches((values for values in wanted if None not in values), 300):
        conditions = {f"{name}__in": {values[i] for values in batch} for i, name in enumerate(names)}
        for other, *values in table._base_manager.filter(**conditions).values_list("pk", *names):
            if wanted.get(tuple(values), other) != other:
                found[wanted[tuple(values)]] = other
    return found
