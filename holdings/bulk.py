"""Writing many rows at once.

`bulk_create` and `bulk_update` spend most of their time on model instances and on compiling SQL.
These functions take plain values and send no signals, so the caller writes the outbox.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from itertools import count, islice
from typing import Any, TypeVar

from django.core.exceptions import EmptyResultSet
from django.db import connection, models

from holdings.fields import RecordField, to_json

T = TypeVar("T")
Row = Mapping[str, Any]
"""Values by attribute name, such as "parent_id"."""


def batches(items: Iterable[T], size: int = 900) -> Iterator[list[T]]:
    """The default size stays below the number of parameters that any SQLite takes in one statement."""
    iterator = iter(items)
    while batch := list(islice(iterator, size)):
        yield batch


def fresh_ids(model: type[models.Model]) -> Iterator[int]:
    """Ids that no row has ever had. They hold until the transaction ends or the ORM adds a row."""
    with connection.cursor() as cursor:
        cursor.execute("SELECT seq FROM sqlite_sequence WHERE name = %s", [model._meta.db_table])
        row = cursor.fetchone()
    return count(row[0] + 1 if row else 1)


def insert_rows(model: type[models.Model], rows: Sequence[Row]) -> None:
    """All rows name the same attributes. The others get their default."""
    if not rows:
        return
    given = _fields(model, rows[0])
    rest = [field for field in model._meta.concrete_fields if field not in given and not field.primary_key]
    defaults = [field.get_db_prep_save(field.get_default(), connection) for field in rest]
    columns = [connection.ops.quote_name(str(field.column)) for field in [*given, *rest]]
    values, marks = _values(given), ", ".join(["%s"] * len(columns))
    _execute_many(
        f"INSERT INTO {model._meta.db_table} ({', '.join(columns)}) VALUES ({marks})",
        [values(row) + defaults for row in rows],
    )


def update_rows(model: type[models.Model], rows: Sequence[Row]) -> None:
    """All rows name the same attributes, among them "id"."""
    if not rows:
        return
    given = _fields(model, [name for name in rows[0] if name != "id"])
    assignments = ", ".join(f"{connection.ops.quote_name(str(field.column))} = %s" for field in given)
    values = _values(given)
    _execute_many(
        f"UPDATE {model._meta.db_table} SET {assignments} WHERE id = %s",
        [[*values(row), row["id"]] for row in rows],
    )


def delete_rows(queryset: models.QuerySet) -> None:
    """Without cascading."""
    try:
        sql, parameters = queryset.order_by().values("id").query.sql_with_params()
    except EmptyResultSet:
        return
    with connection.cursor() as cursor:
        cursor.execute(f"DELETE FROM {queryset.model._meta.db_table} WHERE id IN ({sql})", parameters)


def _fields(model: type[models.Model], names: Iterable[str]) -> list[models.Field]:
    by_name = {field.attname: field for field in model._meta.concrete_fields}
    return [by_name[name] for name in names]


def _values(fields: list[models.Field]) -> Callable[[Row], list[Any]]:
    plan = [(field.attname, isinstance(field, RecordField)) for field in fields]
    return lambda row: [to_json(row[name]) if is_json else row[name] for name, is_json in plan]


def _execute_many(sql: str, rows: list[list[Any]]) -> None:
    with connection.cursor() as cursor:
        cursor.executemany(sql, rows)
