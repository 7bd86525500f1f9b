"""Clean away uploads that nobody confirmed, and the files that have been imported."""

import logging
import time
from contextlib import suppress
from datetime import datetime, timedelta

from django.db import connections
from django.utils import timezone

from ingest.uploads import shelf, steps
from jobs.models import Upload

logger = logging.getLogger(__name__)

PATIENCE = timedelta(days=3)
"""From the end of a dry run. It outlasts a weekend."""
_TIME_TO_ARRIVE = timedelta(hours=1)
_SECONDS_BETWEEN_ROUNDS = 60


def clean(now: datetime) -> None:
    uploads = Upload.objects.select_related("job")
    for upload in uploads.filter(job__finished__lt=now - PATIENCE, confirmed=False):
        with suppress(steps.Overtaken):
            steps.discard(upload)
    by_place = {shelf.place(upload.token): upload for upload in uploads.defer("job__result")}
    for path in shelf.stored():
        with suppress(FileNotFoundError):
            if owner := by_place.get(path):
                is_spent = _is_spent(owner, now)
            else:  # A file is there before its row.
                is_spent = path.stat().st_mtime < (now - _TIME_TO_ARRIVE).timestamp()
            if is_spent:
                path.unlink()


def _is_spent(upload: Upload, now: datetime) -> bool:
    """An import that failed can be tried again for a while."""
    finished = upload.job.finished
    if not (upload.confirmed and finished):
        return False
    return steps.stage_of(upload) == steps.Stage.IMPORTED or finished < now - PATIENCE


def keep_clean() -> None:
    while True:
        try:
            if shelf.stored():
                clean(timezone.now())
        except Exception:
            logger.exception("Could not clean away old uploads, and will try again")
        finally:
            connections.close_all()
        time.sleep(_SECONDS_BETWEEN_ROUNDS)
