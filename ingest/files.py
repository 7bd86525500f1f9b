"""Find the files behind the paths that a user names: in folders and ZIP archives too."""

import lzma
import os
import zipfile
import zlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from hashlib import blake2b, file_digest
from pathlib import Path
from stat import S_ISREG
from typing import Any, BinaryIO, cast

from formats.problems import Unreadable
from formats.text import natural_key
from ingest.zips import OpenZips

READ_ERRORS = (OSError, EOFError, zipfile.BadZipFile, zlib.error, lzma.LZMAError)
"""What reading a damaged file or ZIP member can raise."""

_DEEPEST_ZIP = 3
_OFFICE_PARTS = {"[Content_Types].xml", "mimetype"}


@dataclass(frozen=True, slots=True)
class InputFile:
    name: str
    """As the user would write it. A member of a ZIP is "delivery.zip/folder/file.xml"."""
    path: str
    """The same from wherever the command is run."""
    size: int
    open: Callable[[], BinaryIO]
    named: bool = False
    """The user named this very file, and not only a folder or ZIP that holds it."""

    def digest(self) -> str:
        with self.open() as stream:
            return file_digest(cast(Any, stream), lambda: blake2b(digest_size=16)).hexdigest()


def cause_of(error: Exception) -> str:
    """Of one of `READ_ERRORS`, without the number and path that the system's errors come with."""
    return str(getattr(error, "strerror", None) or error)


def find(paths: Iterable[str | Path], zips: OpenZips) -> list[InputFile]:
    """Each file once. One that cannot be opened is listed too, and says so when it is opened."""
    found: dict[str, InputFile] = {}
    for path in map(Path, paths):
        # Unlike `Path.is_dir`, it does not raise for a path that may not be looked at.
        is_folder = os.path.isdir(path)  # noqa: PTH112
        for file in _in_folder(path) if is_folder else [_on_disk(path, named=True)]:
            for member in _unpacked(file, zips, _DEEPEST_ZIP):
                found.setdefault(member.path, member)
    return list(found.values())


def _in_folder(folder: Path) -> list[InputFile]:
    files: list[InputFile] = []

    def unreadable(error: OSError) -> None:
        files.append(_failing(_printable(error.filename), f"cannot be read: {error.strerror}"))

    seen = set()
    for parent, folders, names in os.walk(folder, onerror=unreadable, followlinks=True):
        seen.add(Path(parent).resolve())
        folders[:] = sorted(
            (name for name in folders if not _is_litter(name) and Path(parent, name).resolve() not in seen),
            key=natural_key,
        )
        names.sort(key=lambda name: (natural_key(name), name))
        files += [_on_disk(Path(parent, name)) for name in names if not _is_litter(name)]
    return files or [_failing(_printable(folder), "the folder holds no files")]


def _is_litter(name: str) -> bool:
    """What operating systems and editors leave beside the real files."""
    return name != ".." and (
        name.startswith((".", "~$")) or name.endswith("~") or name in {"__MACOSX", "Thumbs.db", "desktop.ini"}
    )


def _printable(path: str | Path) -> str:
    return os.fsencode(path).decode(errors="backslashreplace")


def _on_disk(path: Path, named: bool = False) -> InputFile:
    try:
        status = path.stat()
    except FileNotFoundError:
        return _failing(_printable(path), "no such file or folder")
    except OSError as error:
        return _failing(_printable(path), f"cannot be read: {error.strerror}")
    if not S_ISREG(status.st_mode):
        return _failing(_printable(path), "not a regular file")
    opener = cast(Callable[[], BinaryIO], partial(path.open, "rb"))
    return InputFile(_printable(path), _printable(path.resolve()), status.st_size, opener, named)


def _failing(name: str, cause: str) -> InputFile:
    def fail() -> BinaryIO:
        raise Unreadable(cause)

    return InputFile(name, name, 0, fail, named=True)


def _unpacked(file: InputFile, zips: OpenZips, depth: int) -> Iterator[InputFile]:
    try:
        with file.open() as stream:
            is_zip = stream.read(4) in (b"PK\x03\x04", b"PK\x05\x06")
        entries = zips.archive(file.open).infolist() if is_zip else []
    except Unreadable:
        is_zip = False
    except READ_ERRORS as error:
        yield _failing(file.name, f"cannot be read: {cause_of(error)}")
        return
    if not is_zip or any(entry.filename in _OFFICE_PARTS for entry in entries):
        yield file
        return
    members = [
        member
        for member in sorted(entries, key=lambda member: natural_key(member.filename))
        if not (member.filename.endswith("/") or any(map(_is_litter, Path(member.filename).parts)))
    ]
    if not (members and depth):
        too_deep = f"ZIPs within ZIPs are unpacked only {_DEEPEST_ZIP} deep"
        yield _failing(file.name, too_deep if members else "the ZIP holds no files")
        return
    seen: Counter[str] = Counter()
    for member in members:
        # A ZIP can hold two files of one name.
        seen[member.filename] += 1
        repeat = f" ({seen[member.filename]})" if seen[member.filename] > 1 else ""
        name, path = (f"{place}{repeat}/{member.filename}" for place in (file.name, file.path))
        inner = InputFile(name, path, member.file_size, partial(zips.member, file.open, member))
        yield from _unpacked(inner, zips, depth - 1)
