"""What SQLite's own full-text search makes of the same text."""

import sqlite3
from collections.abc import Iterable

from benchmarks.relevance.records import Record, words

# Of the title weights from 1 to 100 that were tried, this gives it the best nDCG on plain exact queries.
_WEIGHTS = {"title": 100.0, "text": 1.0, "names": 1.0, "above": 0.1}


class Baseline:
    """All words must occur. As in the product, all but one may stand in a title above the unit."""

    def __init__(self, records: Iterable[Record]) -> None:
        self._database = sqlite3.connect(":memory:")
        columns = ", ".join(_WEIGHTS)
        self._database.execute(
            f"CREATE VIRTUAL TABLE units USING fts5({columns}, tokenize='unicode61 remove_diacritics 2')"
        )
        self._database.executemany(
            f"INSERT INTO units (rowid, {columns}) VALUES (?, ?, ?, ?, ?)",
            [(record.id, *[getattr(record, column) for column in _WEIGHTS]) for record in records],
        )

    def ask(self, text: str) -> list[int]:
        """All hits, the best first."""
        if not (terms := [f'"{word}"' for word in words(text)]):
            return []
        # The second MATCH only filters. In one expression, its words would be scored twice.
        rows = self._database.execute(
            "SELECT rowid FROM units(?) WHERE +rowid IN (SELECT rowid FROM units(?)) "
            "ORDER BY bm25(units, ?, ?, ?, ?), rowid",
            [" AND ".join(terms), f"- above : ({' OR '.join(terms)})", *_WEIGHTS.values()],
        )
        return [id for (id,) in rows]
