"""The keeper's chore adds a job whenever the index is behind."""

from datetime import date, timedelta
from unittest import mock

import pytest
from django.utils import timezone

from holdings.models import Change
from jobs import running
from jobs.keeper import looked_after
from jobs.models import Job
from search import indexer
from search.tasks import IndexWatch
from tests.samples import fonds, unit
from tests.search.asking import change, coded, codes, load


@pytest.fixture(autouse=True)
def indexed(archive):
    load(fonds("A", "Personalamt", unit("A 1", "Dossier", dates="2020", privacy="true")))
    indexer.catch_up()


def watch_and_work():
    IndexWatch()()
    for job in looked_after():
        running.run(job.id)


def test_index_that_is_up_to_date_needs_no_job():
    IndexWatch()()

    assert not Job.objects.exists()


def test_many_changes_need_one_job():
    for title in ("Amt", "Dienst"):
        change(coded("A"), title=title)
        IndexWatch()()

    assert Job.objects.count() == 1


def test_job_left_waiting_by_a_killed_command_neither_holds_up_the_index_nor_stays():
    left = Job.objects.create(kind="index", for_workers=False)
    change(coded("A"), title="Amt")

    watch_and_work()
    assert not Change.objects.exists()

    Job.objects.filter(id=left.id).update(created=timezone.now() - timedelta(minutes=2))
    watch_and_work()
    assert Job.objects.get(id=left.id).is_over


def test_description_is_indexed_on_the_day_after_its_closure_ends():
    with mock.patch("django.utils.timezone.localdate", return_value=date(2071, 1, 1)):
        watch_and_work()

    assert not Change.objects.exists()
    assert codes(q="Dossier") == ["A 1"]
