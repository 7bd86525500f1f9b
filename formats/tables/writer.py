"""Write records as a CSV file that reads back unchanged."""

import csv
import io
from collections.abc import Callable, Iterable
from typing import BinaryIO

from msgspec import Struct

from formats import isaar, isad
from formats.records import DescriptorRecord, Kind, LinkRecord, UnitRecord
from formats.tables.descriptors import descriptor_cells, read_descriptor
from formats.tables.exact import exact_cell
from formats.tables.header import Column, Header
from formats.tables.links import UnitWords, link_cells, read_links
from formats.tables.names import DESCRIPTORS, EXACT, EXACT_WITH_HIDDEN, LINKS, UNITS, Layout
from formats.tables.names.descriptors import PARALLEL_NAMES
from formats.tables.sheets import cleaned, escaped
from formats.tables.table import Row, Table
from formats.tables.units import read_unit, unit_cells

_UNITS = "row_key parent_row_key id reference_code title level dates publishable links"
_DESCRIPTORS = (
    f"id agency kind thesaurus name language {' '.join(PARALLEL_NAMES)} variants dates broader narrower"
    " see_also relations identifiers latitude longitude publishable controlled linkable"
)
_LINKS = (
    "reference_code unit_id unit_title descriptor descriptor_id authority_file kind function note dates"
    " internal"
)


def write_units(out: BinaryIO, with_hidden: bool, units: Iterable[UnitRecord]) -> None:
    """The units' numbers tie the rows together, since ids and reference codes can be empty or repeated."""

    def place(unit: UnitRecord) -> dict[str, str]:
        return {
            "row_key": str(unit.number + 1),
            "parent_row_key": "" if unit.parent is None else str(unit.parent + 1),
        }

    rows = ((unit, unit_cells(unit) | place(unit)) for unit in units)
    _write(out, with_hidden, UNITS, [*_UNITS.split(), *isad.DESCRIPTION_ELEMENTS], rows, read_unit)


def write_descriptors(
    out: BinaryIO,
    with_hidden: bool,
    records: Iterable[tuple[str, DescriptorRecord]],
    own_keys: Iterable[str] = (),
) -> None:
    """Each with the key of its thesaurus."""

    def cells(key: str, record: DescriptorRecord) -> dict[str, str]:
        # A row needs a name, and one of control characters leaves none. The exact cell has it.
        return (
            descriptor_cells(record)
            | {"thesaurus": key}
            | ({} if cleaned(record.names[0].text) else {"name": "?"})
        )

    rows = ((record, cells(key, record)) for key, record in records)
    fields = [*_DESCRIPTORS.split(), *isaar.DESCRIPTION_ELEMENTS, *own_keys]
    _write(out, with_hidden, DESCRIPTORS, fields, rows, lambda row: read_descriptor(row, Kind.SUBJECT))


def write_links(out: BinaryIO, with_hidden: bool, links: Iterable[tuple[UnitWords, LinkRecord]]) -> None:
    rows = ((link, link_cells(unit, link)) for unit, link in links)
    _write(out, with_hidden, LINKS, _LINKS.split(), rows, lambda row: read_links(row)[0])


def _write(
    out: BinaryIO,
    with_hidden: bool,
    layout: Layout,
    fields: list[str],
    rows: Iterable[tuple[Struct, dict[str, str]]],
    read: Callable[[Row], Struct],
) -> None:
    header = Header(1, layout, [Column(at, field, field) for at, field in enumerate([*fields, EXACT])])
    table = Table("", header, io.BytesIO(), lambda line, cause: None)
    # Without the byte-order mark, Excel takes the file for Windows-1252.
    text = io.TextIOWrapper(out, "utf-8-sig", newline="")
    writer = csv.writer(text)
    writer.writerow([*fields, EXACT_WITH_HIDDEN if with_hidden else EXACT])
    for record, by_field in rows:
        cells = [cleaned(cell) if (cell := by_field.get(field)) else "" for field in fields]
        exact = exact_cell(record, read(Row(table, 0, cells)))
        writer.writerow([*(cell and escaped(cell) for cell in cells), exact])
    text.detach()
