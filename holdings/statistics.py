"""Tells SQLite's planner how large the tables are. `holdings.bulk` does the same for PostgreSQL.

Without that it takes "column IS NULL" on a unique column for a way to a few rows, and reads millions.
"""

from django.db import connection

_APPS = ("holdings_", "descriptors_")
_FEW_ROWS = 10_000
"""The proportions of a smaller table would mislead once it has grown."""


def refresh() -> None:
    """For each table that has grown by half. No query of this connection may be under way."""
    if connection.vendor != "sqlite":
        return
    with connection.cursor() as cursor:
        sizes = cursor.execute("SELECT name, seq FROM sqlite_sequence WHERE seq >= %s", [_FEW_ROWS])
        if not (highest_ids := {table: id for table, id in sizes if table.startswith(_APPS)}):
            return
        known: dict[str, int] = {}
        if cursor.execute("SELECT 1 FROM sqlite_master WHERE name = 'sqlite_stat1'").fetchone():
            known = dict(
                cursor.execute("SELECT tbl, max(CAST(stat AS INTEGER)) FROM sqlite_stat1 GROUP BY 1")
            )
        for table, highest_id in highest_ids.items():
            due = max(known.get(table, 0) * 3 // 2, _FEW_ROWS)
            if highest_id >= due and cursor.execute(f"SELECT count(*) FROM {table}").fetchone()[0] >= due:
                cursor.execute(f"ANALYZE {table}")
                # Other connections read the statistics only when they find the schema changed.
                cursor.execute("CREATE VIEW just_analysed AS SELECT 1")
                cursor.execute("DROP VIEW just_analysed")
