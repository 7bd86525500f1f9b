"""An import as a job. A second run finds unchanged what the first one stored."""

from pathlib import Path
from typing import Any

from ingest.options import BadOption, Options
from ingest.progress import Progress
from ingest.run import ingest
from jobs import running

IMPORT = "import"
OUT_OF_REACH = "The worker cannot see these files."


def import_arguments(paths: list[str], options: dict[str, Any]) -> dict[str, Any]:
    present = [[str(Path(path).absolute()), _identity(path)] for path in paths if _identity(path)]
    return {"paths": paths, "folder": str(Path.cwd()), "present": present, "options": options}


def _identity(path: str) -> str:
    """What a path leads to can differ between machines, and for "/dev/stdin" between processes."""
    if Path(path).is_dir():
        return "folder"
    return f"{Path(path).stat().st_size} bytes" if Path(path).is_file() else ""


@running.job_kind(IMPORT)
def _import(
    progress: running.Progress,
    paths: list[str],
    folder: str,
    present: list[list[str]],
    options: dict[str, Any],
) -> dict[str, Any]:
    if [_identity(path) for path, _ in present] != [identity for _, identity in present]:
        raise running.Refused(OUT_OF_REACH)
    found = paths if Path(folder) == Path.cwd() else [str(Path(folder, path)) for path in paths]
    try:
        report = ingest(found, Options(**options), _Told(progress))
    except BadOption as error:
        raise running.Refused(str(error)) from None
    return {"report": report.as_json(), "text": report.as_text()}


class _Told(Progress):
    def __init__(self, tell: running.Progress) -> None:
        self._tell, self._done, self._total = tell, 0.0, 0

    def start(self, total: int) -> None:
        self._total = total

    def advance(self, size: float) -> None:
        self._done += size
        self._tell(int(self._done), self._total)
