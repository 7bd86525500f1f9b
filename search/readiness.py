"""Who brings the index up to date before a search.

A web server leaves that to the workers, so that no request waits for the index. Without a worker, and
in any other program, the search itself catches up first.
"""

import time

from holdings import derivation
from jobs import keeper
from readingroom import retention
from search import indexer
from search.engines import engine, place
from search.engines.base import Engine, Unavailable

_SECONDS_FOR_A_BUILD = 15
_SECONDS_BETWEEN_CHECKS = 1.0


class _Process:
    is_web_server = False
    trusted_until = 0.0


def leave_to_workers() -> None:
    _Process.is_web_server = True


def ready_engine() -> Engine:
    """The engine, for searching. Raises `Unavailable`."""
    if time.monotonic() < _Process.trusted_until:
        return engine()
    if _Process.is_web_server and keeper.is_on_duty(place()):
        _await_build()
        _Process.trusted_until = time.monotonic() + _SECONDS_BETWEEN_CHECKS
    else:
        derivation.release_due()
        retention.forget_due()
        indexer.catch_up()
    return engine()


def _await_build() -> None:
    """An index of another layout or another database must not answer."""
    deadline = time.monotonic() + _SECONDS_FOR_A_BUILD
    while not indexer.is_built():
        if time.monotonic() > deadline:
            raise Unavailable("The index is being built.")
        time.sleep(0.2)
