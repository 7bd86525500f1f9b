"""Locks between processes. Each is freed when its holder dies.

PostgreSQL's advisory locks hold across machines. SQLite serves one machine, so files do.
"""

import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext, suppress
from contextvars import ContextVar
from typing import Any

from django.conf import settings
from django.db import Error, connection, transaction
from filelock import FileLock, Timeout

from formats.digest import digest
from holdings import patience

watcher: ContextVar[Callable[[], AbstractContextManager[Any]]] = ContextVar("watcher", default=nullcontext)
"""Entered within each `changing_archive`. So the history follows an import through its transactions."""


class Busy(Exception):
    """Someone else holds the lock."""


@contextmanager
def changing_archive() -> Iterator[None]:
    """A transaction that may change units and descriptors. Only one runs at a time.

    What is hidden and what a name means are derived from many rows, and two writers would each derive
    them from a state that the other is changing. SQLite has a single writer by itself.
    """
    with transaction.atomic():
        become_the_writer()
        with watcher.get()():
            yield


def become_the_writer() -> None:
    """As `changing_archive`, for a transaction that has begun."""
    if connection.vendor == "postgresql":
        limit = patience.milliseconds.get()
        waiting = f"set_config('lock_timeout', '{limit}', true), " if limit else ""
        _select(f"{waiting}pg_advisory_xact_lock(%s)", digest("archive"))


@contextmanager
def exclusive(name: str, wait: float | None = None) -> Iterator[None]:
    """Raises `Busy` after `wait` seconds. Without that, it waits for as long as it takes."""
    with _advisory_lock(name, wait) if connection.vendor == "postgresql" else _file_lock(name, wait):
        yield


def has_lost_connection() -> bool:
    """Call it while holding an `exclusive` lock. Django may have connected anew, but the lock has gone."""
    if connection.vendor != "postgresql":
        return False
    try:
        return not _select(
            "EXISTS (SELECT FROM pg_locks WHERE locktype = 'advisory' AND pid = pg_backend_pid())"
        )
    except Error:
        return True


def is_held(name: str) -> bool:
    if connection.vendor == "postgresql":
        key = digest(name) % 2**64
        held = """EXISTS (
            SELECT FROM pg_locks JOIN pg_database ON pg_database.oid = database
            WHERE locktype = 'advisory' AND granted AND datname = current_database()
                AND classid::bigint = %s AND objid::bigint = %s)"""
        return bool(_select(held, key >> 32, key % 2**32))
    try:
        with _file_lock(name, 0):
            return False
    except Busy:
        return True


@contextmanager
def _file_lock(name: str, wait: float | None) -> Iterator[None]:
    lock = FileLock(settings.HOME / "locks" / name)  # It makes the folder.
    try:
        lock.acquire(-1 if wait is None else wait)
    except Timeout:
        raise Busy(name) from None
    try:
        yield
    finally:
        lock.release()


@contextmanager
def _advisory_lock(name: str, wait: float | None) -> Iterator[None]:
    key, start = digest(name), time.monotonic()
    # By trying, since a statement that waits would hold a snapshot and could run into a time-out.
    while not _select("pg_try_advisory_lock(%s)", key):
        if wait is not None and time.monotonic() - start >= wait:
            raise Busy(name)
        time.sleep(0.05)
    try:
        yield
    finally:
        with suppress(Error):  # A connection that has broken holds no lock.
            _select("pg_advisory_unlock(%s)", key)


def _select(expression: str, *parameters: int) -> Any:
    with connection.cursor() as cursor:
        cursor.execute(f"SELECT {expression}", parameters)
        return cursor.fetchone()[0]
