"""A sheet whose header is known, with its rows parked on disk so that they can be read twice."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import chain, islice
from typing import IO

import msgspec

from formats.problems import Unreadable, Warn
from formats.records import Kept
from formats.tables.header import SEARCHED_ROWS, Column, Header, find_header
from formats.tables.mapping import Mapping
from formats.tables.names import EXACT, EXACT_WITH_HIDDEN
from formats.tables.sheets import Line, Sheet

_encode = msgspec.msgpack.Encoder().encode
_decode = msgspec.msgpack.Decoder(Line).decode
_LIST = re.compile(r"[\n|;]")
# What a spreadsheet makes of a whole number: 1850.0, 410'130.
_WHOLE_NUMBER = re.compile(r"(\d+|\d{1,3}(?:['’]\d{3})+)(?:[.,]0)?")
_PROTECTIVE = re.compile(r"schutz|sperr|geheim|vertraul|prote[cz]|confiden|secret|closure|restrict|embargo")


class Table:
    def __init__(self, sheet: str, header: Header, spool: IO[bytes], warn: Warn) -> None:
        self.sheet, self.header, self.warn, self._spool = sheet, header, warn, spool
        self.columns: dict[str, list[Column]] = defaultdict(list)
        """By field. Those without one are under ""."""
        for column in header.columns:
            self.columns[column.field].append(column)
        self.is_export = EXACT in self.columns
        self.has_hidden = any(column.name == EXACT_WITH_HIDDEN for column in header.columns)
        self.title: list[Line] = []

    def __iter__(self) -> Iterator["Row"]:
        self._spool.seek(0)
        while size := int.from_bytes(self._spool.read(4)):
            yield Row(self, *_decode(self._spool.read(size)))

    def place(self, field: str = "", column: Column | None = None) -> str:
        """What leads a message, after the file and the row."""
        column = column or next(iter(self.columns.get(field, []) if field else []), None)
        parts = [f'sheet "{self.sheet}"' if self.sheet else "", str(column) if column else ""]
        return f"{', '.join(filter(None, parts))}: " if any(parts) else ""


class Row:
    def __init__(self, table: Table, number: int, cells: list[str]) -> None:
        self.table, self.number = table, number
        self.cells: dict[str, list[tuple[Column, str]]] = {}
        """Those that are not empty, by field."""
        columns = table.header.columns
        for at, text in enumerate(cells):
            if text:
                column = columns[at] if at < len(columns) else Column(at, "")
                self.cells.setdefault(column.field, []).append((column, text))

    def __getitem__(self, field: str) -> str:
        return self.cells[field][0][1] if field in self.cells else ""

    def texts(self, field: str) -> list[str]:
        return [text for _, text in self.cells.get(field, [])]

    def items(self, field: str) -> list[str]:
        """Of cells that hold lists. An export parts them by line breaks alone."""
        texts = self.texts(field)
        parts = (text.split("\n") if self.table.is_export else _LIST.split(text) for text in texts)
        return list(dict.fromkeys(filter(None, map(str.strip, chain.from_iterable(parts)))))

    def plain(self, field: str) -> str:
        """Of an id or a year."""
        return plain_number(self[field])

    def kept(self, *fields: str) -> list[Kept]:
        """The cells without a field, and those of `fields`. For staff only: they may be internal remarks."""
        cells = [cell for field in ("", *fields) for cell in self.cells.get(field, [])]
        return [Kept(column.name or str(column), text, internal=True) for column, text in cells]

    def warn(self, field: str, cause: str) -> None:
        self.table.warn(self.number, self.table.place(field) + cause)


def plain_number(text: str) -> str:
    whole = _WHOLE_NUMBER.fullmatch(text)
    return re.sub("['’]", "", whole[1]) if whole else text


def read_table(sheet: Sheet, mapping: Mapping, spool: IO[bytes], warn: Warn) -> Table | list[str]:
    """Without a header, the cells of the first row."""
    head = list(islice(sheet.lines, SEARCHED_ROWS))
    header = find_header(head, mapping)
    if not header:
        return head[0][1] if head else []
    table = Table(sheet.name, header, spool, warn)
    _check_columns(table)
    names = [column.name for column in header.columns]
    for number, cells in chain(head, sheet.lines):
        if number < header.row:
            table.title.append((number, cells))
        elif cells != names:  # A long list may repeat its header on each page.
            if not sheet.name and any(cells[len(names) :]):
                raise Unreadable(
                    f"the row has {len(cells)} cells, and the header {len(names)}."
                    " Put a cell that holds the separator in quotation marks",
                    number,
                )
            packed = _encode((number, cells))
            spool.write(len(packed).to_bytes(4) + packed)
    return table


def _check_columns(table: Table) -> None:
    for field, columns in table.columns.items():
        if field and len(columns) > 1 and field not in table.header.layout.repeatable:
            raise Unreadable(
                f"{table.place(field)}it gives the field {field}, and so does {columns[1]}."
                f' Rename one, or say "{columns[1].name} = keep" in a mapping file',
                table.header.row,
            )
    for column in table.columns.get("", []):
        if _PROTECTIVE.search(column.name.lower()):
            cause = "the column is not known, so it closes nothing. Give its field in a mapping file"
            table.warn(table.header.row, table.place(column=column) + cause)
