"""Which row stands below which: by a parent column, else by a path of ids, else by reference code."""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from formats.problems import Unreadable
from formats.tables.table import Row, Table, plain_number
from formats.text import one_line

_PARENT_FIELDS = ("parent_row_key", "parent_id", "parent_code", "parent")
_NO_PARENT = ("0", "-1", "-", "NULL")
_CODE_PART = re.compile(r"[^\W_]+[)\]]?")


class Entry(NamedTuple):
    """What the tree needs of a row."""

    table: Table
    row: int
    key: str
    id: str
    code: str
    title: str
    path: str
    field: str
    """The one that tells its parent."""
    parent: str

    def fault(self, cause: str) -> Unreadable:
        return Unreadable(self.table.place(self.field) + cause, self.row)

    def warn(self, cause: str) -> None:
        self.table.warn(self.row, self.table.place(self.field) + cause)

    @property
    def wanted(self) -> list[tuple[str, str]]:
        """What its parent may have as "key", "id", "code" or "path". The first that fits counts."""
        if self.field == "reference_code":
            return [("code", code) for code in _leading(self.code)]
        if self.field == "path":
            ids = [id for id in reversed(_CODE_PART.findall(self.path)) if id != self.id]
            return [("path", path) for path in _leading(self.path)] + [("id", id) for id in ids]
        by_id, by_code = ("id", plain_number(self.parent)), ("code", self.parent)
        ways = {
            "parent_row_key": [("key", by_id[1])],
            "parent_id": [by_id, by_code],
            "parent_code": [by_code],
        }
        return ways.get(self.field, [by_id, by_code]) if self.parent else []

    @property
    def names_parent(self) -> bool:
        return bool(self.parent) and self.parent not in _NO_PARENT


class Forest(NamedTuple):
    entries: list[Entry]
    """In the order of the rows."""
    parents: list[int | None]
    """For each entry, the index of its parent."""
    numbers: list[int]
    """For each entry, its `UnitRecord.number`."""


def plant(tables: list[Table]) -> Forest:
    """The sheets of one workbook make one forest."""
    entries = [_entry(row) for table in tables for row in table]
    index: dict[tuple[str, str], list[int]] = defaultdict(list)
    for at, entry in enumerate(entries):
        for name in ("key", "id", "code", "path"):
            if value := getattr(entry, name):
                index[name, value].append(at)
    parents = [_parent(at, entries, index) for at in range(len(entries))]
    numbers = dict(zip(_from_the_top(parents), range(len(entries)), strict=False))
    if len(numbers) < len(entries):
        raise _cycle(next(at for at in range(len(entries)) if at not in numbers), entries, parents)
    return Forest(entries, parents, [numbers[at] for at in range(len(entries))])


def _entry(row: Row) -> Entry:
    stated = [field for field in (*_PARENT_FIELDS, "path") if field in row.table.columns]
    field = next(filter(row.__getitem__, stated), stated[0] if stated else "reference_code")
    # Without the separators at its ends, a path begins with that of its parent.
    path = re.sub(r"^\W+|\W+$", "", row["path"])
    parent = one_line(row[field]) if field in _PARENT_FIELDS else ""
    code, title = one_line(row["reference_code"]), one_line(row["title"])
    return Entry(
        row.table, row.number, row.plain("row_key"), row.plain("id"), code, title, path, field, parent
    )


def _leading(code: str) -> list[str]:
    """Longest first: "A 1.2/3" may stand below "A 1.2", "A 1.2." or "A 1"."""
    ends = [part.end() for part in _CODE_PART.finditer(code)][:-1]
    return [code[: end + more].rstrip() for end in reversed(ends) for more in (1, 0)]


def _parent(at: int, entries: list[Entry], index: dict[tuple[str, str], list[int]]) -> int | None:
    entry = entries[at]
    for wanted in entry.wanted:
        fitting = index.get(wanted, [])
        if len(fitting) > 1 and entry.parent:
            # Lower units often repeat the code of their file, and name it as their parent.
            fitting = [other for other in fitting if entries[other].parent != entry.parent] or fitting
        if len(fitting) > 1:
            rows = " and ".join(str(entries[other].row) for other in fitting[:2])
            advice = "Make it unique, or give each row an id and name the parent by that"
            raise entry.fault(f'the parent "{wanted[1]}" fits rows {rows}. {advice}')
        if fitting:
            return fitting[0]
    return None


def _from_the_top(parents: list[int | None]) -> Iterator[int]:
    children = defaultdict(list)
    for at, parent in enumerate(parents):
        children[parent].append(at)
    waiting = children[None][::-1]
    while waiting:
        yield (at := waiting.pop())
        waiting += reversed(children.get(at, []))


def _cycle(start: int, entries: list[Entry], parents: list[int | None]) -> Unreadable:
    seen: dict[int, None] = {}
    while start not in seen:
        seen[start] = None
        start = parents[start] or 0
    loop = list(seen)[list(seen).index(start) :]
    rows = " → ".join(str(entries[at].row) for at in [*loop[:10], start])
    return entries[start].fault(f"the unit would stand below itself: the parents make a cycle of rows {rows}")
