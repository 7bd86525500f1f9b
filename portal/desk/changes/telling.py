"""A change as the pages tell it: alone, in a record's history, or in the way of an undo."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from history.models import Change
from history.obstacles import Obstacles
from history.records import rows_of
from history.tables import Table, is_bookkeeping, name_of, owners
from portal.desk.changes import wording
from portal.desk.changes.naming import Label, headings_of
from portal.desk.changes.rows import Row, Rows

_ROWS_OF_A_CHANGE = 10
_OBSTACLES_OF_A_CHANGE = 5
_MOST_OBSTACLES = 100


@dataclass(frozen=True, slots=True)
class Told:
    change: Change
    rows: list[Row] = field(default_factory=list)
    more: int = 0
    """How many rows are left out."""

    @property
    def title(self) -> str:
        return wording.title_of(self.change)

    @property
    def author(self) -> str:
        return wording.author_of(self.change)


@dataclass(frozen=True, slots=True)
class Obstacle:
    told: Told | None
    """None for what was written outside the history."""
    rows: list[tuple[str, list[Label]]]
    more: int


def of_record(table: Table, id: int, changes: Iterable[Change]) -> list[Told]:
    """Each with what it did to this record and its parts."""
    within = rows_of(table, id)
    listed = [(change, Rows(change, within)) for change in changes]
    return [Told(c, rows[:_ROWS_OF_A_CHANGE], max(len(rows) - _ROWS_OF_A_CHANGE, 0)) for c, rows in listed]


def in_the_way(obstacles: Obstacles) -> list[Obstacle]:
    """The newest first, which is the order in which they can be undone."""
    ids = sorted(obstacles.rows, key=lambda id: id or 0, reverse=True)[:_MOST_OBSTACLES]
    changes = Change.objects.in_bulk(filter(None, ids))
    named = {id: sorted(obstacles.rows[id], key=_weight)[:_OBSTACLES_OF_A_CHANGE] for id in ids}
    headings = headings_of(key for keys in named.values() for key in keys)
    return [
        Obstacle(
            Told(changes[id]) if id else None,
            [(wording.table_label(table), headings[table, row_id]) for table, row_id in keys],
            len(obstacles.rows[id]) - len(keys),
        )
        for id, keys in named.items()
    ]


def _weight(row: tuple[Table, int]) -> tuple[bool, bool, str, int]:
    table, id = row
    return is_bookkeeping(table), bool(owners(table)), name_of(table), id
