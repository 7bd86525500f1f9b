"""The disk: telling that it is full, and room for work in progress that no crash leaves filled."""

import errno
import re
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from tempfile import gettempdir, mkdtemp

from django.conf import settings
from filelock import FileLock, Timeout
from lxml.etree import SerialisationError

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
# Tantivy gives the system's error as text, in two ways.
_IN_TANTIVY = re.compile(rf"(os error|Os {{ code:) ({'|'.join(map(str, _NO_ROOM))})\b")
# SQLite calls only ENOSPC full, and not even that when it grows its shared memory.
_IN_SQLITE = ("SQLITE_FULL", "SQLITE_IOERR_WRITE", "SQLITE_IOERR_SHMSIZE")
# lxml gives only its name, as when openpyxl writes a sheet to a temporary file.
_IN_LXML = ("IO_ENOSPC", "IO_EFBIG")
_IN_POSTGRESQL = "53100"


def lack_of_room(error: BaseException | None) -> str:
    """What to tell the operator, if a full disk or a quota is behind the error."""
    seen = set()
    while error and id(error) not in seen:
        if getattr(error, "sqlstate", "") == _IN_POSTGRESQL:
            return "the disk of the database server is full"
        if (
            getattr(error, "errno", None) in _NO_ROOM
            or getattr(error, "sqlite_errorname", "") in _IN_SQLITE
            or (isinstance(error, SerialisationError) and str(error) in _IN_LXML)
            or (type(error) is ValueError and _IN_TANTIVY.search(str(error)))
        ):
            return f"the disk is full or cannot be written. Make room in {settings.HOME} and {gettempdir()}"
        seen.add(id(error))
        error = error.__cause__ or error.__context__
    return ""


@contextmanager
def scratch_folder() -> Iterator[Path]:
    """In the data folder. If its process is killed, `clear_scratch` removes it."""
    with ExitStack() as stack:
        with _turn():
            folder = Path(mkdtemp(dir=_scratch()))
            stack.enter_context(FileLock(folder / "in-use"))
            stack.callback(shutil.rmtree, folder, ignore_errors=True)
        yield folder


def clear_scratch() -> None:
    if _scratch().exists():
        with _turn():
            for folder in _scratch().glob("*/"):
                with suppress(Timeout, OSError), FileLock(folder / "in-use", timeout=0):
                    shutil.rmtree(folder, ignore_errors=True)


def _scratch() -> Path:
    return Path(settings.HOME, "scratch")


def _turn() -> FileLock:
    """So that no folder is cleared between being made and being locked. It makes the scratch folder."""
    return FileLock(_scratch() / "turn")
