"""Find the files behind the paths that a user names: in folders, ZIP and tar archives too.

An eCH-0160 SIP is found as one file, its `metadata.xml`, which carries all the others.
"""

import lzma
import os
import posixpath
import re
import tarfile
import zipfile
import zlib
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, partial
from hashlib import blake2b, file_digest
from pathlib import Path
from stat import S_ISREG
from typing import Any, BinaryIO, cast

from formats import ech0160
from formats.ech0160 import layout
from formats.ech0160.layout import Names
from formats.problems import Unreadable
from formats.text import natural_key
from ingest.tars import TOO_MUCH_GROWTH, is_tar, room_for
from ingest.zips import OpenZips, name_of

READ_ERRORS = (OSError, EOFError, zipfile.BadZipFile, tarfile.TarError, zlib.error, lzma.LZMAError)
"""What reading a damaged file or ZIP member can raise."""

_DEEPEST_ZIP = 3
_LEAVES_THE_FOLDER = "its path leads out of the archive that holds it. Pack it anew, with a relative path"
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
    package: Sequence[tuple[Names, "InputFile"]] = field(default=(), compare=False)
    """The other files of the SIP whose metadata this is, each with its path in the SIP."""

    @property
    def whole_size(self) -> int:
        return self.size + sum(file.size for _, file in self.package)

    def digest(self) -> str:
        with self.open() as stream:
            return file_digest(cast(Any, stream), lambda: blake2b(digest_size=16)).hexdigest()


def cause_of(error: Exception) -> str:
    """Of one of `READ_ERRORS`, without the number and path that the system's errors come with."""
    return str(getattr(error, "strerror", None) or error)


def find(paths: Iterable[str | Path], zips: OpenZips) -> list[InputFile]:
    """Each file once. One that cannot be opened is listed too, and says so when it is opened."""
    found: dict[str, InputFile] = {}
    sips = cache(_sip_in)
    for path in map(Path, paths):
        for file in _behind(path, sips):
            room = _Room(room_for(file.size))
            members = list(_unpacked(file, zips, _DEEPEST_ZIP, room))
            for member in members if room.left >= 0 else [_failing(file.name, TOO_MUCH_GROWTH)]:
                found.setdefault(member.path, member)
    return list(found.values())


def _behind(path: Path, sip_in: Callable[[Path], InputFile | None]) -> list[InputFile]:
    # Unlike `Path.resolve` and `Path.is_dir`, these do not raise for a loop or a path that is barred.
    real, is_folder = Path(os.path.realpath(path)), os.path.isdir(path)  # noqa: PTH112
    for part in [*reversed(real.parents), real]:
        if layout.is_part(part.name) and (sip := sip_in(part.parent)):
            if real == part or _printable(real) == sip.path:
                return [sip if is_folder else replace(sip, name=_printable(path))]
            cause = f"it is part of the SIP in {_printable(part.parent)}, and is imported only with it"
            return [_failing(_printable(path), cause)]
    return _in_folder(path) if is_folder else [_on_disk(path, named=True)]


def _in_folder(folder: Path) -> list[InputFile]:
    files: list[InputFile] = []

    def unreadable(error: OSError) -> None:
        files.append(_failing(_printable(error.filename), f"cannot be read: {error.strerror}"))

    seen = set()
    for parent, folders, names in os.walk(folder, onerror=unreadable, followlinks=True):
        seen.add(Path(parent).resolve())
        if any(map(layout.is_part, folders)) and (sip := _sip_in(Path(parent))):
            files.append(sip)
            folders[:] = [name for name in folders if not layout.is_part(name)]
        folders[:] = sorted(
            (name for name in folders if not _is_litter(name) and Path(parent, name).resolve() not in seen),
            key=natural_key,
        )
        names.sort(key=lambda name: (natural_key(name), name))
        files += [_on_disk(Path(parent, name)) for name in names if not _is_litter(name)]
    return files or [_failing(_printable(folder), "the folder holds no files")]


