"""A tar archive as a ZIP, whose members can be read in any order."""

import posixpath
import re
import shutil
import tarfile
import zipfile
from typing import IO

# gzip, bzip2, xz, or no compression.
_START = re.compile(rb"\x1f\x8b|BZh|\xfd7zXZ|.{257}ustar[\0 ]", re.DOTALL)
# Finding aids unpack to 20 or 30 times their size.
_MOST_GROWTH, _HARMLESS_SIZE = 500, 100 << 20
TOO_MUCH_GROWTH = f"it would unpack to over {_MOST_GROWTH} times its size"


def room_for(packed_size: int) -> int:
    """How much a ZIP or tar archive may unpack to, with all the archives within it."""
    return max(_HARMLESS_SIZE, _MOST_GROWTH * packed_size)


def is_tar(stream: IO[bytes]) -> bool:
    stream.seek(0)
    may_be = _START.match(stream.read(512))
    stream.seek(0)
    return bool(may_be) and tarfile.is_tarfile(stream)


def repack(stream: IO[bytes], out: IO[bytes], room: int | None = None) -> None:
    """Raises `tarfile.TarError`. No member is ever written to the path that it names."""
    room = room_for(stream.seek(0, 2)) if room is None else room
    stream.seek(0)
    with tarfile.open(fileobj=stream, errors="backslashreplace") as tar, zipfile.ZipFile(out, "w") as archive:
        for member in tar:
            if member.isdir():
                continue
            if not (member.isfile() and (content := tar.extractfile(member))):
                raise tarfile.TarError(f'"{member.name}" is a link or a device. Pack the file itself')
            if (room := room - member.size - tarfile.BLOCKSIZE) < 0:
                raise tarfile.TarError(TOO_MUCH_GROWTH)
            with archive.open(posixpath.normpath(member.name), "w", force_zip64=True) as copy:
                shutil.copyfileobj(content, copy)
        _check_end(tar)


def _check_end(tar: tarfile.TarFile) -> None:
    """`tarfile` takes a damaged header for the end, and stops before the checksum of the compression."""
    assert tar.fileobj
    tar.fileobj.seek(tar.offset)
    rest = tar.fileobj.read(_HARMLESS_SIZE)
    if len(rest) < tarfile.BLOCKSIZE or rest.strip(b"\0"):
        raise tarfile.TarError("the tar archive is damaged or cut off")
