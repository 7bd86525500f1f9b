"""Find a sheet's header, and tell from it what the table and each column hold."""

import re
from dataclasses import dataclass, replace
from typing import NamedTuple

from openpyxl.utils import get_column_letter

from formats.measures import is_measure
from formats.tables.mapping import KEEP, Mapping, key_of
from formats.tables.names import DESCRIPTORS, LAYOUTS, LINKS, UNITS, Layout
from formats.tables.sheets import Line

SEARCHED_ROWS = 30

_LONGEST_NAME = 120
_LAST_COLUMN = 18_278
# "3.1.2 Titel" as ISAD(G) numbers it, and "Variante 2".
_NUMBERED = re.compile(r"^\d+(\.\d+)+\.?\s*")
_COUNTED = re.compile(r"\d+$")
# Without its blank, "Koordinate N" is the plural.
_NORTH = re.compile(r"(?<=koordinate)[ _-]N(?![a-z])", re.IGNORECASE)
# These only say how the cells are written. Others change the meaning: "Bemerkung (intern)".
_REMARK = re.compile(
    r"\((texte?|testo|iso|datum|date|data|ja/nein|oui/non|s[iì]/no|yes/no)\)$", re.IGNORECASE
)
_MEASURED = re.compile(r"(.+?) *(?:[(\[]|\b(?:in|en) )(?:in |en )?([^()\[\]]+)[)\]]?")
_JOINED = re.compile(r"\s*[/&]\s*|\s(?:und|oder|et|ou|e|o|and|or)\s")
# Beside the first, the others only say what else a cell may hold: "Titel/Inhalt".
_GO_TOGETHER = {"title": {"content"}, "contains": {"includes"}}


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
    rival: Layout | None = None
    """One that fits the names just as well."""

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
        if layout is LINKS and not _id_is_the_units(Header(number, layout, columns)):
            columns = [Column(*c[:2]) if c.field == "unit_id" and c.vague else c for c in columns]
        if all(any(column.field in need for column in columns) for need in layout.needs):
            possible[layout.name] = Header(number, layout, columns)
    units, descriptors, links = (possible.get(layout.name) for layout in (UNITS, DESCRIPTORS, LINKS))
    if links and descriptors and _holds_descriptors(descriptors, links):
        if links.known == descriptors.known and links.has("unit_id"):
            descriptors = replace(descriptors, rival=LINKS)
        links = None
    if links and (not units or _holds_links(links, units)):
        return links
    if units and descriptors and not units.has("reference_code"):
        return units if (units.known, units.has("title")) > (descriptors.known, False) else descriptors
    return units or descriptors


def _id_is_the_units(links: Header) -> bool:
    """A mere "ID" may as well count the links, or belong to the descriptor."""
    has_code = any(column.field == "reference_code" for column in links.columns)
    return not has_code and links.has("function") and links.has("descriptor", "descriptor_id")


def _holds_descriptors(descriptors: Header, links: Header) -> bool:
    """An id or a code beside a name may be the descriptor's own."""
    if links.has("reference_code", "descriptor_id"):
        return False
    if links.has("function"):
        return descriptors.known > links.known
    return descriptors.known >= links.known or descriptors.has("forename")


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
        field = layout.own_field(target) or layout.fields.get(target, ("",))[0]
        return 0, Column(at, name, "" if target == KEEP else field)
    if field := layout.own_field(name):
        return 1, Column(at, name, field)
    name_alone = _NORTH.sub(" Nord", _NUMBERED.sub("", name))
    key = key_of(name_alone)
    field, vague = (
        layout.fields.get(key)
        or layout.fields.get(key_of(_REMARK.sub("", name_alone)))
        or _measured(name_alone, layout)
        or _joined(name_alone, layout)
    )
    if (
        not field
        and (counted := layout.fields.get(_COUNTED.sub("", key)))
        and counted[0] in layout.repeatable
    ):
        field = counted[0]
    return 1 + vague, Column(at, name, field, vague)


def measure_in(name: str) -> str:
    """The unit of measure of a column such as "Umfang (MB)", "Umfang in lfm" or "Laufmeter"."""
    measure = match[2] if (match := _MEASURED.fullmatch(name)) else name
    return measure if is_measure(measure) else ""


def _measured(name: str, layout: Layout) -> tuple[str, int] | None:
    match = _MEASURED.fullmatch(name)
    found = layout.fields.get(key_of(match[1])) if match and is_measure(match[2]) else None
    return found if found and found[0] == "extent" else None


def _joined(name: str, layout: Layout) -> tuple[str, int]:
    """Two names for one column, as in "Entstehungszeitraum / Laufzeit". Either alone outranks them."""
    (field, vague), *others = (layout.fields.get(key_of(part), ("", 0)) for part in _JOINED.split(name))
    fitting = {field, *_GO_TOGETHER.get(field, ())}
    return (field, vague + 1) if field and all(other in fitting for other, _ in others) else ("", 0)
