"""No uploaded file stays longer than it is needed."""

from datetime import timedelta

from django.utils import timezone

from holdings.models import Unit
from ingest.uploads import cleaning, shelf
from jobs.models import Job, Upload
from preservation import storage
from tests.desk.uploads.conftest import CHOIR, work


def left_after(**time):
    cleaning.clean(timezone.now() + timedelta(**time))
    return Upload.objects.count(), len(shelf.stored())


def test_upload_that_nobody_confirms_is_cleaned_away_after_three_days(archivist):
    archivist.tries("chor.csv", CHOIR)

    assert left_after(hours=71) == (1, 1)
    assert left_after(hours=73) == (0, 0)
    assert "discarded or cleaned away" in archivist.client.get(archivist.address, follow=True).text


def test_confirmed_upload_waits_for_a_worker_however_long_and_then_keeps_only_its_report(archivist):
    archivist.tries("chor.csv", CHOIR)
    archivist.presses("confirm")

    assert left_after(days=30) == (1, 1)
    work()
    assert left_after(minutes=1) == left_after(days=30) == (1, 0)
    assert archivist.tally()["Units"][0] == Unit.objects.count() == 3


def test_import_that_failed_can_be_tried_again_for_three_days(archivist):
    archivist.tries("chor.csv", CHOIR)
    archivist.presses("confirm")
    Job.objects.filter(state="waiting").update(state="failed", error="It died.", finished=timezone.now())

    assert left_after(days=2) == (1, 1)
    assert archivist.steps() == ["try", "discard"]
    assert left_after(days=4) == (1, 0)


def test_discarded_upload_is_gone_at_once_with_its_waiting_dry_run(archivist):
    archivist.offers("chor.csv", CHOIR)
    archivist.presses("discard")

    assert (Upload.objects.count(), Job.objects.count(), shelf.stored()) == (0, 0, [])


def test_file_without_a_row_is_given_time_to_get_one(archivist):
    archivist.offers("chor.csv", CHOIR)
    Upload.objects.all().delete()

    assert left_after(minutes=5) == (0, 1)
    assert left_after(hours=2) == (0, 0)


def test_sweep_of_the_stored_files_leaves_an_upload_alone(archivist):
    archivist.offers("chor.csv", CHOIR)
    storage.sweep()

    assert len(shelf.stored()) == 1
