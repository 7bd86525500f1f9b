"""The same search in PostgreSQL alone: full text under a GIN index, and facets by GROUP BY.

It is built for speed. One row holds all of a unit's facet values as small numbers, with the broader terms
already worked out, so no search joins a table of links or walks a hierarchy. One statement reads the hits
once for all facets. Its time is that of the statement alone, with no page made of the rows.
"""

import time
from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import Any

import psycopg

from benchmarks.scale.archive import Shape, descriptors_of
from benchmarks.scale.queries import Query
from formats.isad import LEVELS
from formats.records import UnitRecord
from formats.xisadg import reader

_THESAURI = ["place", "subject", "person", "corporateBody"]
_TUNING = "SET work_mem = '512MB'; SET maintenance_work_mem = '1GB'; SET jit = off; SET random_page_cost = 1"
_COLUMNS = """
    id int, code text, level smallint, fonds smallint, first_year smallint, last_year smallint,
    centuries smallint[], decades smallint[], thesauri smallint[], functions smallint[],
    descriptors int[], branches int[]"""
_FACETS = """
    SELECT 'level', level::int, count(*) FROM hits GROUP BY 2
    UNION ALL (SELECT 'fonds', fonds, count(*) FROM hits GROUP BY 2 ORDER BY 3 DESC LIMIT 20)
    UNION ALL SELECT 'century', unnest(centuries), count(*) FROM hits GROUP BY 2
    UNION ALL SELECT 'decade', unnest(decades), count(*) FROM hits GROUP BY 2
    UNION ALL SELECT 'thesaurus', unnest(thesauri), count(*) FROM hits GROUP BY 2
    UNION ALL SELECT 'function', unnest(functions), count(*) FROM hits GROUP BY 2"""
# The last digit of a descriptor's number is its thesaurus.
_MOST_OF_EACH_THESAURUS = """
    UNION ALL SELECT '{column}', id, hits FROM (
        SELECT id, hits, row_number() OVER (PARTITION BY mod(id, 10) ORDER BY hits DESC) AS place
        FROM (SELECT unnest({column}) AS id, count(*) AS hits FROM hits GROUP BY 1) counted
    ) ranked WHERE place <= {most}"""


class Baseline:
    def __init__(self, url: str, shape: Shape, files: Path) -> None:
        self._database: Any = psycopg.connect(url, autocommit=True, prepare_threshold=None)
        self._database.execute(_TUNING)
        self._table = f"baseline_{shape.units}"
        self._descriptors = {each.identifier: each for each in descriptors_of(shape)}
        self._numbers = {
            identifier: 10 * place + _THESAURI.index(each.kind)
            for place, (identifier, each) in enumerate(self._descriptors.items())
        }
        self._functions: dict[str, int] = {}
        if self._database.execute("SELECT to_regclass(%s)", [self._table]).fetchone() == (None,):
            self._load(files)

    def search(self, query: Query) -> tuple[float, int]:
        """The seconds and the number of hits."""
        conditions, order = ["true"], "code"
        if query.words:
            conditions.append("words @@ plainto_tsquery('german', %(words)s)")
            order = "ts_rank(words, plainto_tsquery('german', %(words)s)) DESC"
        if query.descriptor:
            column = "branches" if query.narrower else "descriptors"
            conditions.append(f"{column} @> ARRAY[{self._numbers[query.descriptor]}]")
        if query.level:
            conditions.append(f"level = {list(LEVELS).index(query.level)}")
        if query.years:
            conditions.append(f"last_year >= {query.years[0]} AND first_year <= {query.years[1]}")
        hits = f"FROM {self._table} WHERE {' AND '.join(conditions)}"
        statement = f"""
            WITH hits AS MATERIALIZED (
                SELECT level, fonds, centuries, decades, thesauri, functions, descriptors, branches {hits})
            {_FACETS}
            {_MOST_OF_EACH_THESAURUS.format(column="descriptors", most=20)}
            {_MOST_OF_EACH_THESAURUS.format(column="branches", most=1000)}
            UNION ALL (SELECT 'hit', id, 0 {hits} ORDER BY {order} OFFSET {20 * (query.page - 1)} LIMIT 20)"""
        start = time.perf_counter()
        rows = self._database.execute(statement, {"words": query.words}).fetchall()
        return time.perf_counter() - start, sum(count for facet, _, count in rows if facet == "level")

    def _load(self, files: Path) -> None:
        database, table = self._database, self._table
        names = ", ".join(column.split()[0] for column in _COLUMNS.split(","))
        words = "setweight(to_tsvector('german', title), 'A') || to_tsvector('german', other_text)"
        with database.transaction():
            database.execute(
                f"CREATE TEMP TABLE given ({_COLUMNS}, title text, other_text text) ON COMMIT DROP"
            )
            with database.cursor().copy("COPY given FROM STDIN") as copy:
                for id, (fonds, unit) in enumerate(_units(files)):
                    copy.write_row(self._row(id, fonds, unit))
            database.execute(f"CREATE UNLOGGED TABLE {table} AS SELECT {names}, {words} AS words FROM given")
            for index in ("USING gin (words)", "USING gin (descriptors)", "USING gin (branches)", "(code)"):
                database.execute(f"CREATE INDEX ON {table} {index}")
        database.execute(f"VACUUM ANALYZE {table}")

    def _row(self, id: int, fonds: int, unit: UnitRecord) -> list[object]:
        linked = [self._descriptors[link.mention.identifier] for link in unit.links]
        branches = set()
        for term in (each for each in linked if not each.born):
            branches.add(self._numbers[term.identifier])
            while term.broader:
                term = self._descriptors[term.broader]
                branches.add(self._numbers[term.identifier])
        first, last = (date.fromordinal(day).year for day in unit.dates[0].days or ())
        texts = [
            unit.reference_code,
            *(value.text for values in unit.description.values() for value in values),
        ]
        return [
            *(id, unit.reference_code, list(LEVELS).index(unit.level), fonds, first, last),
            *(list(range(first // years * years, last + 1, years)) for years in (100, 10)),
            list({_THESAURI.index(each.kind) for each in linked}),
            list({self._functions.setdefault(link.function, len(self._functions)) for link in unit.links}),
            [self._numbers[each.identifier] for each in linked],
            list(branches),
            unit.title,
            " ".join([*texts, *(f"{each.name} {each.variant}" for each in linked)]),
        ]


def _units(files: Path) -> Iterator[tuple[int, UnitRecord]]:
    for fonds, path in enumerate(sorted((files / "units").iterdir())):
        with path.open("rb") as stream:
            yield from ((fonds, unit) for unit in reader.read(stream, print))
