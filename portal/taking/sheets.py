"""Rows of text as CSV and XLSX, such that a spreadsheet program takes no cell for a formula."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

from openpyxl import Workbook
from openpyxl.cell import Cell, WriteOnlyCell
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from formats.tables.sheets import cleaned, escaped

_LONGEST_CELL = 32_767
_WRAPPED = Alignment(vertical="top", wrap_text=True)
# In XLSX, _x0041_ stands for "A".
_LIKE_AN_ESCAPE = re.compile(r"_(?=x[0-9A-Fa-f]{4}_)")


def as_csv(headings: Sequence[str], rows: Iterable[Sequence[str]], delimiter: str) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, quoting=csv.QUOTE_ALL)
    writer.writerow(headings)
    writer.writerows([escaped(cleaned(cell).strip()) for cell in row] for row in rows)
    # Without the byte-order mark, Excel takes the file for Windows-1252.
    return text.getvalue().encode("utf-8-sig")


def as_xlsx(headings: Sequence[str], rows: Iterable[Sequence[str]], widths: Sequence[int]) -> bytes:
    book = Workbook(write_only=True)
    sheet = book.create_sheet()
    sheet.freeze_panes = "A2"
    for number, width in enumerate(widths, 1):
        sheet.column_dimensions[get_column_letter(number)].width = width

    def cell(text: str) -> Cell:
        text = _LIKE_AN_ESCAPE.sub("_x005F_", cleaned(text))
        made = WriteOnlyCell(sheet, text if len(text) <= _LONGEST_CELL else f"{text[: _LONGEST_CELL - 1]}…")
        made.data_type, made.alignment = "s", _WRAPPED
        if escaped(text) != text:
            made.quotePrefix = True  # So that it stays text when someone edits the cell.
        return made

    head = [cell(heading) for heading in headings]
    for heading in head:
        heading.font = Font(bold=True)
    sheet.append(head)
    for row in rows:
        sheet.append([cell(text) if text else None for text in row])
    out = io.BytesIO()
    book.save(out)
    return out.getvalue()
