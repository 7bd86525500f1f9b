"""Log what one transaction writes: updates and deletions by triggers, and the rest at its end."""

from array import array
from collections import defaultdict
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from django.db import DEFAULT_DB_ALIAS, connections
from django.db.models import Max, QuerySet

from history import triggers
from history.models import Change, Entry, Kind
from history.runs import Runs
from history.tables import Table, name_of, owners, recorded
from holdings.bulk import batches, insert_rows


@contextmanager
def capturing(change: Change) -> Iterator[None]:
    """Within `changing_archive`: as the only writer, all ids that are given out meanwhile are ours."""
    connection = connections[DEFAULT_DB_ALIAS]
    database = triggers.of(connection)
    start = latest_entry()
    before = database.start(connection, change.id)
    try:
        yield
    except BaseException:
        database.abandon(connection)
        raise
    if connection.needs_rollback:
        database.abandon(connection)
        return
    database.stop(connection)
    for name, mark in database.marks(connection).items():
        if mark > before[name]:
            note_added(change, recorded()[name], _existing(recorded()[name], before[name] + 1, mark))
    _note_owners(change, start, before)


def latest_entry() -> int:
    return Entry.objects.aggregate(id=Max("id"))["id"] or 0


def note_added(change: Change, table: Table, ids: Runs) -> None:
    """Whoever inserts rows under former ids has to call this."""
    shared = {"change_id": change.id, "table_name": name_of(table), "kind": Kind.ADDED.value}
    insert_rows(Entry, [shared | {"row_id": first, "last_id": last} for first, last in ids.runs])


def _existing(table: Table, first: int, last: int) -> Runs:
    rows = table._base_manager.filter(pk__range=(first, last)).order_by()
    if rows.count() == last - first + 1:
        return Runs([(first, last)])
    return Runs.of(rows.values_list("pk", flat=True))


def _note_owners(change: Change, start: int, marks: Mapping[str, int]) -> None:
    """So that a record's history also finds the changes of parts that it no longer has."""
    entries = Entry.objects.filter(id__gt=start)
    parts: dict[tuple[str, int], dict[str, array[int]]] = defaultdict(dict)
    for name in sorted(set(entries.values_list("table_name", flat=True))):
        for key in owners(recorded()[name]):
            owning = name_of(key.related_model)
            for owner, ids in _owned(key, entries.filter(table_name=name), marks.get(owning, 0)).items():
                parts[owning, owner].setdefault(name, array("q")).extend(sorted(set(ids)))
    shared = {"change_id": change.id, "kind": Kind.OWNER.value}
    for batch in batches(parts.items(), 5000):
        rows = [
            {"table_name": table, "row_id": id, "cells": {name: list(ids) for name, ids in of_owner.items()}}
            for (table, id), of_owner in batch
        ]
        insert_rows(Entry, [shared | row for row in rows])


def _owned(key: Any, entries: QuerySet[Entry], mark: int) -> "dict[int, array[int]]":
    """The rows of these entries by what they point or pointed to, unless that is new itself."""
    found: dict[int, array[int]] = defaultdict(lambda: array("q"))  # An import adds millions.
    for id, owner in _pointing(key, entries, mark):
        if owner:
            found[owner].append(id)
    return found


def _pointing(key: Any, entries: QuerySet[Entry], mark: int) -> Iterator[tuple[int, int | None]]:
    rows = key.model._base_manager.filter(**{f"{key.attname}__lte": mark}).order_by()
    rows = rows.values_list("pk", key.attname)
    yield from rows.filter(pk__in=entries.filter(kind=Kind.CHANGED).values("row_id"))
    for kind, id, last, cells in entries.values_list("kind", "row_id", "last_id", "cells").iterator():
        if kind == Kind.ADDED:
            yield from rows.filter(pk__range=(id, last)).iterator(10_000)
        elif former := cells.get(key.column):
            yield id, former if kind == Kind.REMOVED else former[0]
