"""The rows of a change with their values before and after, a page at a time."""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from itertools import islice, takewhile
from typing import Any

from descriptors.models import Name
from formats.records import NameForm
from history.cells import Cells
from history.effects import Effect, Step, as_left_by, effects_of
from history.models import Change, Kind
from history.tables import Table, columns, foreign_keys, is_bookkeeping, owners
from holdings.fields import DescriptionField
from portal.desk.changes import wording
from portal.desk.changes.naming import Key, Label, heading_keys, labels_of, own_text

_WORDS = re.compile(r"\w+|\W")


@dataclass(frozen=True, slots=True)
class Line:
    label: str
    before: str
    after: str

    @property
    def sides(self) -> list[tuple[str, ...]]:
        """Each in three: what both begin with, what differs, and what both end with."""
        old, new = _WORDS.findall(self.before), _WORDS.findall(self.after)
        head = _alike(old, new)
        tail = _alike(old[head:][::-1], new[head:][::-1])
        cut = [(w[:head], w[head : len(w) - tail], w[len(w) - tail :]) for w in (old, new)]
        return [tuple(map("".join, pieces)) for pieces in cut]


def _alike(old: list[str], new: list[str]) -> int:
    return sum(takewhile(bool, (a == b for a, b in zip(old, new, strict=False))))


@dataclass(frozen=True, slots=True)
class Row:
    kind: str
    table: str
    heading: list[Label]
    lines: list[Line]


class Rows:
    """For Django's paginator. With `within`, only those of the rows given there."""

    def __init__(self, change: Change, within: Mapping[Table, set[int]] | None = None) -> None:
        self._change = change
        self._sections: list[tuple[Effect, Kind, Collection[int]]] = []
        for table, effect in effects_of(change).items():
            if is_bookkeeping(table) or (within is not None and not within.get(table)):
                continue
            kinds: dict[Kind, Any] = {
                Kind.CHANGED: effect.changed_ids,
                Kind.REMOVED: effect.removed,
                Kind.ADDED: effect.added,
            }
            for kind, ids in kinds.items():
                chosen = ids if within is None else [id for id in ids if id in within[table]]
                self._sections.append((effect, kind, chosen))

    def __len__(self) -> int:
        return sum(len(ids) for _, _, ids in self._sections)

    def __getitem__(self, page: slice) -> list[Row]:
        rows: list[Row] = []
        start, stop = page.start or 0, page.stop
        for effect, kind, ids in self._sections:
            if start < len(ids) and stop > 0 and (chosen := list(islice(ids, max(start, 0), stop))):
                rows += self._rows(effect, kind, chosen)
            start, stop = start - len(ids), stop - len(ids)
        return rows

    def tally(self) -> list[tuple[str, int, int, int]]:
        """For each table: how many rows were added, changed and removed."""
        counts = {(effect.table, kind): len(ids) for effect, kind, ids in self._sections}
        return [
            (wording.table_label(t), counts[t, Kind.ADDED], counts[t, Kind.CHANGED], counts[t, Kind.REMOVED])
            for t in dict.fromkeys(table for table, _ in counts)
        ]

    def _rows(self, effect: Effect, kind: Kind, ids: list[int]) -> Iterator[Row]:
        table = effect.table
        left = as_left_by(self._change, table, ids)
        steps = {id: Step({}, row) for id, row in left.items()} if kind == Kind.ADDED else effect.steps(ids)
        headings = {id: heading_keys(table, id, left.get(id, {})) for id in ids}
        keys = [key for key in foreign_keys(table) if wording.column_label(key)]
        sides = [side for step in steps.values() for side in (step.before, step.after)]
        targets = [(key.related_model, s[key.column]) for key in keys for s in sides if s.get(key.column)]
        labels = labels_of([*targets, *(key for heading in headings.values() for key in heading)])
        for id in ids:
            if _repeats_descriptor(table, left.get(id, {}), steps.get(id)):
                continue
            heading = [labels[key] for key in headings[id]]
            lines = list(_lines(table, steps.get(id, Step({}, {})), kind, labels))
            if owners(table) and id in left and (kind == Kind.CHANGED or not lines):
                heading += [Label(text) for text in [own_text(table, id, left[id])] if text]
            if lines or kind != Kind.CHANGED:
                yield Row(kind.name.lower(), wording.table_label(table), heading, lines)


def _repeats_descriptor(table: Table, row: Cells, step: Step | None) -> bool:
    """The preferred name has a row among the names too."""
    is_preferred = table is Name and row.get("form") == NameForm.PREFERRED
    return is_preferred and not (step and step.before.get("form", NameForm.PREFERRED) != NameForm.PREFERRED)


def _lines(table: Table, step: Step, kind: Kind, labels: Mapping[Key, Label]) -> Iterator[Line]:
    """Of a whole row, only what the heading does not say and what is not the default."""
    values = step.before | step.after
    for name, field in columns(table).items():
        if name not in values:
            continue
        if isinstance(field, DescriptionField):
            elements = wording.described(field, step.before.get(name), step.after.get(name))
            yield from (Line(label, old, new) for label, old, new in elements if old != new)
        elif label := wording.column_label(field):
            is_plain = field in owners(table) or (
                isinstance(values[name], bool) and values[name] == field.default
            )
            old, new = (_shown(field, side, labels) for side in (step.before, step.after))
            if (kind == Kind.CHANGED and (old or new)) or (old != new and not is_plain):
                yield Line(label, old, new)


def _shown(field: Any, side: Cells, labels: Mapping[Key, Label]) -> str:
    if field.column not in side:
        return ""
    value = side[field.column]
    if field.is_relation:
        return labels[field.related_model, value].text if value else ""
    return wording.shown(field, value)
