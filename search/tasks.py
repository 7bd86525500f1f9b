"""The jobs that write the index."""

import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress

from holdings import derivation
from holdings.models import Change
from jobs.keeper import looked_after
from jobs.models import Job
from jobs.running import Postponed, Progress, job_kind
from readingroom import retention
from search import fruitless, indexer
from search.engines import engine
from search.engines.base import Unavailable
from search.layout import UNITS

INDEX, REBUILD = "index", "rebuild"

_SECONDS_BETWEEN_CHECKS = 3.0


@job_kind(INDEX)
def _index(progress: Progress) -> None:
    with _while_available():
        indexer.catch_up(progress)


@job_kind(REBUILD)
def _rebuild(progress: Progress) -> None:
    with _while_available():
        engine().generation(UNITS)  # Before the long work, which each new try would repeat.
        derivation.refresh_all()
        indexer.rebuild(progress)


@contextmanager
def _while_available() -> Iterator[None]:
    try:
        yield
    except Unavailable as cause:
        raise Postponed(str(cause)) from cause


class IndexWatch:
    """The keeper's chore: do what the day has made due, and add a job when the index is behind."""

    def __init__(self) -> None:
        self._checked_at = 0.0

    def __call__(self) -> None:
        is_built = True
        if check_all := time.monotonic() - self._checked_at > _SECONDS_BETWEEN_CHECKS:
            self._checked_at = time.monotonic()
            derivation.release_due()
            retention.forget_due()
            fruitless.forget_due()
            with suppress(Unavailable):
                is_built = indexer.is_built()
        is_behind = not is_built or Change.objects.exists()
        if not is_behind or looked_after().filter(kind__in=[INDEX, REBUILD]).exists():
            return
        last_state = Job.objects.filter(kind=INDEX).order_by("id").values_list("state", flat=True).last()
        if check_all or last_state != Job.State.FAILED:
            Job.objects.create(kind=INDEX)
