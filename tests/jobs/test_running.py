"""A job runs once, and its state says what became of it."""

import pytest
from django.db import transaction

from jobs import running
from jobs.models import Job
from jobs.progress import how_far
from jobs.waiting import do

pytestmark = pytest.mark.django_db

calls = []


@running.job_kind("trial")
def trial(progress, outcome=""):
    calls.append(outcome)
    progress(1, 4)
    errors = {"refuse": running.Refused, "postpone": running.Postponed, "crash": KeyError}
    if outcome in errors:
        raise errors[outcome]("the cause")
    if outcome == "interrupt":
        raise KeyboardInterrupt
    return {"answer": 7}


@pytest.fixture(autouse=True)
def no_calls():
    calls.clear()


def after_running(job):
    running.run(job.id)
    return Job.objects.get(id=job.id)


def test_finished_job_has_its_result_and_is_not_run_again():
    seen = []
    job = after_running(do("trial", {}, lambda *progress: seen.append(progress)))

    assert (job.state, job.result, job.done, job.total) == ("done", {"answer": 7}, 4, 4)
    assert (calls, seen) == ([""], [(1, 4), (4, 4)])


@pytest.mark.parametrize(
    ("outcome", "state", "error"),
    [
        ("refuse", "failed", "the cause"),
        ("crash", "failed", "KeyError: 'the cause'"),
        ("postpone", "waiting", "the cause"),
    ],
)
def test_job_that_cannot_be_done_says_why(outcome, state, error):
    job = do("trial", {"outcome": outcome})

    assert (job.state, job.error) == (state, error)


def test_job_whose_runner_died_is_run_again():
    job = after_running(Job.objects.create(kind="trial", state="running"))

    assert (job.state, job.interruptions) == ("done", 1)


@pytest.mark.parametrize("how", [{"interruptions": 2}, {"for_workers": False}])
def test_job_that_kills_every_worker_or_died_with_its_command_is_given_up(how):
    job = after_running(Job.objects.create(kind="trial", state="running", **how))

    assert (job.state, calls) == ("failed", [])


def test_job_that_its_user_interrupts_is_not_picked_up():
    with pytest.raises(KeyboardInterrupt):
        do("trial", {"outcome": "interrupt"})

    assert after_running(Job.objects.get()).state == "failed"
    assert calls == ["interrupt"]


def test_only_the_latest_finished_jobs_are_kept():
    Job.objects.bulk_create([Job(kind="trial", state="done") for _ in range(120)] + [Job(kind="trial")])

    latest = do("trial", {})

    assert Job.objects.filter(state="done").count() == 100
    assert Job.objects.filter(state="waiting").count() == Job.objects.filter(id=latest.id).count() == 1


def test_progress_within_the_works_own_transaction_is_seen_from_outside():
    job, seen = Job.objects.create(kind="watched"), []
    untouched = Job(id=job.id, state="running")  # The row, as another connection reads it.

    @running.job_kind("watched")
    def watched(progress):
        with transaction.atomic():
            progress(3, 8)
            seen.append(how_far(untouched))

    running.run(job.id)

    assert seen == [(3, 8)]
    assert how_far(untouched) == (0, 0)
