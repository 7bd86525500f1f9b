"""The jobs that write the index."""

import time
from collections.abc import Callable
from contextlib import suppress

from holdings import derivation
from holdings.models import Change
from jobs.models import UNFINISHED, Job
from jobs.running import Postponed, Progress, job_kind
from search import indexer
from search.engines.base import Unavailable

INDEX, REBUILD = "index", "rebuild"

_SECONDS_BETWEEN_CHECKS = 3.0


@job_kind(INDEX)
def _index(progress: Progress) -> None:
    _while_available(indexer.catch_up, progress)


@job_kind(REBUILD)
def _rebuild(progress: Progress) -> None:
    derivation.refresh_all()
    _while_available(indexer.rebuild, progress)


def _while_available(work: Callable[[Progress], None], progress: Progress) -> None:
    try:
        work(progress)
    except Unavailable as cause:
        raise Postponed(str(cause)) from cause


class IndexWatch:
    """The keeper's chore: show what closure no longer hides, and add a job when the index is behind."""

    def __init__(self) -> None:
        self._checked_at = 0.0

    def __call__(self) -> None:
        is_behind, check_all = (
            Change.objects.exists(),
            time.monotonic() - self._checked_at > _SECONDS_BETWEEN_CHECKS,
        )
        if check_all:
            self._checked_at = time.monotonic()
            derivation.release_due()
            with suppress(Unavailable):
                is_behind = is_behind or not indexer.is_built()
        if not is_behind or Job.objects.filter(kind__in=[INDEX, REBUILD], state__in=UNFINISHED).exists():
            return
        last_state = Job.objects.filter(kind=INDEX).order_by("id").values_list("state", flat=True).last()
        if check_all or last_state != Job.State.FAILED:
            Job.objects.create(kind=INDEX)
