"""Database triggers log updates and deletions, so the ORM, bulk writes and raw SQL are all caught.

They act only in a transaction that has called `start`, and only on rows that are older than it. Each
table's highest id at that moment is its mark. Rows above it are new, and need no more than their ids.
"""

from typing import Any

from django.apps import apps as installed
from django.db import DEFAULT_DB_ALIAS, connections

from history.tables import recorded_in
from history.triggers import postgresql, sqlite


def of(connection: Any) -> Any:
    """A module with `install`, `marks`, `start`, `stop` and `abandon`."""
    return postgresql if connection.vendor == "postgresql" else sqlite


def after_connecting(connection: Any, **_: Any) -> None:
    if connection.vendor == "sqlite":
        sqlite.add_functions(connection)


def before_migrating(using: str, **_: Any) -> None:
    if connections[using].vendor == "sqlite":
        sqlite.remove(connections[using])


def after_migrating(using: str, apps: Any = installed, **_: Any) -> None:
    """Not for the database within a backup, nor while the log's own table is missing."""
    has_log = any(model._meta.label == "history.Entry" for model in apps.get_models())
    if using == DEFAULT_DB_ALIAS and has_log:
        of(connections[using]).install(connections[using], recorded_in(apps))
