"""Where uploaded files wait, and where an import reads them."""

import os
import re
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from uuid import UUID

from django.conf import settings

from formats.digest import digest
from formats.text import composed

_LONGEST_NAME = 200
"""In bytes. File systems allow 255."""


def largest_upload() -> int:
    return int(settings.UPLOAD_MEGABYTES) << 20


def fitting_name(name: str) -> str:
    """The same from every browser, and short enough for a file. Its end stays, for the suffix."""
    whole = composed(name).encode()
    if len(whole) > _LONGEST_NAME:
        whole = whole[: _LONGEST_NAME - 30] + b"..." + whole[-27:]
    return whole.decode(errors="ignore")


def place(token: UUID | str) -> Path:
    return _folder() / "waiting" / str(token)


def store(token: UUID, chunks: Iterable[bytes]) -> None:
    """Raises `OSError`, and then leaves nothing behind."""
    path = place(token)
    _folder().mkdir(mode=0o700, parents=True, exist_ok=True)  # A file may hold what is hidden.
    path.parent.mkdir(exist_ok=True)
    try:
        with path.open("xb") as out:
            out.writelines(chunks)
    except OSError:
        path.unlink(missing_ok=True)
        raise


def stored() -> list[Path]:
    return list(_folder().glob("waiting/*"))


@contextmanager
def laid_out(token: str, name: str) -> Iterator[Path]:
    """For one upload at a time. The path follows from the file's name alone.

    An import takes a file at a known path for a new state of the former one, and files in one folder for one
    delivery. So a corrected "links.csv" must come to lie where the first did, and no other file beside it.
    """
    table = _folder() / "read"
    path = table / f"{digest(name) % 16**16:016x}" / name
    shutil.rmtree(table, ignore_errors=True)  # What a worker left when it died.
    try:
        path.parent.mkdir(parents=True)
        try:
            os.link(place(token), path)
        except OSError:  # Not every file system has links.
            shutil.copyfile(place(token), path)
        yield path
    finally:
        shutil.rmtree(table, ignore_errors=True)


def without_folders(text: str) -> str:
    """Where the text names an uploaded file by its path, it gets the name that the archivist knows."""
    return re.sub(re.escape(str(_folder())) + "/read/[0-9a-f]{16}/", "", text)


def _folder() -> Path:
    """Among the stored files, which web processes and workers on several machines share."""
    return Path(settings.MEDIA_ROOT).resolve() / "uploads"