def _sip_in(folder: Path) -> InputFile | None:
    try:
        parts = sorted(path for path in folder.iterdir() if layout.is_part(path.name))
        headers = [path for path in parts if path.name.lower() == layout.HEADER and path.is_dir()]
        metadata = [path for header in headers for path in header.iterdir() if layout.is_metadata(path.parts)]
    except OSError:
        return None
    if not (metadata and _may_be_sip(file := _on_disk(metadata[0], named=True))):
        return None
    package = []
    for part in parts:
        inside = folder.resolve() / part.name
        for parent, _, names in os.walk(part):
            for path in (Path(parent, name) for name in sorted(names)):
                # What a link leads to is not the SIP's to hand over, and would be served to the public.
                is_inside = Path(os.path.realpath(path)).is_relative_to(inside)
                inner = _on_disk(path) if is_inside else _failing(_printable(path), "it lies outside the SIP")
                if path != metadata[0]:
                    package.append((layout.names_of(_printable(path.relative_to(folder))), inner))
    return replace(file, package=package)


def _may_be_sip(file: InputFile) -> bool:
    """Also if it cannot be read: the content of a damaged SIP is no data of its own either."""
    return is_sip(file) is not False


def is_sip(file: InputFile) -> bool | None:
    """None for what cannot be read as XML."""
    try:
        with file.open() as stream:
            return ech0160.recognises(ech0160.root_tag(stream))
    except (Unreadable, *READ_ERRORS):
        return None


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


@dataclass(slots=True)
class _Room:
    left: int
    """The bytes that the archives within one file may still unpack to."""


def _unpacked(file: InputFile, zips: OpenZips, depth: int, room: _Room) -> Iterator[InputFile]:
    if room.left < 0:
        return
    try:
        with file.open() as stream:
            is_zip = stream.read(4) in (b"PK\x03\x04", b"PK\x05\x06") or is_tar(stream)
        entries = zips.archive(file.open, room.left).infolist() if is_zip else []
    except Unreadable:
        is_zip = False
    except READ_ERRORS as error:
        yield _failing(file.name, f"cannot be read: {cause_of(error)}")
        return
    if not is_zip or any(entry.filename in _OFFICE_PARTS for entry in entries):
        yield file
        return
    # Python unpacks no more of a member than its entry states.
    room.left -= sum(entry.file_size for entry in entries)
    if room.left < 0:
        return
    members = _packaged(list(_members(file, entries, zips)))
    if not (members and depth):
        too_deep = f"ZIPs within ZIPs are unpacked only {_DEEPEST_ZIP} deep"
        yield _failing(file.name, too_deep if members else "the ZIP holds no files")
        return
    for member in members:
        yield from _unpacked(member, zips, depth - 1, room)


def _members(
    file: InputFile, entries: list[zipfile.ZipInfo], zips: OpenZips
) -> Iterator[tuple[Names, InputFile]]:
    seen: Counter[str] = Counter()
    for entry in sorted(entries, key=lambda entry: natural_key(entry.filename)):
        inner = name_of(entry)
        if inner.endswith(("/", "\\")):
            continue
        # A ZIP can hold two files of one name.
        seen[inner] += 1
        repeat = f" ({seen[inner]})" if seen[inner] > 1 else ""
        name, path = (f"{place}{repeat}/{inner}" for place in (file.name, file.path))
        member = InputFile(name, path, entry.file_size, partial(zips.member, file.open, entry))
        yield layout.names_of(inner), _failing(name, _LEAVES_THE_FOLDER) if _leads_out(inner) else member


def _leads_out(name: str) -> bool:
    """Nothing is ever unpacked to its path. But other programs would, so the archivist should know."""
    path = posixpath.normpath(name.replace("\\", "/"))
    return path.split("/")[0] in ("..", "") or bool(re.match("[A-Za-z]:/", path))


def _packaged(members: list[tuple[Names, InputFile]]) -> list[InputFile]:
    """Without litter, and with the parts of each SIP gathered in its metadata."""
    sips = {path[:-2]: file for path, file in members if layout.is_metadata(path) and _may_be_sip(file)}
    packages: dict[Names, list[tuple[Names, InputFile]]] = {top: [] for top in sips}
    files = []
    for path, file in members:
        top = layout.top_folder(path, sips)
        if top is not None and file is not sips[top]:
            packages[top].append((path[len(top) :], file))
        elif not any(map(_is_litter, path)):
            files.append(file if top is None else replace(file, package=packages[top]))
    return files
