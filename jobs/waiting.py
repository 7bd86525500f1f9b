"""Have a job done, and wait for it."""

import time
from typing import Any

from django.conf import settings

from jobs import broker, keeper, running
from jobs.models import Job


def do(
    kind: str, arguments: dict[str, Any], progress: running.Progress | None = None, here: bool = False
) -> Job:
    """By a worker if the archive has a broker of its own and a worker runs, else in this process.

    Returns when the job is over, or postponed.
    """
    for_workers = bool(settings.CELERY_BROKER_URL) and not here and keeper.is_on_duty()
    job = Job.objects.create(kind=kind, arguments=arguments, for_workers=for_workers)
    if for_workers:
        broker.send(job)
    while not (job.is_over or job.error):
        if for_workers and keeper.is_on_duty():
            time.sleep(0.2)
        else:
            _run_here(job, progress)
        job.refresh_from_db()
        if progress and job.total:
            progress(job.done, job.total)
    return job


def _run_here(job: Job, progress: running.Progress | None) -> None:
    try:
        running.run(job.id, progress=progress)
    except KeyboardInterrupt:
        Job.objects.filter(id=job.id, finished=None).update(
            state=Job.State.FAILED, error="It was interrupted."
        )
        raise
