"""Short-lived values that all web processes share, such as the count of failed logins.

They are kept where the sessions are. With SQLite that is outside the database, which an import can
hold for minutes.
"""

from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from importlib import import_module
from typing import Any

from django.conf import settings
from django.utils import timezone
from django.utils.crypto import salted_hmac

from holdings.locks import exclusive


def key_of(subject: str) -> str:
    """It gives away neither a name nor an address, and nobody can guess it for a cookie."""
    return salted_hmac(__name__, subject, algorithm="sha256").hexdigest()[:40]


@contextmanager
def alone() -> Iterator[None]:
    """Around reading and then writing."""
    with exclusive("logins"):
        yield


def read(key: str) -> Any:
    return _store()(key).get("memo")


def write(key: str, value: Any, lasting: timedelta) -> None:
    """An empty value erases."""
    memo = _store()(key)
    memo.delete(key)
    if value:
        memo.clear()
        memo["memo"] = value
        memo.set_expiry(timezone.now() + lasting)
        memo.save(must_create=True)


def sweep() -> None:
    """Erases the memos and the sessions that have expired."""
    with alone():
        _store().clear_expired()


def _store() -> Any:
    return import_module(settings.SESSION_ENGINE).SessionStore
