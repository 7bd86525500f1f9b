"""How far a job is. Within the work's own transaction nobody would see the row, so a file tells it then."""

import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from django.conf import settings
from django.db import connection

from jobs.models import Job

_SECONDS_BETWEEN_REPORTS = 0.5


def how_far(job: Job) -> tuple[int, int]:
    """How much is done, and how much there is."""
    if job.state == Job.State.RUNNING:
        with suppress(OSError, ValueError):
            done, total = map(int, _note(job).read_text().split())
            return done, total
    return job.done, job.total


@contextmanager
def reporting(job: Job, also: Callable[[int, int], None] | None) -> Iterator[Callable[[int, int], None]]:
    """Yields what the job's work calls with its progress."""
    stored_at = 0.0

    def report(done: int, total: int) -> None:
        nonlocal stored_at
        job.done, job.total = done, total
        if also:
            also(done, total)
        if time.monotonic() - stored_at > _SECONDS_BETWEEN_REPORTS:
            _store(job)
            stored_at = time.monotonic()

    try:
        yield report
    finally:
        _drop_note(job)


def _store(job: Job) -> None:
    if not connection.in_atomic_block:
        job.save(update_fields=["done", "total"])
        _drop_note(job)
        return
    with suppress(OSError):  # The work matters more than the news of it.
        draft = _note(job).with_suffix(".part")
        draft.parent.mkdir(exist_ok=True)
        draft.write_text(f"{job.done} {job.total}")
        draft.replace(_note(job))


def _drop_note(job: Job) -> None:
    with suppress(OSError):
        _note(job).unlink()


def _note(job: Job) -> Path:
    return Path(settings.HOME, "progress", str(job.id))
