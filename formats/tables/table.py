"""A sheet whose header is known, with its rows parked on disk so that they can be read twice."""

import re
from collections import defaultdict
from collections.abc import Iterator
from itertools import chain, islice
from typing import IO

import msgspec

from formats.problems import Unreadable, Warn
from formats.records import Kept
from formats.tables import totals
from formats.tables.day_order import DayOrder, order_of
from formats.tables.header import SEARCHED_ROWS, Column, Header, find_header
from formats.tables.mapping import Mapping
from formats.tables.names import EXACT, EXACT_WITH_HIDDEN
from formats.tables.sheets import Line, Sheet

_encode = msgspec.msgpack.Encoder().encode
_decode = msgspec.msgpack.Decoder(Line).decode
_LIST = re.compile(r"[\n|;]")
# What a spreadsheet makes of a whole number: 1850.0, 410'130.
_WHOLE_NUMBER = re.compile(r"(\d+|\d{1,3}(?:['’]\d{3})+)(?:[.,]0)?")
_RULE = re.compile(r"[-–—_=:]*")
# What comes along unseen when text is pasted, and would make two names or codes differ.
_UNSEEN = re.compile("[\u00a0\u202f\u00ad\u200b\ufeff]")
_DATE_FIELDS = ("dates", "start", "end", "closure_end")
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
        self.totals: Line | None = None
        self.day_order: DayOrder | None = None
        self.row_count = 0

    def add(self, line: Line) -> None:
        """Not while the rows are being read."""
        packed = _encode(line)
        self._spool.write(len(packed).to_bytes(4) + packed)
        self.row_count += 1

    def lines(self) -> Iterator[Line]:
        self._spool.seek(0)
        while size := int.from_bytes(self._spool.read(4)):
            yield _decode(self._spool.read(size))

    def __iter__(self) -> Iterator["Row"]:
        return (Row(self, *line) for line in self.lines())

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
    table.title = [line for line in head if line[0] < header.row]
    last = None
    for line in _rows(table, chain(head, sheet.lines)):
        if last:
            table.add(last)
        last = line
    if last and totals.may_be_totals(last[1]) and totals.adds_up(last[1], (row for _, row in table.lines())):
        table.totals = last
    elif last:
        table.add(last)
    if not table.is_export:  # There the order was open when the dates first came in.
        dated = [column.at for column in header.columns if column.field in _DATE_FIELDS]
        table.day_order = order_of(row[at] for _, row in table.lines() for at in dated if at < len(row))
    return table


def _rows(table: Table, lines: Iterator[Line]) -> Iterator[Line]:
    names = [column.name for column in table.header.columns]
    for number, cells in lines:
        # A long list may repeat its header on each page.
        if number < table.header.row or cells == names:
            continue
        if not table.sheet and any(cells[len(names) :]):
            raise Unreadable(
                f"the row has {len(cells)} cells, and the header {len(names)}."
                " Put a cell that holds the separator in quotation marks",
                number,
            )
        if not table.is_export and _UNSEEN.search("".join(cells)):
            cells = [_UNSEEN.sub(lambda found: " " * found[0].isspace(), cell).strip() for cell in cells]
        if not all(map(_RULE.fullmatch, cells)):
            yield number, cells


def _check_columns(table: Table) -> None:
    for field, columns in table.columns.items():
        if field and len(columns) > 1 and field not in table.header.layout.repeatable:
            raise Unreadable(
                f"{table.place(field)}it gives the field {field}, and so does {columns[1]}."
                f' Rename one, or say "{columns[1].name} = keep" in a mapping file',
                table.header.row,
            )
    if rival := table.header.rival:
        table.warn(
            table.header.row,
            f"{table.place('id')}the id is taken for the descriptor's. If it is a unit's,"
            f" call the column unit_id, or say [{rival.name}] in a mapping file",
        )
    for column in table.columns.get("", []):
        if _PROTECTIVE.search(column.name.lower()):
            cause = "the column is not known, so it closes nothing. Give its field in a mapping file"
            table.warn(table.header.row, table.place(column=column) + cause)
