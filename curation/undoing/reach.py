"""Which rows an undo writes, and what they point to before and after it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from history import cells
from history.effects import Effect, Step
from history.tables import Table, foreign_keys
from holdings.bulk import batches


class Reach:
    def __init__(self, effects: Mapping[Table, Effect]) -> None:
        self.effects = effects
        self._values: dict[tuple[Table, str], set[Any]] = defaultdict(set)

    def look(self) -> None:
        """Once before the rows are written back, and once after."""
        for table, effect in self.effects.items():
            names = {"key", "name_key", "identifier_key", *(key.column for key in foreign_keys(table))}
            for batch in batches(effect.ids):
                for row in cells.current(table, batch, names).values():
                    for name, value in row.items():
                        self._values[table, name].add(value)

    def values(self, table: Table, column: str) -> set[Any]:
        """Of a foreign key or a key."""
        return self._values[table, column] - {None}

    def pointed_to(self, target: Table, *sources: Table) -> set[int]:
        """By the written rows of these tables, or of any other."""
        tables = sources or [table for table in self.effects if table is not target]
        keys = [(t, key.column) for t in tables for key in foreign_keys(t) if key.related_model is target]
        return set().union(*(self.values(*key) for key in keys))

    def ids(self, table: Table) -> set[int]:
        return set(self.effects[table].ids) if table in self.effects else set()

    def going(self, table: Table) -> Iterable[int]:
        return self.effects[table].added if table in self.effects else ()

    def returning(self, table: Table) -> Iterable[int]:
        return self.effects[table].removed if table in self.effects else ()

    def changed(self, table: Table, column: str) -> dict[int, Step]:
        steps = self.effects[table].changed if table in self.effects else {}
        return {id: step for id, step in steps.items() if column in step.before}
