"""A mail is a row, written in its order's transaction. It is tried until it goes out, or for a week."""

import logging
from collections.abc import Callable
from datetime import datetime, timedelta

from django.db.models import QuerySet
from django.utils import timezone

from readingroom.models import Mail, Order

logger = logging.getLogger(__name__)

_FIRST_PAUSE, _LONGEST_PAUSE = timedelta(minutes=1), timedelta(hours=1)
_TIME_TO_SEND = timedelta(minutes=5)
_MOST_FAILURES = 7 * 24


class Undeliverable(Exception):
    """The message is for the desk."""


def add(order: Order, purpose: Mail.Purpose, text: str = "", archivist_id: int | None = None) -> None:
    # Earlier news must not arrive after later news.
    order.mails.exclude(due=None).exclude(error="").update(due=timezone.now())
    order.mails.create(purpose=purpose, state=order.state, text=text, archivist_id=archivist_id)


def try_again(orders: QuerySet[Order]) -> int:
    """Make their unsent mails due, those that were given up too. Returns their number."""
    failed = Mail.objects.filter(order__in=orders.exclude(active_on=None), sent=None).exclude(error="")
    return failed.update(due=timezone.now(), failures=0)


def deliver(send: Callable[[Mail], None], now: datetime | None = None, most: int | None = None) -> None:
    """Hand the mails that are due to `send`, which raises `Undeliverable`. Several processes may do so."""
    due = Mail.objects.filter(due__lte=now or timezone.now()).select_related("order")
    for mail in list(due[:most]):
        row, start = Mail.objects.filter(id=mail.id), now or timezone.now()
        # Whoever moves the time on has the mail. If that process dies, the mail falls due again.
        if not row.filter(due=mail.due).update(due=start + _TIME_TO_SEND, error=""):
            continue
        try:
            send(mail)
        except Undeliverable as cause:
            # The cause may spell out the researcher's address, and a log is not erased with the order.
            if not mail.failures:
                logger.warning("A mail about order %d did not go out. The desk shows why.", mail.order_id)
            failures = mail.failures + 1
            pause = min(_FIRST_PAUSE * 2 ** min(mail.failures, 10), _LONGEST_PAUSE)
            next_try = start + pause if failures < _MOST_FAILURES else None
            row.exclude(due=None).update(due=next_try, failures=failures, error=str(cause))
        else:
            row.update(due=None, sent=start)
