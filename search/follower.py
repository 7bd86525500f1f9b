"""Who keeps the index up to date.

In a web server a thread follows the outbox, so that saving never waits for the index. Any other
program catches up before it searches.
"""

import logging
import threading
from typing import Any

from django.db import close_old_connections
from django.dispatch import receiver

from holdings import derivation, outbox
from search import indexer
from search.engines import engine
from search.engines.base import Engine

logger = logging.getLogger(__name__)

_SECONDS_BETWEEN_LOOKS = 1.0
"""Changes by other processes, and closures that have ended, are noticed this often."""

_woken = threading.Event()
_starting = threading.Lock()
_thread: threading.Thread | None = None


def start(**_: Any) -> None:
    """Does nothing if the thread runs. A server that forks loses it, so call this for each request."""
    global _thread
    with _starting:
        if not (_thread and _thread.is_alive()):
            _thread = threading.Thread(target=_follow, name="indexer", daemon=True)
            _thread.start()


def ready_engine() -> Engine:
    """The engine, for searching."""
    if not _thread:
        derivation.release_due()
    if not (_thread and indexer.is_built()):
        indexer.catch_up()
    return engine()


@receiver(outbox.committed)
def _wake(**_: Any) -> None:
    _woken.set()


def _follow() -> None:
    while True:
        _woken.clear()
        try:
            close_old_connections()
            derivation.release_due()
            indexer.catch_up()
        except Exception:
            logger.exception("The index could not be updated. The changes stay in the outbox")
            _woken.wait(30)
        _woken.wait(_SECONDS_BETWEEN_LOOKS)
