"""A mapping file: lines of `column = field`, for the columns whose names are not known."""

from dataclasses import dataclass, field
from difflib import get_close_matches

from formats.problems import Unreadable
from formats.tables.names import DESCRIPTORS, LAYOUTS, Layout
from formats.valuelists import spelling

KEEP = "keep"
"""In place of a field: the column is kept for staff, whatever its name."""


@dataclass(frozen=True, slots=True)
class Mapping:
    targets: dict[str, str] = field(default_factory=dict)
    """By a column's `key_of`: the spelling of any name of its field, or the key of an own field."""
    lines: dict[str, tuple[int, str]] = field(default_factory=dict)
    """By the same key: the line, and the column as it stands there."""
    layout: Layout | None = None


def key_of(heading: str) -> str:
    return spelling(heading) or heading


def read_mapping(text: str) -> Mapping:
    targets: dict[str, str] = {}
    lines: dict[str, tuple[int, str]] = {}
    layout = None
    for number, line in enumerate(map(str.strip, text.split("\n")), 1):
        if not line or line.startswith("#"):
            continue
        if line[0] + line[-1] == "[]" and "=" not in line:
            if layout or line[1:-1] not in LAYOUTS:
                raise _fault(number, "say once what the table holds: [units], [descriptors] or [links]")
            layout = LAYOUTS[line[1:-1]]
            continue
        column, _, target = (part.strip(' \t"') for part in line.rpartition("="))
        if not (column and target):
            raise _fault(number, f'"{line}" is not of the form column = field')
        if key_of(column) in lines:
            raise _fault(number, f'the column "{column}" is in line {lines[key_of(column)][0]} too')
        if not (own := (layout or DESCRIPTORS).own_field(target)):
            _check_field(target, [layout] if layout else list(LAYOUTS.values()), number)
        targets[key_of(column)], lines[key_of(column)] = own or spelling(target), (number, column)
    return Mapping(targets, lines, layout)


def _check_field(target: str, layouts: list[Layout], number: int) -> None:
    if spelling(target) != KEEP and not any(spelling(target) in layout.fields for layout in layouts):
        close = get_close_matches(target.lower(), [name for layout in layouts for name in layout.names], 1)
        raise _fault(
            number, f'there is no field "{target}"' + (f'. The closest is "{close[0]}"' if close else "")
        )


def _fault(number: int, cause: str) -> Unreadable:
    return Unreadable(f"line {number} of the mapping file: {cause}")
