"""Tell a file's format by its content."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Any, BinaryIO, cast

from django.conf import settings

from formats import eac, ead, marc, skos, xisadg, xmlfile
from formats.decoding import Utf8Stream
from formats.doctype import SelfContained
from formats.problems import Unreadable, Warn
from ingest import limits, premis, tables, transfers
from ingest.files import InputFile
from ingest.intake import Intake
from ingest.options import Options
from ingest.report import FileReport


@dataclass(frozen=True, slots=True)
class Format:
    name: str
    read: Callable[[BinaryIO, Warn], Iterator[Any]] | None = None
    has_units: bool = False
    """Else `read` yields `DescriptorRecord`s, all of which are held until the file is stored."""
    taken_by: Callable[[Intake, InputFile, FileReport], None] | None = None
    """In place of `read`, where a file is more than a stream of such records."""
    is_held_whole: bool = False
    """Else its reader streams."""

    def take(self, intake: Intake, file: InputFile, report: FileReport) -> None:
        limit = "FILE_MEGABYTES" if self.has_units else "WHOLE_FILE_MEGABYTES"
        limits.check_size(file.size, limit, f"a file in the format {self.name}")
        if self.taken_by:
            self.taken_by(intake, file, report)
        elif read := self.read:
            if self.has_units:
                intake.descriptors.store_waiting()
            with file.open() as stream:
                watched = intake.progress.reading(stream)
                if self.is_held_whole:
                    records = read(watched, report.warn)
                else:
                    records = limits.each_within_limit(lambda counted: read(counted, report.warn), watched)
                (intake.units if self.has_units else intake.descriptors).take(file, report, records)


def _languages() -> list[str]:
    return list(dict.fromkeys([settings.LANGUAGE_CODE[:2], *skos.LANGUAGES]))


_RDF_XML = Format(
    "SKOS", lambda stream, warn: skos.read_rdf_xml(stream, warn, _languages()), is_held_whole=True
)
_TURTLE = Format(
    "SKOS", lambda stream, warn: skos.read_turtle(stream, warn, _languages()), is_held_whole=True
)
_TABLE = Format("table", taken_by=tables.take)
_XML = [
    (xisadg.recognises, Format("xIsadg", xisadg.read, has_units=True)),
    (ead.recognises, Format("EAD", ead.read, has_units=True)),
    (eac.recognises, Format("EAC-CPF", eac.read)),
    (skos.recognises, _RDF_XML),
    (transfers.recognises, Format("eCH-0160", has_units=True, taken_by=transfers.take)),
    (premis.recognises, Format("PREMIS", taken_by=premis.take)),
    (marc.recognises, Format("MARC 21", marc.read)),
]

_KNOWN = "Known formats are xIsadg, EAD, eCH-0160, PREMIS, EAC-CPF, MARCXML, SKOS, CSV and XLSX"
_DATA_SUFFIXES = {".xml", ".rdf", ".ttl", ".nt", ".skos", ".ead", ".zip", *tables.SUFFIXES}
_JSON = re.compile(r'[\[\s]*\{\s*"')
_DTD = re.compile(r"(?>\s+|<!--.*?-->|<\?.*?\?>)*+<!(ELEMENT|ENTITY|ATTLIST)\b", re.DOTALL)
# A PDF, or null bytes in what is not UTF-16 or UTF-32.
_BINARY = re.compile(
    rb"%PDF-|(?!\xff\xfe|\xfe\xff|\0\0\xfe\xff|([^\0]\0){2}|(\0[^\0]){2}).*\0.*\0", re.DOTALL
)


def recognise(file: InputFile, options: Options | None = None) -> Format | None:
    """None for a file that only lies beside the data, such as a README. Else raises `Unreadable`."""
    meant_as_data = file.named or PurePosixPath(file.name).suffix.lower() in _DATA_SUFFIXES
    try:
        return _format_of(file, options or Options())
    except Unreadable:
        if meant_as_data:
            raise
        return None


def _format_of(file: InputFile, options: Options) -> Format:
    if tables.recognises(file, options):
        return _TABLE
    with file.open() as stream:
        if _BINARY.match(stream.read(1024)):
            raise Unreadable(f"not a text file. {_KNOWN}")
    with file.open() as stream:
        head = Utf8Stream(stream).read(1 << 16).decode(errors="replace").lstrip("\ufeff \t\r\n")
    if not head:
        raise Unreadable("the file is empty")
    if skos.looks_like_turtle(head):
        return _TURTLE
    if not head.startswith("<"):
        if file.name.lower().endswith(".zip"):
            raise Unreadable("not a ZIP file")
        if _JSON.match(head):
            raise Unreadable(f"a JSON file, which is not read. {_KNOWN}")
        raise Unreadable(f"neither XML nor Turtle, nor a table with known column names. {_KNOWN}", 1)
    if _DTD.match(head):
        raise Unreadable(f"a DTD, which defines a format and holds no records. {_KNOWN}")
    with file.open() as stream:
        _, root = next(
            xmlfile.events(cast(BinaryIO, SelfContained(stream, lambda line, cause: None)), ("start",))
        )
    for recognises, known in _XML:
        if recognises(str(root.tag)):
            return known
    uri = str(root.tag).rpartition("}")[0].lstrip("{")
    namespace = f' in the namespace "{uri}"' if uri else ""
    raise Unreadable(
        f"unknown root element <{xmlfile.local_name(root)}>{namespace}. {_KNOWN}", root.sourceline
    )
