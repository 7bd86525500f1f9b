"""Copy an archive's tables from one database to another, with every id."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.apps import apps
from django.contrib.sessions.models import Session
from django.db import connections, transaction
from django.db.models import Field, Model, TextField
from django.db.models.functions import Cast

from holdings.bulk import batches, insert_values, last_id
from holdings.fields import RecordField

# These say nothing about the archive, only about the installation that runs it.
_LOCAL = {"jobs", "search", "sessions", "holdings.Change", "readingroom.Attempt"}


def copied_models() -> list[type[Model]]:
    models = apps.get_models(include_auto_created=True)
    stored = [model for model in models if model._meta.managed]
    return [model for model in stored if _LOCAL.isdisjoint([model._meta.app_label, model._meta.label])]


@contextmanager
def snapshot(alias: str) -> Iterator[None]:
    """All reading sees one moment, and no writer has to wait."""
    connection: Any = connections[alias]
    connection.ensure_connection()
    mode = getattr(connection, "transaction_mode", None)
    connection.transaction_mode = None  # SQLite's setting would take the lock for writing.
    try:
        with transaction.atomic(alias):
            if connection.vendor == "postgresql":
                connection.cursor().execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ READ ONLY")
            yield
    finally:
        connection.transaction_mode = mode


def copy(source: str, target: str) -> None:
    """What the target's tables held is lost."""
    with transaction.atomic(target), connections[target].cursor() as cursor:
        # A session names its user by id, and that id may now be someone else's.
        emptied: list[type[Model]] = [*copied_models(), Session]
        for model in emptied:
            cursor.execute(f"DELETE FROM {model._meta.db_table}")
        for model in copied_models():
            fields = list(model._meta.concrete_fields)
            rows = model._base_manager.using(source).order_by("pk").values_list(*map(_read, fields))
            for batch in batches(rows.iterator(5000), 5000):
                insert_values(model, fields, [_prepared(row, fields, target) for row in batch], target)
        connections[target].check_constraints()
        for model in copied_models():
            _set_last_id(model, target, last_id(model, source))


def _read(field: Field) -> Any:
    return Cast(field.attname, TextField()) if isinstance(field, RecordField) else field.attname


def _prepared(row: tuple[Any, ...], fields: list[Field], alias: str) -> list[Any]:
    return [
        value
        if isinstance(value, int | str | None) and field.get_internal_type() != "JSONField"
        else field.get_db_prep_save(value, connections[alias])
        for value, field in zip(row, fields, strict=True)
    ]


def _set_last_id(model: type[Model], alias: str, highest: int) -> None:
    """Never downwards: addresses given out since the backup was made must not come back either."""
    table = model._meta.db_table
    if highest <= last_id(model, alias):
        return
    with connections[alias].cursor() as cursor:
        if connections[alias].vendor == "postgresql":
            cursor.execute("SELECT setval(pg_get_serial_sequence(%s, 'id'), %s)", [table, highest])
        else:
            cursor.execute("DELETE FROM sqlite_sequence WHERE name = %s", [table])
            cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [table, highest])
