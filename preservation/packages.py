"""The files of a transfer: verify them, keep them, and tie them to the transfer's units.

    with changing_archive(), files_to_follow():
        source = intake.units.take(file, report, units, digest)
        if source:
            receipt = store_files(source, files, dry_run=intake.options.dry_run)
    for file, cause in receipt.faults:
        report.warn(line_of(file), f"{file.path}: {cause}")

Call it last in the transaction, and each time the transfer is imported, also when its units are unchanged.
`files` are all that the transfer lists. Those that it no longer lists go.

A unit gets a file through a value of `arrangement`, as KOST's crosswalk writes it. The attribute `xpointer`
is "premis.xml#xpointer(X)", where X is the `PackageFile.id`: the SHA-1 of the SIP's `datei/@id`. A part
without a key holds the file's `path`, which decides where X fits several files, or is empty. A part whose
`origin` names `originalName` holds the original path. Parts with the keys `version`, `repraesentation`,
`information` and `reihung` are shown with the file.

A file without `open` keeps the bytes that an earlier import stored, as long as its checksum is the same.
Saying that a file is missing is the caller's job. Bytes that do not fit their checksum are not kept.
"""

import hashlib
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, nullcontext
from contextvars import ContextVar
from dataclasses import dataclass, field
from typing import BinaryIO

from formats.premis.records import Fixity, Identifier, ObjectRecord, Storage
from holdings.locks import changing_archive
from holdings.models import Source
from preservation import objects, storage, ties
from preservation.models import DigitalObject, Package, Pairing

_TO_FOLLOW = ContextVar("files_to_follow", default=False)


@dataclass(frozen=True, slots=True)
class PackageFile:
    id: str
    path: str
    """Within the package, with the file's name at its end. The file keeps its address by this."""
    original_name: str = ""
    checksum: str = ""
    algorithm: str = ""
    """Such as "MD5" or "SHA-256"."""
    open: Callable[[], BinaryIO] | None = None
    """What it or the stream raises goes to the caller, unless it is among `store_files`' `read_errors`."""


@dataclass(slots=True)
class Receipt:
    listed: int = 0
    verified: int = 0
    """The files that were read now, and fit their checksum."""
    stored: int = 0
    """The files whose bytes the archive has, from now or from before. In a dry run, would have."""
    faults: list[tuple[PackageFile, str]] = field(default_factory=list)


@contextmanager
def files_to_follow() -> Iterator[None]:
    """The units that are imported meanwhile look for their files only in `store_files`."""
    token = _TO_FOLLOW.set(True)
    try:
        yield
    finally:
        _TO_FOLLOW.reset(token)


def are_files_to_follow() -> bool:
    return _TO_FOLLOW.get()


def store_files(
    source: Source,
    files: Iterable[PackageFile],
    dry_run: bool = False,
    read_errors: tuple[type[Exception], ...] = (),
) -> Receipt:
    """`read_errors` make a fault of one file, and do not stop the others."""
    files = list(files)
    receipt = Receipt(len(files))
    writes = not dry_run and any(file.open for file in files)
    with changing_archive(), storage.receiving() if writes else nullcontext():
        package = _package_of(source)
        earlier = {item.identity: item for item in package.digital_objects.exclude(stored="")}
        listed = {}
        for identity, file in zip(objects.distinct(file.path for file in files), files, strict=True):
            record, stored = _described(file, earlier.get(identity))
            try:
                if received := _received(file, receipt, keep=writes):
                    record.size, stored = received.size, received.sha256
            except read_errors as error:
                receipt.faults.append((file, f"cannot be read: {getattr(error, 'strerror', None) or error}"))
            receipt.stored += bool(stored)
            listed[identity] = (record, stored)
        objects.write(package, listed)
        ties.settle_source(source)
    return receipt


def _package_of(source: Source) -> Package:
    package = Package.objects.filter(is_transfer=True, pairings__source=source).first()
    if not package:
        package = Package.objects.create(is_transfer=True)
        Pairing.objects.create(package=package, source=source)
    package.path = source.path
    package.save()
    return package


def _described(file: PackageFile, earlier: DigitalObject | None) -> tuple[ObjectRecord, str]:
    """With the bytes that are stored for it already."""
    record = ObjectRecord(
        identifiers=[Identifier(file.id, "eCH-0160")],
        original_name=file.original_name or file.path,
        fixity=[Fixity(file.checksum.strip().lower(), file.algorithm)] if file.checksum.strip() else [],
        storage=[Storage(file.path, "package")],
    )
    if not earlier or earlier.record.fixity != record.fixity:
        return record, ""
    record.size = earlier.record.size
    return record, earlier.stored


def _received(file: PackageFile, receipt: Receipt, keep: bool) -> storage.Received | None:
    if not file.open:
        return None
    algorithm, expected = re.sub(r"[\s_-]", "", file.algorithm.lower()), file.checksum.strip().lower()
    if algorithm not in hashlib.algorithms_guaranteed or algorithm.startswith("shake") or not expected:
        cause = f'the algorithm "{file.algorithm}" is unknown' if expected else "it has no checksum"
        receipt.faults.append((file, f"kept, but not verified: {cause}"))
        algorithm, expected = "sha256", ""
    with file.open() as stream:
        received = storage.receive(stream, algorithm, expected, keep)
    if expected and received.checksum != expected:
        cause = f"wrong checksum: its {file.algorithm} is {received.checksum}, not {expected}"
        receipt.faults.append((file, cause))
        return None
    receipt.verified += bool(expected)
    return received
