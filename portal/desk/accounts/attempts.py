"""Limits on guessing. An attempt is counted before it is judged, so that parallel ones gain nothing.

The tight limit is on one account from one network, so a stranger cannot lock an archivist out. Ten times
as many attempts are allowed on one account from everywhere, and from one network on all accounts.
"""

import logging
import math
import time
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.core.exceptions import ValidationError
from django.utils.translation import ngettext

from portal.desk.accounts import memos

logger = logging.getLogger(__name__)

_WIDE = 10

# Until when an attempt counts, and the other side: an account's list names networks, and the reverse.
_Entries = list[tuple[float, str]]


class TooMany(ValidationError):
    def __init__(self, seconds: float) -> None:
        minutes = math.ceil(seconds / 60)
        text = ngettext(
            "Too many failed attempts. Try again in %(minutes)d minute.",
            "Too many failed attempts. Try again in %(minutes)d minutes.",
            minutes,
        )
        super().__init__(text, "too_many", {"minutes": minutes})


@dataclass(frozen=True, slots=True)
class Attempt:
    target: str
    origin: str
    allowance: int = 1

    def count(self) -> None:
        """Raises `TooMany`, and then does not count."""
        target, origin, most = memos.key_of(self.target), memos.key_of(self.origin), settings.LOGIN_ATTEMPTS
        with memos.alone():
            on_target, from_origin = _entries(target), _entries(origin)
            limits = [
                ([entry for entry in on_target if entry[1] == origin], most * self.allowance),
                (on_target, most * _WIDE),
                (from_origin, most * _WIDE),
            ]
            if ends := [entries[-limit][0] for entries, limit in limits if len(entries) >= limit]:
                logger.warning("Too many attempts at %r from %r", self.target, self.origin)
                raise TooMany(max(ends) - time.time())
            until = time.time() + _period().total_seconds()
            memos.write(target, [*on_target, (until, origin)], _period())
            memos.write(origin, [*from_origin, (until, target)], _period())

    def succeeded(self) -> None:
        with memos.alone():
            _forget(memos.key_of(self.target), memos.key_of(self.origin))


def at_password(username: str, network: str) -> Attempt:
    """Whether the account exists makes no difference."""
    return Attempt(f"password of {username}", f"network {network}")


def at_code(user: Any) -> Attempt:
    """Whoever gets this far knows the password, so all networks count as one."""
    return Attempt(f"code of {user.username}", f"anywhere for {user.username}")


def at_provider(network: str) -> Attempt:
    """Nothing can be guessed here, but each start is stored in a session."""
    return Attempt(f"provider for {network}", f"network {network}", _WIDE)


def unlock(user: Any) -> None:
    with memos.alone():
        for attempt in (at_password(user.username, ""), at_code(user)):
            target = memos.key_of(attempt.target)
            for origin in {origin for _, origin in _entries(target)}:
                _forget(target, origin)


def _forget(target: str, origin: str) -> None:
    for key, other in ((target, origin), (origin, target)):
        memos.write(key, [entry for entry in _entries(key) if entry[1] != other], _period())


def _entries(key: str) -> _Entries:
    return [(until, other) for until, other in memos.read(key) or [] if until > time.time()]


def _period() -> timedelta:
    return timedelta(minutes=settings.LOGIN_MINUTES)
