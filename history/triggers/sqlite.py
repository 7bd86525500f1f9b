"""SQLite's triggers are temporary: they belong to one connection, and the file never holds them.

They call Python, since SQLite's own JSON rounds floats and takes no bytes.
"""

from collections.abc import Mapping
from typing import Any

from history.models import Kind
from history.tables import Table, columns, derived, recorded
from holdings.fields import to_json

_CHANGE = "change"
_OURS = "SELECT name FROM sqlite_temp_master WHERE type = 'trigger' AND name GLOB 'history_*'"


def add_functions(connection: Any) -> None:
    connection.history_marks = {}
    connection.connection.create_function("history_mark", 1, connection.history_marks.get)
    connection.connection.create_function("history_row", -1, _row)
    connection.connection.create_function("history_difference", -1, _difference)


def _cell(value: Any) -> Any:
    return f"\\x{value.hex()}" if isinstance(value, bytes) else value


def _row(names: str, *values: Any) -> str:
    return to_json(dict(zip(names.split(), map(_cell, values), strict=True)))


def _difference(names: str, *values: Any) -> str:
    steps = zip(names.split(), values[::2], values[1::2], strict=True)
    return to_json({name: [_cell(old), _cell(new)] for name, old, new in steps if old != new})


def remove(connection: Any) -> None:
    """They name columns, which a migration could then not drop."""
    connection.ensure_connection()
    for (name,) in connection.connection.execute(_OURS).fetchall():
        connection.connection.execute(f"DROP TRIGGER temp.{name}")


def install(connection: Any, tables: Mapping[str, Table]) -> None:
    remove(connection)
    for name, table in tables.items():
        every = list(columns(table))
        entered = [column for column in every if column not in derived(table)]
        is_old = f"OLD.id <= history_mark('{name}')"
        differs = " OR ".join(f'OLD."{column}" IS NOT NEW."{column}"' for column in entered)
        listed = ", ".join(f'"{column}"' for column in entered)
        pairs = ", ".join(f'OLD."{column}", NEW."{column}"' for column in entered)
        values = ", ".join(f'OLD."{column}"' for column in every)
        for kind, event, condition, cells in (
            (
                Kind.CHANGED,
                f"UPDATE OF {listed}",
                f"{is_old} AND ({differs})",
                f"history_difference('{' '.join(entered)}', {pairs})",
            ),
            (Kind.REMOVED, "DELETE", is_old, f"history_row('{' '.join(every)}', {values})"),
        ):
            connection.connection.execute(f"""
                CREATE TEMP TRIGGER history_{kind.name}_{name} AFTER {event} ON main.{name} WHEN {condition}
                BEGIN
                    INSERT INTO history_entry (change_id, table_name, kind, row_id, cells)
                    VALUES (history_mark('{_CHANGE}'), '{name}', '{kind}', OLD.id, {cells});
                END""")


def marks(connection: Any) -> dict[str, int]:
    with connection.cursor() as cursor:
        cursor.execute("SELECT name, max(seq) FROM sqlite_sequence GROUP BY name")
        highest = dict(cursor.fetchall())
    return {name: highest.get(name, 0) for name in recorded()}


def start(connection: Any, change_id: int) -> dict[str, int]:
    # A new connection has none, and a rollback takes away those made in its transaction.
    if len(connection.connection.execute(_OURS).fetchall()) != 2 * len(recorded()):
        install(connection, recorded())
    found = marks(connection)
    connection.history_marks.update(found | {_CHANGE: change_id})
    return found


def stop(connection: Any) -> None:
    connection.history_marks.clear()


abandon = stop
