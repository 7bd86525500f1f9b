"""Check the files of a SIP against its table of contents."""

from collections.abc import Iterator
from hashlib import new as new_hash

from formats.ech0160.contents import Listed
from formats.ech0160.crosswalk import ALGORITHMS
from formats.ech0160.layout import Names, is_metadata
from formats.problems import Unreadable
from ingest.files import READ_ERRORS, InputFile, cause_of
from ingest.progress import Progress
from ingest.report import FileReport


def checked(
    listing: list[Listed], metadata: InputFile, report: FileReport, progress: Progress
) -> Iterator[tuple[Listed, InputFile | None]]:
    """Each listed file, with its bytes only if they are there and proven right. Warns of all others."""
    present: dict[Names, InputFile] = {}
    for path, member in metadata.package:
        present.setdefault(path, member)
    unlisted = {file.path: path for path, file in metadata.package}
    if listing and not present:
        report.notes.append("its files are not with it, so they are described but not checked or stored")
    for listed in listing:
        file, fault = present.get(listed.path), ""
        if file:
            unlisted.pop(file.path, None)
            fault = _fault(listed, file, progress)
            report.counts["files that fail their check" if fault else "files verified"] += 1
        elif present and not is_metadata(listed.path):
            fault = "is missing"
            report.counts["files missing"] += 1
        if fault:
            report.warn(listed.line, f'the file "{"/".join(listed.path)}" {fault}')
        yield listed, None if fault else file
    for path in unlisted.values():
        report.warn(None, f'the file "{"/".join(path)}" is not in the table of contents; it is not stored')


def _fault(listed: Listed, file: InputFile, progress: Progress) -> str:
    if not listed.checksum:
        return "has no checksum; it is not stored"
    if listed.algorithm not in ALGORITHMS:
        known = ", ".join(ALGORITHMS)
        return f'cannot be checked: "{listed.algorithm}" is none of {known}; it is not stored'
    found = new_hash(ALGORITHMS[listed.algorithm], usedforsecurity=False)
    try:
        with file.open() as stream:
            counted = progress.reading(stream)
            while chunk := counted.read(1 << 20):
                found.update(chunk)
    except (Unreadable, *READ_ERRORS) as error:
        return f"cannot be read: {cause_of(error)}; it is not stored"
    if found.hexdigest() == listed.checksum:
        return ""
    return f"has the {listed.algorithm} checksum {found.hexdigest()}, not {listed.checksum}; it is not stored"
