"""PostgreSQL's triggers name no column, so migrations pass them by. A transaction's settings arm them."""

from collections.abc import Mapping
from typing import Any

from history.models import Kind
from history.tables import Table, derived, recorded

_FUNCTION = f"""
    CREATE OR REPLACE FUNCTION history_log() RETURNS trigger LANGUAGE plpgsql AS $$
    DECLARE
        logged jsonb := to_jsonb(OLD) - 'id';
    BEGIN
        IF TG_OP = 'UPDATE' THEN
            SELECT jsonb_object_agg(key, jsonb_build_array(was.value, becomes.value)) INTO logged
            FROM jsonb_each(logged - TG_ARGV[0]::text[]) was
                JOIN jsonb_each(to_jsonb(NEW)) becomes USING (key)
            WHERE was.value <> becomes.value;
        END IF;
        IF logged IS NOT NULL THEN
            INSERT INTO history_entry (change_id, table_name, kind, row_id, cells) VALUES (
                current_setting('history.change')::bigint, TG_TABLE_NAME,
                CASE TG_OP WHEN 'UPDATE' THEN '{Kind.CHANGED}' ELSE '{Kind.REMOVED}' END, OLD.id, logged::text
            );
        END IF;
        RETURN NULL;
    END $$"""


def install(connection: Any, tables: Mapping[str, Table]) -> None:
    triggers = [
        f"""CREATE OR REPLACE TRIGGER history_log AFTER UPDATE OR DELETE ON {name} FOR EACH ROW
            WHEN (OLD.id <= nullif(current_setting('history.{name}', true), '')::bigint)
            EXECUTE FUNCTION history_log('{{{",".join(sorted(derived(table)))}}}')"""
        for name, table in tables.items()
    ]
    with connection.cursor() as cursor:
        for statement in [_FUNCTION, *triggers]:
            cursor.execute(statement)


_INSTALLED = "SELECT count(*) FROM pg_trigger WHERE tgname = 'history_log' AND tgrelid = ANY(%s::regclass[])"
_MARKS = """
    SELECT name, coalesce(pg_sequence_last_value(pg_get_serial_sequence(name, 'id')::regclass), 0) AS mark
    FROM unnest(%s::text[]) name"""


def marks(connection: Any) -> dict[str, int]:
    with connection.cursor() as cursor:
        cursor.execute(_MARKS, [list(recorded())])
        return dict(cursor.fetchall())


def start(connection: Any, change_id: int) -> dict[str, int]:
    with connection.cursor() as cursor:
        cursor.execute(_INSTALLED, [list(recorded())])
        if cursor.fetchone()[0] != len(recorded()):  # As when a process died right after migrating.
            install(connection, recorded())
        cursor.execute(
            f"""SELECT name, set_config('history.' || name, mark::text, true)
                FROM ({_MARKS} UNION ALL SELECT 'change', %s) marks""",
            [list(recorded()), change_id],
        )
        return {name: int(mark) for name, mark in cursor.fetchall() if name in recorded()}


def stop(connection: Any) -> None:
    """An outer transaction may go on."""
    with connection.cursor() as cursor:
        sql = "SELECT set_config('history.' || name, '', true) FROM unnest(%s::text[]) name"
        cursor.execute(sql, [list(recorded())])


def abandon(connection: Any) -> None:
    """The rollback that follows takes the settings back."""
