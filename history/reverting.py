"""Write back what a change has written. The caller has found no obstacles, and derives what follows."""

from collections.abc import Iterable, Mapping

from history import cells
from history.capture import note_added
from history.cells import Cells
from history.effects import Effect
from history.models import Change
from history.obstacles import missing_targets, rivals, taken_back, unique_columns
from history.runs import Runs
from history.tables import Table, foreign_keys, keys_to, yields
from holdings.bulk import batches, delete_rows


def revert(effects: Mapping[Table, Effect], undo: Change) -> None:
    """Within the change `undo`. Foreign keys are checked at the commit, so the order of tables is free."""
    for table in sorted(effects, key=yields):
        effect = effects[table]
        for batch in batches(effect.added):
            delete_rows(table._base_manager.filter(pk__in=batch))
        rows = taken_back(effect)[0]
        cells.update(table, _fitting(table, rows) if yields(table) else rows)
        for rows in effect.removed_rows():
            if yields(table):
                present = cells.current(table, rows, ())
                rows = _fitting(table, {id: row for id, row in rows.items() if id not in present})
            cells.insert(table, rows)
            note_added(undo, table, Runs.of(rows))
    for table, effect in effects.items():
        _let_go_of(table, effect.added)


def _fitting(table: Table, rows: dict[int, Cells]) -> dict[int, Cells]:
    for key in foreign_keys(table):
        missing = missing_targets(key, rows)
        lost = {id for id, row in rows.items() if row.get(key.column) in missing}
        rows = {
            id: row | {key.column: None} if id in lost else row
            for id, row in rows.items()
            if key.null or id not in lost
        }
    taken = {id for names in unique_columns(table) for id in rivals(table, names, rows)}
    return {id: row for id, row in rows.items() if id not in taken}


def _let_go_of(table: Table, ids: Iterable[int]) -> None:
    for key in keys_to(table):
        for batch in batches(ids if yields(key.model) else ()):
            pointing = key.model._base_manager.filter(**{f"{key.attname}__in": batch})
            if key.null:
                pointing.update(**{key.attname: None})
            else:
                delete_rows(pointing)


def mark_undone(change: Change, undo: Change) -> None:
    """The undo of an undo puts the first change in force again, and so on down the line."""
    undo.undoes = change
    newer, is_undone = undo, True
    while older := newer.undoes:
        older.undone_by = newer if is_undone else None
        older.save(update_fields=["undone_by"])
        newer, is_undone = older, not is_undone
