"""Imports in the history, with their files."""

from contextvars import Context
from datetime import timedelta
from io import StringIO

import pytest
from django.contrib.auth.models import User
from django.core.management import CommandError, call_command
from django.utils import timezone

from curation.undoing import undo
from history.models import Change, Entry
from history.recording import Action, change, lasting_change
from holdings.bulk import update_rows
from holdings.locks import changing_archive
from holdings.models import FormerAddress, Unit
from ingest.options import Options
from ingest.run import ingest
from preservation.models import DigitalObject, Pointer
from tests.archive import DEMO
from tests.history.states import latest, rows
from tests.preservation.transfers import stored_files  # noqa: F401
from tests.samples import fonds, unit, write_units
from tests.sips import saved, sip

pytestmark = pytest.mark.django_db


@pytest.fixture
def finding_aid(tmp_path):
    return write_units(tmp_path / "bestand.xml", fonds("B", "Bestand", *(unit(f"B {n}") for n in range(30))))


def test_import_names_its_files_and_its_archivist_and_copies_no_new_row(finding_aid):
    ingest([finding_aid], Options(archivist_id=User.objects.create_user("ada").id))
    made = Change.objects.get()
    assert (made.action, made.subject, made.archivist_name) == ("import", "bestand.xml", "ada")
    assert made.entries.count() == 2  # The units, and their source.


def test_dry_run_refused_file_and_unchanged_file_leave_no_change(finding_aid, tmp_path):
    ingest([finding_aid], Options(dry_run=True))
    assert ingest([tmp_path / "missing.xml"]).refusals
    assert not Change.objects.exists()
    ingest([finding_aid])
    ingest([finding_aid])
    assert Change.objects.count() == 1


def test_file_comes_in_again_after_its_import_was_undone(finding_aid):
    ingest([finding_aid])
    undo(latest())
    assert (Unit.objects.count(), FormerAddress.objects.count()) == (0, 31)
    ingest([finding_aid])
    assert Unit.objects.count() == 31


def test_sample_archive_goes_and_returns_whole(stored_files):  # noqa: F811
    empty = rows()
    ingest([DEMO])
    full = rows()
    undone = undo(latest())
    assert rows() == empty
    undo(undone)
    assert rows() == full


def add_between():
    with change(Action.ADD, "a colleague's"):
        Unit.objects.create(title="Between", level="file")


def test_failed_transaction_and_a_colleagues_edit_are_no_part_of_an_import():
    with lasting_change(Action.IMPORT, "files") as made:
        with pytest.raises(KeyError), changing_archive():  # noqa: PT012
            Unit.objects.create(title="Refused", level="file")
            raise KeyError
        Unit.objects.create(title="First", level="file")
        Context().run(add_between)
        Unit.objects.create(title="Second", level="file")
        update = Unit.objects.filter(title="First")
        with changing_archive():
            update_rows(Unit, [{"id": update.get().id, "title": "Corrected"}])
    undo(made)
    assert [record.title for record in Unit.objects.all()] == ["Between"]


def test_replaced_file_of_a_transfer_stays_for_the_undo_until_it_is_forgotten(
    tmp_path,
    stored_files,  # noqa: F811
    django_capture_on_commit_callbacks,
):
    with django_capture_on_commit_callbacks(execute=True):
        ingest([saved(tmp_path / "a", sip({"Plan.txt": b"Grundriss"}))])
    before = rows()
    with django_capture_on_commit_callbacks(execute=True):
        ingest([saved(tmp_path / "b", sip({"Plan.txt": b"Aufriss"}))], Options(replace=True))
    assert DigitalObject.objects.count() == 1
    undo(latest())
    assert rows() == before
    assert Pointer.objects.get().object.stored
    assert stored_files() == [b"Aufriss", b"Grundriss"]
    call_command("forget", f"--before={timezone.localdate()}", stdout=StringIO())
    assert (Change.objects.count(), len(stored_files())) == (3, 2)
    call_command("forget", f"--before={timezone.localdate() + timedelta(1)}", stdout=StringIO())
    assert (Change.objects.count(), Entry.objects.count(), stored_files()) == (0, 0, [b"Grundriss"])


@pytest.mark.parametrize(("day", "cause"), [("gestern", "is no day"), ("9999-12-31", "is in the future")])
def test_forgetting_needs_a_day_that_has_come(day, cause):
    with pytest.raises(CommandError, match=cause):
        call_command("forget", f"--before={day}")
