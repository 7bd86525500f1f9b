"""A row's values between the log, Python and the table.

Each database logs in its own way, and a backup carries the log from one to the other. So values are
compared only after `decoded`. The JSON of a `RecordField` stays text throughout.
"""

import json
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from datetime import UTC
from typing import Any

from django.db import connection, models
from django.db.models.functions import Cast

from history.tables import Table, columns, name_of
from holdings.bulk import batches, insert_values
from holdings.fields import DescriptionField, RecordField, to_json

Cells = dict[str, Any]
"""Values by column."""

_MARKS = "edited"


class Conflict(Exception):
    """Someone has since changed the same value."""


def decoded(field: models.Field, logged: Any) -> Any:
    if logged is None or isinstance(field, RecordField):
        return logged
    if isinstance(field, models.BinaryField):
        return bytes.fromhex(logged.removeprefix("\\x"))
    value = field.to_python(logged)
    if isinstance(field, models.DateTimeField) and not value.tzinfo:
        return value.replace(tzinfo=UTC)
    return value


def current(table: Table, ids: Iterable[int], names: Collection[str] | None = None) -> dict[int, Cells]:
    """Of those rows that exist."""
    fields = {name: field for name, field in columns(table).items() if names is None or name in names}
    read = [
        Cast(field.attname, models.TextField()) if isinstance(field, RecordField) else field.attname
        for field in fields.values()
    ]
    return {
        id: dict(zip(fields, values, strict=True))
        for batch in batches(ids)
        for id, *values in table._base_manager.filter(pk__in=batch).order_by().values_list("pk", *read)
    }


def whole(table: Table, cells: Cells) -> Cells:
    """A column that came with a later release gets its default."""
    return cells | {
        name: to_json(field.get_default()) if isinstance(field, RecordField) else field.get_default()
        for name, field in columns(table).items()
        if name not in cells
    }


def insert(table: Table, rows: Mapping[int, Cells]) -> None:
    if rows:
        fields = columns(table)
        values = [[id, *(_prepared(f, row[name]) for name, f in fields.items())] for id, row in rows.items()]
        insert_values(table, [table._meta.pk, *fields.values()], values)


def update(table: Table, rows: Mapping[int, Cells]) -> None:
    fields, alike = columns(table), defaultdict(list)
    for id, row in rows.items():
        alike[tuple(row)].append([*(_prepared(fields[name], value) for name, value in row.items()), id])
    with connection.cursor() as cursor:
        for names, values in alike.items():
            assignments = ", ".join(f"{connection.ops.quote_name(name)} = %s" for name in names)
            cursor.executemany(f"UPDATE {name_of(table)} SET {assignments} WHERE id = %s", values)


def _prepared(field: models.Field, value: Any) -> Any:
    if isinstance(value, int | str | None):
        return value
    return value if isinstance(value, bytes) else field.get_db_prep_save(value, connection)


def parts_changed(field: models.Field, before: Any, after: Any) -> set[str]:
    """What two changes must share in order to clash: a column, or one element of a description."""
    if field.name == _MARKS:
        return set()
    if isinstance(field, DescriptionField):
        old, new = json.loads(before), json.loads(after)
        return {f"{field.column}.{key}" for key in old.keys() | new.keys() if old.get(key) != new.get(key)}
    return {str(field.column)} if before != after else set()


def taken_back(field: models.Field, before: Any, after: Any, now: Any) -> Any:
    """The value without the step from `before` to `after`, but with all steps since. Raises `Conflict`."""
    if now == after:
        return before
    if parts_changed(field, before, after) & parts_changed(field, after, now):
        raise Conflict
    old, new, present = json.loads(before), json.loads(after), json.loads(now)
    if field.name == _MARKS:
        return to_json(sorted(set(present) - (set(new) - set(old)) | (set(old) - set(new))))
    merged = {key: (old if old.get(key) != new.get(key) else present).get(key) for key in old | present}
    return to_json({key: values for key, values in merged.items() if values is not None})
