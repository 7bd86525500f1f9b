"""Forgetting: the personal data of old orders, workbooks that nobody uses, and spent rate limits."""

from datetime import date, timedelta

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from holdings.bulk import batches
from readingroom.models import PERSONAL_FIELDS, Attempt, Mail, Order, Workbook


def forget_due(today: date | None = None) -> None:
    """It writes only if something is due, so it can be called often."""
    today = today or timezone.localdate()
    erase(Order.objects.filter(active_on__lte=today - timedelta(days=settings.ORDER_DAYS)))
    unused = Workbook.objects.filter(used_on__lte=today - timedelta(days=settings.WORKBOOK_DAYS))
    spent = Attempt.objects.filter(counts_until__date__lt=today)
    for rows in (unused, spent):
        if rows.exists():
            rows.delete()


def erasure_day(order: Order) -> date | None:
    return order.active_on and order.active_on + timedelta(days=settings.ORDER_DAYS)


def erase(orders: QuerySet[Order]) -> int:
    """What was ordered, when and with which outcome stays, for the archive's statistics."""
    ids = list(orders.exclude(active_on=None).values_list("id", flat=True))
    for batch in batches(ids):
        with transaction.atomic():
            Mail.objects.filter(order_id__in=batch).delete()
            Order.objects.filter(id__in=batch).update(active_on=None, **dict.fromkeys(PERSONAL_FIELDS, ""))
    return len(ids)
