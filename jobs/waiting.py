"""Have a job done, and wait for it."""

import time
from typing import Any

from django.conf import settings
from django.db import InterfaceError, OperationalError, connection

from jobs import broker, keeper, running
from jobs.models import Job
from jobs.progress import how_far

_TRIES_TO_RECONNECT = 300


def do(
    kind: str, arguments: dict[str, Any], progress: running.Progress | None = None, here: bool = False
) -> Job:
    """By a worker if the archive has a broker of its own and a worker runs, else in this process.

    Returns when the job is over, or postponed.
    """
    for_workers = bool(settings.CELERY_BROKER_URL) and not here and keeper.is_on_duty()
    postponed = Job.objects.filter(kind=kind, arguments=arguments, state=Job.State.WAITING).exclude(error="")
    postponed.delete()  # This job takes its place.
    job = Job.objects.create(kind=kind, arguments=arguments, for_workers=for_workers)
    if for_workers:
        broker.send(job)
    while not (job.is_over or job.error):
        if for_workers:
            _follow(job, progress)
        else:
            _run_here(job, progress)
            job.refresh_from_db()
        done, total = how_far(job)
        if progress and total:
            progress(done, total)
    return job


def _follow(job: Job, progress: running.Progress | None) -> None:
    """One look at a worker's job. The job outlives a restart of the database, and so does this."""
    for _ in range(_TRIES_TO_RECONNECT):
        try:
            time.sleep(0.2)
            if not keeper.is_on_duty():
                _run_here(job, progress)
            job.refresh_from_db()
        except (OperationalError, InterfaceError):
            connection.close()
        else:
            return
    job.error = "The database does not answer. A worker will go on with the job when it is back."


def _run_here(job: Job, progress: running.Progress | None) -> None:
    try:
        running.run(job.id, progress=progress)
    except KeyboardInterrupt:
        Job.objects.filter(id=job.id, finished=None).update(
            state=Job.State.FAILED, error="It was interrupted."
        )
        raise
