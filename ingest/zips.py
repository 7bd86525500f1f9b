"""Keeps the ZIP archives open whose members are being read, and no more."""

import shutil
import zipfile
from collections.abc import Callable
from contextlib import ExitStack, suppress
from tempfile import SpooledTemporaryFile
from typing import IO, BinaryIO, cast

from formats.problems import Unreadable
from ingest import tars

Opener = Callable[[], BinaryIO]

# A delivery may hold more ZIPs than a process may have files open.
_MOST_OPEN = 8
_SAYS_UTF8 = 0x800


class OpenZips:
    def __init__(self) -> None:
        self._open: dict[Opener, tuple[zipfile.ZipFile, ExitStack]] = {}
        self._rooms: dict[Opener, int | None] = {}

    def archive(self, opener: Opener, room: int | None = None) -> zipfile.ZipFile:
        """`room` limits a tar archive, which has to be unpacked before its members are known."""
        room = self._rooms.setdefault(opener, room)
        entry = self._open.pop(opener, None) or _opened(opener, room)
        self._open[opener] = entry
        if len(self._open) > _MOST_OPEN:
            self._open.pop(next(iter(self._open)))[1].close()
        return entry[0]

    def member(self, opener: Opener, member: zipfile.ZipInfo) -> BinaryIO:
        try:
            return cast(BinaryIO, self.archive(opener).open(member))
        except (NotImplementedError, ValueError) as error:
            raise Unreadable(f"cannot be unpacked: {error}") from None
        except RuntimeError:
            raise Unreadable("cannot be unpacked: it has a password") from None

    def close(self) -> None:
        while self._open:
            self._open.popitem()[1][1].close()


def name_of(member: zipfile.ZipInfo) -> str:
    """Many tools write UTF-8 without saying so, and Python then reads the code page of DOS."""
    if not member.flag_bits & _SAYS_UTF8:
        with suppress(UnicodeError):
            return member.filename.encode("cp437").decode()
    return member.filename


def _opened(opener: Opener, room: int | None) -> tuple[zipfile.ZipFile, ExitStack]:
    with ExitStack() as files:
        stream: IO[bytes] = files.enter_context(opener())
        if isinstance(stream, zipfile.ZipExtFile):
            # Each step back in a ZIP within a ZIP would unpack it again from its start.
            packed, stream = stream, files.enter_context(SpooledTemporaryFile(max_size=4 << 20))
            shutil.copyfileobj(packed, stream)
        if tars.is_tar(stream):
            tar, stream = stream, files.enter_context(SpooledTemporaryFile(max_size=4 << 20))
            tars.repack(tar, stream, room)
        try:
            return zipfile.ZipFile(stream), files.pop_all()
        except (NotImplementedError, ValueError) as error:
            raise zipfile.BadZipFile(error) from None
