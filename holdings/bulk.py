"""Writing many rows at once.

`bulk_create` and `bulk_update` spend most of their time on model instances and on compiling SQL.
These functions take plain values and send no signals, so the caller writes the outbox.
"""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from itertools import count, islice
from typing import Any, TypeVar

from django.core.exceptions import EmptyResultSet
from django.db import DEFAULT_DB_ALIAS, connection, connections, models

from holdings.fields import RecordField, to_json

T = TypeVar("T")
Row = Mapping[str, Any]
"""Values by attribute name, such as "parent_id"."""

_FEW_ROWS = 300
_added_rows: Counter[str] = Counter()


def batches(items: Iterable[T], size: int = 900) -> Iterator[list[T]]:
    """The default size stays below the number of parameters that any SQLite takes in one statement."""
    iterator = iter(items)
    while batch := list(islice(iterator, size)):
        yield batch


def last_id(model: type[models.Model], alias: str = DEFAULT_DB_ALIAS) -> int:
    """The highest id ever given out. A deleted record's id must not come back as another's."""
    with connections[alias].cursor() as cursor:
        if connections[alias].vendor == "postgresql":
            sql = "SELECT pg_sequence_last_value(pg_get_serial_sequence(%s, 'id')::regclass)"
        else:
            sql = "SELECT max(seq) FROM sqlite_sequence WHERE name = %s"
        cursor.execute(sql, [model._meta.db_table])
        return int(cursor.fetchone()[0] or 0)


def with_fresh_ids(model: type[models.Model], items: Collection[T]) -> list[tuple[T, int]]:
    """Each item with an id that no row has ever had. Insert them before anything else adds to the table."""
    if not items:
        return []
    if connection.vendor != "postgresql":
        return list(zip(items, count(last_id(model) + 1), strict=False))
    with connection.cursor() as cursor:
        sql = "SELECT nextval(pg_get_serial_sequence(%s, 'id')) FROM generate_series(1, %s)"
        cursor.execute(sql, [model._meta.db_table, len(items)])
        return list(zip(items, sorted(id for (id,) in cursor.fetchall()), strict=True))


def insert_rows(model: type[models.Model], rows: Sequence[Row]) -> None:
    """All rows name the same attributes. The others get their default."""
    if not rows:
        return
    given = _fields(model, rows[0])
    rest = [field for field in model._meta.concrete_fields if field not in given and not field.primary_key]
    defaults = [field.get_db_prep_save(field.get_default(), connection) for field in rest]
    values = _values(given)
    insert_values(model, [*given, *rest], [values(row) + defaults for row in rows])


def insert_values(
    model: type[models.Model],
    fields: list[models.Field],
    rows: list[list[Any]],
    alias: str = DEFAULT_DB_ALIAS,
) -> None:
    """The values are as the database takes them."""
    database = connections[alias]
    columns = ", ".join(database.ops.quote_name(str(field.column)) for field in fields)
    target = f"{model._meta.db_table} ({columns})"
    with database.cursor() as cursor:
        if database.vendor == "postgresql":
            with database.wrap_database_errors, cursor.copy(f"COPY {target} FROM STDIN") as copy:
                for row in rows:
                    copy.write_row(row)
            _keep_statistics(cursor, model._meta.db_table, len(rows))
        else:
            cursor.executemany(f"INSERT INTO {target} VALUES ({', '.join(['%s'] * len(fields))})", rows)


def _keep_statistics(cursor: Any, table: str, added: int) -> None:
    """Have PostgreSQL count a table's rows anew whenever it has grown by half.

    Autovacuum cannot see an open transaction's rows. So amid a first import the planner takes the tables
    for empty, and makes plans whose time grows with the square of their size.
    """
    _added_rows[table] += added
    if _added_rows[table] >= _FEW_ROWS:
        cursor.execute("SELECT reltuples FROM pg_class WHERE oid = %s::regclass", [table])
        if _added_rows[table] > cursor.fetchone()[0] / 2:
            cursor.execute(f"ANALYZE {table}")
            _added_rows[table] = 0


def update_rows(model: type[models.Model], rows: Sequence[Row]) -> None:
    """All rows name the same attributes, among them "id"."""
    if not rows:
        return
    given = _fields(model, [name for name in rows[0] if name != "id"])
    assignments = ", ".join(f"{connection.ops.quote_name(str(field.column))} = %s" for field in given)
    values = _values(given)
    with connection.cursor() as cursor:
        cursor.executemany(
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
