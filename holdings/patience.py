"""How long a writer waits for its turn. A command waits for minutes, and a request for a few seconds."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from django.db import connection

milliseconds: ContextVar[int] = ContextVar("patience", default=0)
"""0 is the database's own setting."""


@contextmanager
def patience(seconds: float) -> Iterator[None]:
    """A writer that would have to wait longer gets an error for which `ran_out` holds."""
    token = milliseconds.set(round(seconds * 1000))
    try:
        if connection.vendor == "sqlite":
            with _busy_timeout():
                yield
        else:
            yield
    finally:
        milliseconds.reset(token)


def ran_out(error: BaseException) -> bool:
    cause = error.__cause__
    is_locked = getattr(cause, "sqlite_errorname", "").startswith("SQLITE_BUSY")
    return is_locked or getattr(cause, "sqlstate", "") == "55P03"


@contextmanager
def _busy_timeout() -> Iterator[None]:
    connection.ensure_connection()
    database = connection.connection
    (usual,) = database.execute("PRAGMA busy_timeout").fetchone()
    database.execute(f"PRAGMA busy_timeout = {milliseconds.get()}")
    try:
        yield
    finally:
        if connection.connection is database:
            database.execute(f"PRAGMA busy_timeout = {usual}")
