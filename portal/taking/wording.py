"""What pages, downloads and mails say about offers and orders."""

from dataclasses import dataclass

from django.utils.translation import gettext as _

from holdings.visibility import public_units
from readingroom.models import Kind, Order, State
from readingroom.offers import Offer


def availability(offer: Offer) -> str:
    if offer.is_too_broad:
        return _("Order from the units below")
    return _("Can be ordered") if offer.is_open else _("On application only")


def action(kind: Kind) -> str:
    return {
        Kind.READING: _("Order to the reading room"),
        Kind.COPY: _("Ask for a copy"),
        Kind.ACCESS: _("Apply for access"),
    }[kind]


def outlook(kind: str, state: str) -> str:
    """What a state means for the researcher."""
    if state == State.READY and kind == Kind.READING:
        return _("The records are ready for you in the reading room.")
    return {
        State.RECEIVED: _("The archive has received your request, and will write to you when there is news."),
        State.IN_PROGRESS: _("The archive is working on your request."),
        State.READY: _("Your copies are ready."),
        State.GRANTED: _("Your application has been granted."),
        State.DONE: _("Your request has been completed."),
        State.DECLINED: _("The archive is unable to meet your request."),
        State.CANCELLED: _("Your request has been cancelled."),
    }[State(state)]


@dataclass(frozen=True, slots=True)
class Ordered:
    label: str
    item: str = ""
    address: str = ""


def ordered(order: Order) -> list[Ordered]:
    """In today's public words. What has been hidden or deleted since is not named."""
    lines = list(order.lines.all())
    units = (
        public_units().defer("kept").in_bulk({id for line in lines for id in (line.unit_id, line.chosen_id)})
    )
    listed = []
    for line in lines:
        unit, chosen = units.get(line.unit_id), units.get(line.chosen_id)
        if unit and chosen:
            label = str(unit) if unit.reference_code else f"{line.reference_code} {unit}".strip()
            listed.append(Ordered(label, str(chosen) if line.item_id else "", chosen.get_absolute_url()))
        else:
            listed.append(Ordered(_("A record that is no longer listed")))
    return listed
