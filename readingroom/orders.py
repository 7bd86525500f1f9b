"""Placing an order, and moving it on."""

from collections.abc import Sequence
from datetime import date

from django.db import transaction
from django.utils import timezone
from django.utils.crypto import salted_hmac

from holdings.locks import exclusive
from readingroom import limits, mail_queue
from readingroom.models import PERSONAL_FIELDS, Line, Mail, Order, State, states_of
from readingroom.offers import Offer

MOST_UNITS = 30


class NotOffered(Exception):
    """The access rules do not allow this kind of order for each of the units."""


def place(order: Order, offers: Sequence[Offer], *, form_id: str, network: str, with_notice: bool) -> Order:
    """Store the order and queue its mails. Raises `NotOffered` and `limits.TooMany`.

    A form that is sent again unchanged gives the order that it placed before.
    """
    if not 0 < len(offers) <= MOST_UNITS or any(order.kind not in offer.kinds for offer in offers):
        raise NotOffered
    order.key, order.active_on = _key(order, offers, form_id), _last_day(order)
    with exclusive("orders"), transaction.atomic():
        if earlier := Order.objects.filter(key=order.key).first():
            return earlier
        limits.spend(limits.orders_from(network), limits.orders_for(order.email))
        order.save()
        Line.objects.bulk_create(_line(order, offer) for offer in offers)
        mail_queue.add(order, Mail.Purpose.CONFIRMATION)
        if with_notice:
            mail_queue.add(order, Mail.Purpose.NOTICE)
    return order


@transaction.atomic
def move(order_id: int, state: str, text: str = "", archivist_id: int | None = None) -> bool:
    """Set the state, and tell the researcher of it and of an archivist's `text`. False if nothing is new."""
    order = Order.objects.select_for_update().get(id=order_id)
    if state not in states_of(order.kind) or (state == order.state and not text):
        return False
    order.state = State(state)
    if not order.is_erased:
        order.active_on = _last_day(order)
        mail_queue.add(order, Mail.Purpose.NEWS, text, archivist_id)
    order.save(update_fields=["state", "active_on"])
    return True


def _last_day(order: Order) -> date:
    return max(timezone.localdate(), order.visit_on or date.min)


def _key(order: Order, offers: Sequence[Offer], form_id: str) -> str:
    """It also is the address of the order's page, so it must not be guessed."""
    typed = [getattr(order, name) for name in ("kind", "visit_on", *PERSONAL_FIELDS)]
    sent = repr([form_id, *map(str, typed), [offer.chosen.id for offer in offers]])
    return salted_hmac(__name__, sent, algorithm="sha256").hexdigest()[:32]


def _line(order: Order, offer: Offer) -> Line:
    return Line(
        order=order,
        unit=offer.ordering_unit,
        reference_code=offer.ordering_code,
        title=offer.ordering_unit.title,
        item=offer.item,
        item_label=str(offer.item or ""),
    )
