"""A backup carries the log from one database to the other, so each must read what both write."""

from datetime import UTC, date, datetime

import pytest
from django.db import connection

from descriptors.models import Descriptor, Portrait
from history.effects import step_of
from history.models import Entry, Kind
from history.recording import Action, change
from holdings.locks import changing_archive
from holdings.models import Ruling, Unit
from registers.models import Accession

NOON = datetime(2030, 5, 1, 12, 0, 0, 5, UTC)


@pytest.mark.parametrize(
    ("table", "column", "logged", "value"),
    [
        (Ruling, "time", "2030-05-01 12:00:00.000005", NOON),
        (Ruling, "time", "2030-05-01T14:00:00.000005+02:00", NOON),
        (Ruling, "visible", 1, True),
        (Ruling, "visible", False, False),
        (Accession, "date", "2030-05-01", date(2030, 5, 1)),
        (Portrait, "image", "\\x00ff", b"\0\xff"),
        (Descriptor, "name", "\\x00ff", "\\x00ff"),
        (Descriptor, "latitude", 47, 47.0),
    ],
)
def test_value_is_read_as_either_database_logs_it(table, column, logged, value):
    (read,) = step_of(table, Kind.REMOVED, {column: logged, "dropped_since": 1}).before.values()
    assert (read, type(read)) == (value, type(value))


def test_raw_sql_is_logged_within_a_change_and_only_there(db):
    record = Unit.objects.create(title="Alt", level="file")
    with change(Action.EDIT, "raw"), connection.cursor() as cursor:
        cursor.execute("UPDATE holdings_unit SET title = 'Neu', hidden = true")
    with changing_archive(), connection.cursor() as cursor:
        cursor.execute("UPDATE holdings_unit SET title = 'Danach'")
    assert list(Entry.objects.values_list("row_id", "cells")) == [(record.id, {"title": ["Alt", "Neu"]})]


def test_failed_change_leaves_nothing_and_logs_no_more(db):
    record = Unit.objects.create(title="Alt", level="file")
    with pytest.raises(KeyError), change(Action.DELETE, "Alt"):  # noqa: PT012
        Unit.objects.all().delete()
        raise KeyError
    Unit.objects.filter(id=record.id).update(title="Neu")
    assert not Entry.objects.exists()
