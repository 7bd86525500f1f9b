"""Find a sheet's header, and tell from it what the table and each column hold."""

import re
from dataclasses import dataclass
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from formats.tables.mapping import KEEP, Mapping, key_of
from formats.tables.names import DESCRIPTORS, LAYOUTS, LINKS, UNITS, Layout
from formats.tables.sheets import Line

SEARCHED_ROWS = 30

_LONGEST_NAME = 120
_LAST_COLUMN = 18_278
# "3.1.2 Titel" as ISAD(G) numbers it, and "Variante 2".
_NUMBERED = re.compile(r"^\d+(\.\d+)+\.?\s*")
_COUNTED = re.compile(r"\d+$")


class Column(NamedTuple):
    at: int
    name: str
    field: str = ""
    """Empty if it has none."""
    vague: int = 0

    def __str__(self) -> str:
        letter = get_column_letter(self.at + 1) if self.at < _LAST_COLUMN else self.at + 1
        return f'column {letter} ("{self.name}")' if self.name else f"column {letter}"


@dataclass(frozen=True, slots=True)
class Header:
    row: int
    layout: Layout
    columns: list[Column]

    @property
    def known(self) -> int:
        return len({column.field for column in self.columns} - {""})

    def has(self, *fields: str) -> bool:
        """Any of them, under a name that is not vague."""
        return any(column.field in fields and not column.vague for column in self.columns)


def find_header(lines: list[Line], mapping: Mapping) -> Header | None:
    """Of the first rows, the one that names most fields. What stands above it is a title."""
    headers = [header for line in lines[:SEARCHED_ROWS] if (header := _as_header(line, mapping))]
    best = max(headers, key=lambda header: header.known, default=None)
    # Far down a table, one cell that happens to be a column's name makes no header.
    if best and best.known == 1 and any(sum(map(bool, cells)) > 1 for n, cells in lines if n < best.row):
        return None
    return best


def fitness(lines: list[Line], mapping: Mapping) -> tuple[int, int]:
    """How well a text was cut into these cells."""
    header = find_header(lines, mapping)
    return (header.known, len(header.columns)) if header else (0, len(lines[0][1]) if lines else 0)


def _as_header(line: Line, mapping: Mapping) -> Header | None:
    number, cells = line
    possible = {}
    for layout in [mapping.layout] if mapping.layout else LAYOUTS.values():
        columns = _columns(cells, layout, mapping)
        if all(any(column.field in need for column in columns) for need in layout.needs):
            possible[layout.name] = Header(number, layout, columns)
    units, descriptors, links = (possible.get(layout.name) for layout in (UNITS, DESCRIPTORS, LINKS))
    if links and (not units or _holds_links(links, units)):
        return links
    if units and descriptors and not units.has("reference_code"):
        return units if (units.known, units.has("title")) > (descriptors.known, False) else descriptors
    return units or descriptors


def _holds_links(links: Header, units: Header) -> bool:
    """A table of units may name descriptors too, but it describes the units."""
    if units.has("level", "parent", "parent_id", "parent_code", "path", "row_key"):
        return False
    if links.has("function", "descriptor_id"):
        return True
    return not any(column.field == "title" for column in units.columns) and links.known >= units.known


def _columns(cells: list[str], layout: Layout, mapping: Mapping) -> list[Column]:
    """A column of the mapping outranks a known name, and that a vague one."""
    ranked = [_ranked(at, name, layout, mapping) for at, name in enumerate(cells)]
    best: dict[str, int] = {}
    for rank, column in ranked:
        best[column.field] = min(rank, best.get(column.field, rank))
    return [
        column if rank == best[column.field] or column.field in layout.repeatable else Column(*column[:2])
        for rank, column in ranked
    ]


def _ranked(at: int, name: str, layout: Layout, mapping: Mapping) -> tuple[int, Column]:
    if not name or len(name) > _LONGEST_NAME:
        return 0, Column(at, name)
    if target := mapping.targets.get(key_of(name)):
        return 0, Column(at, name, "" if target == KEEP else layout.fields.get(target, ("",))[0])
    key = key_of(_NUMBERED.sub("", name))
    field, vague = layout.fields.get(key, ("", 0))
    if (
        not field
        and (counted := layout.fields.get(_COUNTED.sub("", key)))
        and counted[0] in layout.repeatable
    ):
        field = counted[0]
    return 1 + vague, Column(at, name, field, vague)
