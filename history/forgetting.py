"""What the history still holds of rows that are gone, and letting go of it."""

from datetime import datetime

from django.db import DEFAULT_DB_ALIAS

from history.effects import step_of
from history.models import Change, Entry, Kind
from history.tables import Table, name_of
from holdings.bulk import batches, delete_rows
from holdings.locks import changing_archive


def former_values(table: Table, column: str, alias: str = DEFAULT_DB_ALIAS) -> set[str]:
    """All that an undo could bring back into this column."""
    entries = Entry.objects.using(alias).filter(
        table_name=name_of(table), kind__in=[Kind.CHANGED, Kind.REMOVED]
    )
    logged = entries.values_list("kind", "cells").iterator()
    steps = (step_of(table, kind, {column: cells[column]}) for kind, cells in logged if column in cells)
    return {step.before[column] for step in steps} - {""}


def forget(before: datetime) -> int:
    """Returns how many changes went. They can no longer be read or undone."""
    ids = list(Change.objects.filter(time__lt=before).order_by("id").values_list("id", flat=True))
    for batch in batches(ids, 100):
        with changing_archive():
            delete_rows(Entry.objects.filter(change_id__in=batch))
            Change.objects.filter(id__in=batch).delete()
    return len(ids)
