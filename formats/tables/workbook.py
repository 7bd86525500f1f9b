"""The rows of an XLSX file, as the spreadsheet shows them."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from datetime import date, datetime
from typing import IO, Any, BinaryIO, cast

from lxml import etree
from openpyxl import load_workbook
from openpyxl.utils import get_column_letter, range_boundaries
from openpyxl.utils.escape import unescape

from formats import xmlfile
from formats.problems import Unreadable, Warn
from formats.tables.sheets import Line, Sheet, cell_text

_MAIN = "{http://schemas.openxmlformats.org/spreadsheetml/2006/main}"
# Real workbooks unpack to 10 or 20 times their size.
_MOST_GROWTH, _HARMLESS_SIZE = 200, 20 << 20
_FIXED_DIGITS = re.compile(r"(0+)(?:\.(0+))?")
_NOT_A_PLACEHOLDER = re.compile(r'"[^"]*"|\[[^\]]*\]|\\.')
_SAVE_ANEW = "Save it as XLSX or CSV"


def is_workbook(stream: BinaryIO) -> bool:
    """Raises `Unreadable` for the spreadsheet formats that are not read."""
    head = stream.read(4)
    if head == b"\xd0\xcf\x11\xe0":
        raise Unreadable(f"an old Office file such as .xls, or one with a password. {_SAVE_ANEW}")
    if head != b"PK\x03\x04":
        return False
    with zipfile.ZipFile(stream) as archive:
        parts = archive.namelist()
        if "mimetype" in parts and b"spreadsheet" in archive.open("mimetype").read(100):
            raise Unreadable(f"an OpenDocument spreadsheet (.ods). {_SAVE_ANEW}")
        if "xl/workbook.bin" in parts:
            raise Unreadable(f"a binary workbook (.xlsb). {_SAVE_ANEW}")
        return "xl/workbook.xml" in parts


def read(stream: BinaryIO, warn: Warn) -> Iterator[Sheet]:
    """Read each sheet to its end before asking for the next."""
    _check_parts(stream)
    with _damage():
        workbook = load_workbook(stream, read_only=True, data_only=True, keep_links=False)
    with closing(workbook):
        for sheet in workbook.worksheets:
            if sheet.sheet_state == "visible":
                yield Sheet(sheet.title, _lines(sheet, warn))
            else:
                warn(None, f'sheet "{sheet.title}" is hidden, and is not read')


def _check_parts(stream: BinaryIO) -> None:
    """Before openpyxl, which would unpack any size and expand any entity."""
    with zipfile.ZipFile(stream) as archive:
        parts = archive.infolist()
        size = sum(part.file_size for part in parts)
        if size > max(_HARMLESS_SIZE, _MOST_GROWTH * stream.seek(0, 2)):
            raise Unreadable(f"it would unpack to {size >> 20:,} MB, far more than a workbook of its size")
        for part in parts:
            with archive.open(part) as content:
                if _has_doctype(content):
                    raise Unreadable(f"its part {part.filename} has a DTD, which no spreadsheet writes")


def _has_doctype(content: IO[bytes]) -> bool:
    with suppress(etree.XMLSyntaxError):  # A picture, or a fault that openpyxl will find.
        for _, root in etree.iterparse(content, events=("start",), resolve_entities=False, recover=True):
            return bool(root.getroottree().docinfo.doctype)
    return False


@contextmanager
def _damage() -> Iterator[None]:
    try:
        with warnings.catch_warnings(action="ignore"):  # Of styles and extensions, which hold no data.
            yield
    except (KeyError, ValueError, TypeError, IndexError, OverflowError, SyntaxError) as error:
        raise Unreadable(
            f"the workbook is damaged ({error}). Open it in a spreadsheet. {_SAVE_ANEW}"
        ) from None


def _lines(sheet: Any, warn: Warn) -> Iterator[Line]:
    sheet.reset_dimensions()  # Many programs state them wrongly.
    with _damage():
        merged = _merged_downwards(sheet)
        running: dict[int, tuple[int, str]] = {}
        for number, row in enumerate(sheet.iter_rows(), 1):
            cells = ["" if cell.value is None else _text(cell.value, cell.number_format) for cell in row]
            for cell in row:
                if cell.data_type == "e":
                    place = f'sheet "{sheet.title}", column {get_column_letter(cell.column)}'
                    warn(number, f"{place}: the cell shows the error {cell.value}")
            has_own_text = any(cells)
            for at, last in merged.get(number, []):
                running[at] = last, cells[at] if at < len(cells) else ""
            running = {at: run for at, run in running.items() if run[0] >= number}
            for at, (_, text) in running.items():
                cells += [""] * (at + 1 - len(cells))
                cells[at] = text
            if has_own_text:
                yield number, cells


def _merged_downwards(sheet: Any) -> dict[int, list[tuple[int, int]]]:
    """By first row: the column and last row of each. Also refuses a formula without a result."""
    merged: dict[int, list[tuple[int, int]]] = {}
    with sheet._get_source() as source:
        tags = [_MAIN + name for name in ("f", "row", "mergeCell")]
        for _, node in xmlfile.events(cast(BinaryIO, source), ("end",), tags):
            if node.tag == f"{_MAIN}mergeCell":
                column, first, _, last = cast(tuple[int, ...], range_boundaries(node.get("ref", "")))
                merged.setdefault(first, []).append((column - 1, last))
            elif node.tag == f"{_MAIN}row":
                for cell in node.iterfind(f"{_MAIN}c[{_MAIN}f]"):
                    if not (cell.findtext(f"{_MAIN}v") or cell.get("t") == "str"):
                        raise Unreadable(
                            f'sheet "{sheet.title}", cell {cell.get("r")}: the formula has no stored result.'
                            " Open the file in a spreadsheet, and save it",
                            int(node.get("r", 0)) or None,
                        )
                node.clear()
    return merged


def _text(value: object, number_format: str | None) -> str:
    match value:
        case bool():
            return str(value).lower()
        case int() | float():
            # A code such as 007 or 1.10 is a number that only its format keeps whole.
            if fixed := _FIXED_DIGITS.fullmatch(number_format or ""):
                decimals = len(fixed[2] or "")
                shown = f"{value:0{len(fixed[0])}.{decimals}f}"
                if float(shown) == value:
                    return shown
            return str(int(value)) if value == int(value) else f"{value:.15g}"
        case datetime() | date():
            shown = _NOT_A_PLACEHOLDER.sub("", number_format or "d").lower()
            return value.isoformat()[: 10 if "d" in shown else 7 if "m" in shown else 4]
    return cell_text(unescape(str(value)))
