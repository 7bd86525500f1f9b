"""What an archivist does with an upload. Only the dry run that they have seen can be confirmed."""

from collections.abc import Iterable
from enum import StrEnum
from typing import Any

from django.db import transaction

from ingest.uploads import shelf
from ingest.uploads.tasks import UPLOAD
from jobs.models import Job, Upload


class Stage(StrEnum):
    TRYING = "trying"
    TRIED = "tried"
    REFUSED = "refused"
    """The dry run found nothing that could be imported."""
    FAILED = "failed"
    IMPORTING = "importing"
    IMPORTED = "imported"


OPEN = (Stage.TRIED, Stage.REFUSED, Stage.FAILED)
"""The stages at which an upload waits for the archivist."""


class Overtaken(Exception):
    """The upload is no longer as the archivist saw it."""


def stage_of(upload: Upload) -> Stage:
    job = upload.job
    if not job.is_over:
        return Stage.IMPORTING if upload.confirmed else Stage.TRYING
    if job.state == Job.State.FAILED:
        return Stage.FAILED
    if not any(file["status"] == "imported" for file in job.result["report"]["files"]):
        return Stage.REFUSED
    return Stage.IMPORTED if upload.confirmed else Stage.TRIED


def options_of(upload: Upload) -> dict[str, Any]:
    """Those that the archivist chose."""
    options = upload.job.arguments["options"]
    return {name: value for name, value in options.items() if name not in ("dry_run", "archivist_id")}


def receive(name: str, chunks: Iterable[bytes], archivist: Any) -> Upload:
    """Stores the file and starts its dry run. Raises `OSError`."""
    upload = Upload(name=shelf.fitting_name(name), archivist=archivist)
    shelf.store(upload.token, chunks)
    upload.size = shelf.place(upload.token).stat().st_size
    with transaction.atomic():
        _start(upload, {"dry_run": True})
    return upload


def try_again(seen: Upload, options: dict[str, Any]) -> None:
    with transaction.atomic():
        upload = _still(seen, *OPEN)
        upload.confirmed = False
        _start(upload, options | {"dry_run": True})


def confirm(seen: Upload, archivist: Any) -> None:
    with transaction.atomic():
        upload = _still(seen, Stage.TRIED)
        upload.confirmed, upload.archivist = True, archivist
        _start(upload, options_of(upload) | {"archivist_id": archivist.id})


def discard(seen: Upload) -> None:
    """A dry run that is under way holds on to the file until it ends."""
    with transaction.atomic():
        upload = _still(seen, *OPEN, Stage.TRYING)
        upload.delete()
        Job.objects.filter(id=seen.job_id, state=Job.State.WAITING).delete()
    shelf.place(seen.token).unlink(missing_ok=True)


def _still(seen: Upload, *stages: Stage) -> Upload:
    upload = Upload.objects.select_for_update().filter(id=seen.id, job_id=seen.job_id).first()
    if not upload or stage_of(upload) not in stages:
        raise Overtaken
    return upload


def _start(upload: Upload, options: dict[str, Any]) -> None:
    """The keeper finds the job."""
    arguments = {"token": str(upload.token), "name": upload.name, "options": options}
    upload.job = Job.objects.create(kind=UPLOAD, arguments=arguments)
    upload.save()
