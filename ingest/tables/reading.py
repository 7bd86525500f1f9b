"""Tell whether a file is a table, and read its sheets."""

import io
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import partial
from itertools import islice
from pathlib import PurePosixPath
from tempfile import SpooledTemporaryFile
from typing import BinaryIO, cast

from descriptors.models import OwnField
from formats.decoding import CODE_PAGES, Utf8Stream, code_page_of
from formats.problems import Unreadable
from formats.tables import csvfile, workbook
from formats.tables.header import SEARCHED_ROWS, find_header, fitness
from formats.tables.mapping import KEEP, Mapping, key_of, read_mapping
from formats.tables.names import DESCRIPTORS
from formats.tables.sheets import Sheet
from formats.tables.table import Table, read_table
from ingest.files import InputFile
from ingest.options import Options
from ingest.report import FileReport
from ingest.tables.own_columns import fields_by_name

_TEXT_SUFFIXES = (".csv", ".tsv")
SUFFIXES = (*_TEXT_SUFFIXES, ".xlsx", ".xls", ".xlsb", ".ods")

_SAMPLE = 1 << 16
# Some databases leave one at the end of a text.
_STRAY_NULLS = 3
_IN_MEMORY = 16 << 20
_NEEDED = (
    "Units need a column for the title or reference code, descriptors one for the name, and links one each"
    " for the reference code and the descriptor. Rename the columns, or say with --mapping what they hold"
)


def recognises(file: InputFile, options: Options) -> bool:
    with file.open() as stream:
        if workbook.is_workbook(stream):
            return True
    with file.open() as stream:
        head = stream.read(_SAMPLE)
    suffix = PurePosixPath(file.name).suffix.lower()
    try:
        text = Utf8Stream(io.BytesIO(head), "cp1252").read(_SAMPLE)
    except Unreadable:
        return suffix in _TEXT_SUFFIXES
    if not text.strip() or text[:100].count(0) > _STRAY_NULLS or text.lstrip().startswith((b"<", b"%PDF")):
        return False
    return suffix in _TEXT_SUFFIXES or _has_header(text, read_mapping(options.mapping), file.named)


def _has_header(text: bytes, mapping: Mapping, named: bool) -> bool:
    """A README may list the names of columns too, but has no rows to match."""
    try:
        sheet = csvfile.read(io.BytesIO(text), None, partial(fitness, mapping=mapping))
        lines = list(islice(sheet.lines, SEARCHED_ROWS))
    except Unreadable:
        return False
    if not (header := find_header(lines, mapping)):
        return False
    widths = {len(cells) for number, cells in lines if number > header.row}
    return header.known > 1 and (named or widths == {len(header.columns)})


def read_tables(file: InputFile, report: FileReport, mapping: Mapping, spools: ExitStack) -> list[Table]:
    tables, unknown = [], []
    with _sheets(file, report, mapping) as sheets:
        for sheet in sheets:
            spool = spools.enter_context(SpooledTemporaryFile(_IN_MEMORY))  # noqa: SIM115
            table = read_table(sheet, mapping, spool, report.warn)
            if isinstance(table, Table):
                tables.append(table)
                report.notes += _notes(table, mapping)
                if not (table.row_count or table.is_export):
                    report.warn(table.header.row, f"{table.place()}there are no rows below the header")
            elif table:
                place = f'sheet "{sheet.name}": ' if sheet.name else ""
                unknown.append(
                    f'{place}no header was found in "{", ".join(filter(None, table))[:200]}" or below it'
                )
    if not tables:
        raise Unreadable(f"{unknown[0]}. {_NEEDED}" if unknown else "the file has no rows")
    for cause in unknown:
        report.warn(None, f"{cause}, so the sheet is not read")
    present = {key_of(column.name) for table in tables for column in table.header.columns}
    for line, column in (mapping.lines[key] for key in mapping.lines if key not in present):
        report.notes.append(f'it has no column "{column}", which line {line} of the mapping file names')
    return tables


@contextmanager
def _sheets(file: InputFile, report: FileReport, mapping: Mapping) -> Iterator[Iterator[Sheet]]:
    with file.open() as stream, SpooledTemporaryFile(_IN_MEMORY) as spooled:
        # Each step back in a member of a ZIP would unpack it again from its start.
        shutil.copyfileobj(stream, spooled)
        copy = cast(BinaryIO, spooled)
        copy.seek(0)
        if workbook.is_workbook(copy):
            yield workbook.read(copy, report.warn)
            return
        copy.seek(0)
        if code_page := code_page_of(copy):
            report.notes.append(f"it is not UTF-8, and is read as {CODE_PAGES[code_page]}")
        copy.seek(0)
        yield iter([csvfile.read(copy, code_page, partial(fitness, mapping=mapping))])


def _notes(table: Table, mapping: Mapping) -> Iterator[str]:
    if table.title:
        words = " ".join(text for _, cells in table.title for text in cells if text)
        yield f'{table.place()}what stands above the header is not read: "{words[:200]}"'
    if table.totals:
        yield f"{table.place()}row {table.totals[0]} holds totals, and is not read"
    if table.day_order:
        yield f"{table.place()}03/04/1850 and the like are read as {table.day_order}, like its other dates"
    kept = [column.name for column in table.columns.get("", []) if column.name]
    if kept and table.header.layout is DESCRIPTORS:
        own = fields_by_name(OwnField.objects.all())
        kept = [name for name in kept if key_of(name) not in own]
    if unknown := [f'"{name}"' for name in kept if mapping.targets.get(key_of(name)) != KEEP]:
        yield (
            f"{table.place()}as a table of {table.header.layout.name}, it has no field for"
            f" {', '.join(unknown)}. These columns are kept for staff only. --mapping can give them a field"
        )
