"""Hand the files of a SIP to `preservation`, and name each that is wrong, missing or not listed."""

from collections.abc import Iterator
from functools import partial
from typing import BinaryIO

from formats.ech0160.contents import Listed
from formats.ech0160.layout import METADATA
from formats.problems import Unreadable
from holdings.models import Source
from ingest.files import READ_ERRORS, InputFile
from ingest.progress import Progress
from ingest.report import FileReport
from preservation.packages import PackageFile, store_files


def take_files(
    source: Source,
    listing: list[Listed],
    metadata: InputFile,
    report: FileReport,
    progress: Progress,
    dry_run: bool,
) -> None:
    lines = {}
    for listed, file in _paired(listing, metadata, report):
        opener = partial(_opened, file, progress) if file else None
        path, name = "/".join(listed.path), listed.original_name or listed.name
        lines[PackageFile(listed.key, path, name, listed.checksum, listed.algorithm, opener)] = listed.line
    receipt = store_files(source, lines, dry_run, (Unreadable, *READ_ERRORS))
    for faulty, cause in receipt.faults:
        report.warn(lines[faulty], f'the file "{faulty.path}": {cause}')
    report.counts["files listed"] = receipt.listed
    if metadata.package:
        report.counts.update({"files verified": receipt.verified, "files stored": receipt.stored})


def _paired(
    listing: list[Listed], metadata: InputFile, report: FileReport
) -> Iterator[tuple[Listed, InputFile | None]]:
    # Of two members of a ZIP with one name, the first counts.
    present = dict(reversed(metadata.package))
    unlisted = {file.path: path for path, file in metadata.package}
    if listing and not present:
        report.notes.append("its files are not with it, so they are only described")
    for listed in listing:
        if (path := listed.path) == METADATA:  # It cannot hold its own checksum.
            continue
        if file := present.get(path):
            unlisted.pop(file.path, None)
        elif present:
            report.warn(listed.line, f'the file "{"/".join(path)}" is missing')
        yield listed, file
    for path in unlisted.values():
        report.warn(None, f'the file "{"/".join(path)}" is not in the table of contents, and is not stored')


def _opened(file: InputFile, progress: Progress) -> BinaryIO:
    """It is opened once, to be read whole."""
    progress.passing(file)
    return file.open()
