"""Rate limits. They are counted in the database, so that they hold across processes and restarts."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from django.conf import settings
from django.utils import timezone
from django.utils.crypto import salted_hmac

from readingroom.models import Attempt

_HOUR, _DAY = timedelta(hours=1), timedelta(days=1)
_NEW_WORKBOOKS_IN_AN_HOUR = 100


class TooMany(Exception):
    def __init__(self, until: datetime) -> None:
        super().__init__(until)
        self.until = until


@dataclass(frozen=True, slots=True)
class Limit:
    who: str
    most: int
    period: timedelta

    @property
    def digest(self) -> str:
        return salted_hmac(__name__, self.who, algorithm="sha256").hexdigest()


def orders_from(network: str) -> Limit:
    return Limit(f"orders from {network}", settings.ORDERS_PER_HOUR, _HOUR)


def orders_for(email: str) -> Limit:
    """Spellings that many providers deliver to one mailbox count as one."""
    local, _, domain = email.casefold().rpartition("@")
    mailbox = f"{local.partition('+')[0].replace('.', '')}@{domain}"
    return Limit(f"orders for {mailbox}", settings.ORDERS_PER_MAILBOX, _DAY)


def workbooks_from(network: str) -> Limit:
    return Limit(f"workbooks from {network}", _NEW_WORKBOOKS_IN_AN_HOUR, _HOUR)


def spend(*limits: Limit) -> None:
    """Count one use against each limit. If any is used up, raises `TooMany` and counts none."""
    now, blocked_until = timezone.now(), []
    for limit in limits:
        counting = Attempt.objects.filter(who=limit.digest, counts_until__gt=now).order_by("-counts_until")
        blocked_until += [attempt.counts_until for attempt in counting[limit.most - 1 : limit.most]]
    if blocked_until:
        raise TooMany(max(blocked_until))
    Attempt.objects.bulk_create(
        Attempt(who=limit.digest, counts_until=now + limit.period) for limit in limits
    )
