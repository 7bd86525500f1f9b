"""The job that tries or imports an uploaded file."""

from typing import Any

from django.utils import timezone

from formats.xmlfile import writable
from history.models import Change
from history.recording import Action
from ingest.files import cause_of
from ingest.tasks import IMPORT, import_arguments
from ingest.uploads import shelf
from jobs import running

UPLOAD = "upload"
GONE = "The worker cannot see the uploaded file. It must share the folder files/ with the web process."


@running.job_kind(UPLOAD)
def _take(progress: running.Progress, token: str, name: str, options: dict[str, Any]) -> Any:
    if not shelf.place(token).is_file():
        raise running.Refused(GONE)
    start = timezone.now()
    try:
        with shelf.laid_out(token, name) as path:
            result = running.perform(IMPORT, progress, import_arguments([str(path)], options))
    except OSError as error:
        raise running.Refused(f"{name}: cannot be read: {cause_of(error)}") from None
    # Uploads take turns, and an import from the command line names no archivist.
    changes = Change.objects.filter(time__gte=start, action=Action.IMPORT, archivist__isnull=False)
    return _for_the_desk(result) | {"change": changes.values_list("id", flat=True).first()}


def _for_the_desk(value: Any) -> Any:
    """Without the server's folders, and without the null characters that PostgreSQL's JSON refuses."""
    if isinstance(value, dict):
        return {_for_the_desk(key): _for_the_desk(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_for_the_desk(item) for item in value]
    return writable(shelf.without_folders(value)) if isinstance(value, str) else value
