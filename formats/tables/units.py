"""A row as a unit, and a unit as a row."""

import re

from formats.isad import CONTENT_QUALIFIERS, DESCRIPTION_ELEMENTS, LEVELS, OTHER_LEVEL
from formats.measures import is_measure
from formats.records import Description, Kind, LinkRecord, UnitRecord, Value
from formats.tables import cells, exact
from formats.tables.day_order import with_dots
from formats.tables.header import measure_in
from formats.tables.links import named_in_columns
from formats.tables.table import Row, plain_number
from formats.text import one_line
from formats.valuelists import code_word, denies_closure, level_of
from formats.xisadg.access import add_value

_ISO_DAY = re.compile(r"\d{4}-\d\d-\d\d")
_AMOUNT = re.compile(r"(\d[\d'’ ]*?(?:[.,]\d+)?)(?: ?([^\W\d_].*))?")
_CLOSURE = ("closure_period", "closure_end")


def read_unit(row: Row) -> UnitRecord:
    """Without its place in the tree, which `hierarchy` finds."""
    level, level_name = level_of(one_line(row["level"]))
    unit = UnitRecord(
        line=row.number,
        source_id=row.plain("id"),
        reference_code=one_line(row["reference_code"]),
        title=one_line(row["title"]),
        level=level,
        level_name=level_name,
        dates=cells.dates_in(row),
        description=_description(row),
        links=named_in_columns(row) + [_link(item) for item in row.items("links")],
        kept=row.kept(),
        publishable=cells.is_publishable(row),
    )
    if row.table.sheet and _ISO_DAY.fullmatch(unit.reference_code):
        cause = f'"{unit.reference_code}" is a date. If it was a code, format the column as text'
        row.warn("reference_code", cause)
    exact.restore(unit, row)
    if unit.level not in LEVELS:
        unit.level, unit.level_name = level_of(unit.level)
    return unit


def _description(row: Row) -> Description:
    description: Description = {}
    for field, filled in row.cells.items():
        for column, text in filled:

            def warn(line: int | None, cause: str, place: str = row.table.place(column=column)) -> None:
                row.table.warn(line, place + cause)

            if field in CONTENT_QUALIFIERS:
                description.setdefault("content", []).append(Value(text, {"contentQualifier": field}))
            elif field == "accessibility":
                add_value(description, _key_of_accessibility(row, text), Value(text), row.number, warn)
            elif field == "extent":
                description.setdefault(field, []).extend(_extent(p, column.name) for p in text.split("\n\n"))
            elif field in DESCRIPTION_ELEMENTS:
                repeats = field in _CLOSURE or DESCRIPTION_ELEMENTS[field].choices
                for part in text.split("\n\n") if repeats else [text]:
                    if field in _CLOSURE:
                        part = with_dots(plain_number(part), row.table.day_order)
                    add_value(description, field, Value(part), row.number, warn)
    return description


def _extent(text: str, heading: str) -> Value:
    """With number and unit of measure apart, "2.5 lfm" can be summed."""
    amount = _AMOUNT.fullmatch(text)
    if not amount or (amount[2] and not (amount[2].isalpha() or is_measure(amount[2]))):
        return Value(text)
    measure = amount[2] or measure_in(heading)
    return Value(amount[1], {"unit": measure} if measure else {})


def _key_of_accessibility(row: Row, text: str) -> str:
    """As `publicity`, "public" would open the records at once, whatever closure the row states."""
    closed = any(not denies_closure(row[field]) for field in (*_CLOSURE, "closure_category"))
    return "access_notes" if closed and code_word("publicity", text) == "public" else "publicity"


def _link(item: str) -> LinkRecord:
    function, name = cells.labelled(item)
    return LinkRecord(cells.mention_in(name, Kind.ANY), function)


def unit_cells(unit: UnitRecord) -> dict[str, str]:
    links = [link for link in unit.links if not link.internal]
    extent = [value for value in unit.description.get("extent", []) if value.text and not value.internal]
    return cells.description_cells(unit.description) | {
        "extent": "\n\n".join(f"{value.text} {value.attributes.get('unit', '')}".strip() for value in extent),
        "id": unit.source_id,
        "reference_code": unit.reference_code,
        "title": unit.title,
        "level": unit.level_name if unit.level == OTHER_LEVEL else unit.level,
        "dates": cells.dates_cell(unit.dates),
        "publishable": cells.yes_or_no(unit.publishable),
        "links": cells.lines(f"{link.function}: {cells.mention_cell(link.mention)}" for link in links),
    }
