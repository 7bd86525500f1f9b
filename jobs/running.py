"""Declare kinds of job, and run one. Running a job twice, or again after a crash, is harmless."""

import logging
import os
import socket
from collections.abc import Callable
from typing import Any

from django.db import connections
from django.utils import timezone

from holdings.disk import lack_of_room
from holdings.locks import Busy, exclusive, has_lost_connection, is_held
from jobs import broker
from jobs.models import UNFINISHED, Job
from jobs.progress import reporting

logger = logging.getLogger(__name__)

Progress = Callable[[int, int], None]
"""Takes how much is done, and how much there is."""
Work = Callable[..., Any]
"""Takes a `Progress` and the job's arguments, and returns plain JSON values."""

_MOST_INTERRUPTIONS = 3
_FINISHED_JOBS_KEPT = 100
_work: dict[str, Work] = {}


class Refused(Exception):
    """The job cannot be done as it was asked. The message is for its user."""


class Postponed(Exception):
    """Something that the job needs is away. It stays in the queue."""


def job_kind(kind: str) -> Callable[[Work], Work]:
    """Makes the function a Celery task. Jobs of one kind run one at a time."""

    def declare(work: Work) -> Work:
        _work[kind] = work
        broker.app.task(name=broker.task_name(kind), lazy=False)(_receive)
        return work

    return declare


def perform(kind: str, progress: Progress, arguments: dict[str, Any]) -> Any:
    """The bare work of a kind of job. So one job can do another as a step of its own."""
    return _work[kind](progress, **arguments)


def is_at_work(kind: str) -> bool:
    return is_held(f"job-{kind}")


def _receive(job_id: int) -> None:
    run_in_thread(job_id, delivered=True)


def run_in_thread(job_id: int, delivered: bool = False) -> None:
    try:
        run(job_id, wait=1, delivered=delivered)
    finally:
        connections.close_all()


def run(
    job_id: int, wait: float | None = None, progress: Progress | None = None, delivered: bool = False
) -> None:
    """Does nothing if the job is over, or if another of its kind is still running after `wait` seconds."""
    unfinished = Job.objects.filter(id=job_id, state__in=UNFINISHED)
    if not (job := unfinished.first()):
        return
    try:
        with exclusive(f"job-{job.kind}", wait):
            if job := unfinished.first():
                job.delivered = delivered
                _attempt(job, progress)
    except Busy:
        return


def _attempt(job: Job, progress: Progress | None) -> None:
    if job.state == Job.State.RUNNING:  # Yet nobody held the lock: its runner has died.
        job.interruptions += 1
        if not job.for_workers or job.interruptions >= _MOST_INTERRUPTIONS:
            _finish(job, error="Its process ended before it was done.")
            return
    job.state, job.runner = Job.State.RUNNING, f"{socket.gethostname()}:{os.getpid()}"
    job.error = ""
    job.save()
    try:
        with reporting(job, progress) as report:
            job.result = perform(job.kind, report, job.arguments)
    except Postponed as reason:
        job.state, job.error = Job.State.WAITING, str(reason)
        job.for_workers = True
        job.save()
    except Refused as reason:
        _finish(job, error=str(reason))
    except Exception as error:
        if has_lost_connection():  # It stays "running" with nobody holding its lock, and so is picked up.
            raise
        if not (cause := lack_of_room(error)):
            logger.exception("The job %s failed", job)
        _finish(job, error=f"It stopped, since {cause}" if cause else f"{type(error).__name__}: {error}")
    else:
        job.done = job.total
        _finish(job)


def _finish(job: Job, error: str = "") -> None:
    job.state, job.error, job.finished = Job.State.FAILED if error else Job.State.DONE, error, timezone.now()
    job.save()
    over = Job.objects.filter(kind=job.kind).exclude(state__in=UNFINISHED).order_by("-id")
    Job.objects.filter(id__in=list(over.values_list("id", flat=True)[_FINISHED_JOBS_KEPT:])).delete()
