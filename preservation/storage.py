"""The bytes of files, in Django's default storage and named by their SHA-256.

A storage knows no transactions. So bytes are written before the commit and removed only after it, and a
marker says when some may have been left that nothing refers to.
"""

import hashlib
import shutil
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

from django.conf import settings
from django.core.files import File
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.db import transaction
from django.dispatch import Signal

from holdings.bulk import batches
from holdings.disk import scratch_folder
from holdings.locks import Busy, changing_archive, exclusive
from preservation.models import DigitalObject

LOCK = "stored-files"
"""While it is held, no bytes are removed."""
_MARKER = "unswept"

removing = Signal()
"""Sent before bytes are removed. Each receiver returns the hashes that have to stay."""


@dataclass(frozen=True, slots=True)
class Received:
    sha256: str
    size: int
    checksum: str


class _Movable(File):
    """The storage in the data folder then moves it into place, so that no half of a file is ever there."""

    def temporary_file_path(self) -> str:
        return str(self.name)


def receive(stream: IO[bytes], algorithm: str = "sha256", expected: str = "", keep: bool = True) -> Received:
    """In one pass. The bytes are kept unless their checksum is not the one `expected`."""
    digests, size = {name: hashlib.new(name, usedforsecurity=False) for name in {"sha256", algorithm}}, 0
    with _scratch_file() if keep else nullcontext() as copy:
        while chunk := stream.read(1 << 20):
            size += len(chunk)
            for digest in digests.values():
                digest.update(chunk)
            if copy:
                copy.write(chunk)
        received = Received(digests["sha256"].hexdigest(), size, digests[algorithm].hexdigest())
        if copy and expected in ("", received.checksum) and not has(received.sha256):
            copy.flush()
            default_storage.save(_name(received.sha256), _Movable(copy))
    return received


def has(sha256: str) -> bool:
    return bool(sha256) and default_storage.exists(_name(sha256))


def path_of(sha256: str) -> str:
    return default_storage.path(_name(sha256))


def previews_folder(sha256: str) -> Path:
    """For pictures that are made of a file. They go when it does."""
    return Path(settings.HOME, "previews", _name(sha256))


def opened(sha256: str) -> File:
    return default_storage.open(_name(sha256))


@contextmanager
def receiving() -> Iterator[None]:
    """Around `receive`, in a transaction. If that is rolled back, the next one to commit clears up."""
    was_marked = _mark()
    yield
    transaction.on_commit(sweep if was_marked else lambda: default_storage.delete(_MARKER), robust=True)


def release(hashes: Collection[str]) -> None:
    """After the commit, remove those that no object has any more."""
    if hashes:
        transaction.on_commit(lambda: _remove_unused(hashes), robust=True)


def sweep() -> None:
    """Remove all bytes that no object has."""
    if default_storage.exists(""):
        default_storage.delete(_MARKER)
        folders = default_storage.listdir("")[0]
        _remove_unused(name for folder in folders for name in default_storage.listdir(folder)[1])


def _remove_unused(hashes: Iterable[str]) -> None:
    try:
        # As the writer, since an import that has not committed yet may count on these bytes.
        with exclusive(LOCK, wait=0), changing_archive():
            staying = {sha256 for _, kept in removing.send(None) for sha256 in kept or ()}
            for batch in batches(hashes):
                used = DigitalObject.objects.filter(stored__in=batch).values_list("stored", flat=True)
                for sha256 in set(batch) - set(used) - staying:
                    default_storage.delete(_name(sha256))
                    shutil.rmtree(previews_folder(sha256), ignore_errors=True)
    except Busy:
        _mark()


def _mark() -> bool:
    """Returns whether the marker was there already."""
    if not (was_marked := default_storage.exists(_MARKER)):
        default_storage.save(_MARKER, ContentFile(b""))
    return was_marked


def _name(sha256: str) -> str:
    return f"{sha256[:2]}/{sha256}"


@contextmanager
def _scratch_file() -> Iterator[Any]:
    with (
        scratch_folder() as folder,
        Path(folder, "copy").open("w+b") as copy,
    ):
        yield copy
