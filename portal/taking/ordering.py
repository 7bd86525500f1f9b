"""The order form, and the page that confirms an order and tells how it stands."""

import secrets
from datetime import timedelta
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils import timezone
from django.utils.http import urlencode
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import cache_control, never_cache
from django.views.decorators.http import require_http_methods, require_safe

from portal.presentation import presentation
from portal.taking import mails, wording
from portal.taking.choosing import chosen_units, unit_ids
from portal.taking.forms import ORDER_FORMS, OrderForm
from portal.taking.visitors import network_of
from readingroom import limits, orders, retention
from readingroom.models import Kind, Mail, Order
from readingroom.offers import Offer, offers


def form_address(kind: Kind, asked: list[Offer]) -> str:
    return f"{reverse(f'order-{kind}')}?{urlencode([('unit', offer.chosen.id) for offer in asked])}"


# The browser may keep the page, so that going back shows the same form, which places no second order.
@cache_control(private=True)
@require_http_methods(["GET", "HEAD", "POST"])
def order_form(request: HttpRequest, kind: Kind) -> HttpResponse:
    named = request.GET.getlist("unit")
    asked = offers(chosen_units(named))
    fitting = [offer for offer in asked if kind in offer.kinds]
    form, status = ORDER_FORMS[kind](initial={"form_id": secrets.token_urlsafe()}), 200
    if request.method == "POST":
        form, status = ORDER_FORMS[kind](request.POST), 400
        try:
            if len(asked) < len(unit_ids(named)):
                raise orders.NotOffered
            if form.is_valid():
                return redirect(_place(request, kind, form, asked))
        except orders.NotOffered:
            form.add_error(
                None, _("Not all of these records can be requested in this way. Please check the list.")
            )
            status = 409
        except limits.TooMany as refusal:
            cause = _(
                "There have been too many requests. Please try again after %(time)s, or contact the archive."
            )
            until = timezone.localtime(refusal.until + timedelta(minutes=1))
            form.add_error(None, cause % {"time": f"{until:%d.%m.%Y, %H:%M}"})
            status = 429
    context = {
        "heading": wording.action(kind),
        "kind": kind,
        "form": form,
        "fitting": fitting,
        "address": form_address(kind, fitting),
        "most": orders.MOST_UNITS,
        "days": settings.ORDER_DAYS,
    }
    return render(request, "portal/taking/order.html", context | _left_out(kind, asked), status=status)


@require_safe
@never_cache
def status_page(request: HttpRequest, key: str) -> HttpResponse:
    """It shows nothing that the researcher has typed, as its address may be passed on."""
    order = get_object_or_404(Order.objects.exclude(active_on=None), key=key)
    written = list(order.mails.exclude(purpose=Mail.Purpose.NOTICE))
    context = {
        "order": order,
        "outlook": wording.outlook(order.kind, order.state),
        "ordered": wording.ordered(order),
        "history": written,
        "is_mailed": bool(settings.EMAIL_HOST) and not any(mail.error for mail in written),
        "erasure_day": retention.erasure_day(order),
    }
    response = render(request, "portal/taking/status.html", context)
    response["X-Robots-Tag"] = "noindex"
    return response


def _place(request: HttpRequest, kind: Kind, form: OrderForm, asked: list[Offer]) -> Order:
    typed = dict(form.cleaned_data)
    form_id = typed.pop("form_id")
    order = orders.place(
        Order(kind=kind, language=get_language() or settings.LANGUAGE_CODE, **typed),
        asked,
        form_id=form_id,
        network=network_of(request),
        with_notice=bool(presentation().profile.email),
    )
    mails.deliver_unless_a_worker_does()
    return order


def _left_out(kind: Kind, asked: list[Offer]) -> dict[str, Any]:
    """Those that this form is not for, and the form that is."""
    other_kind = Kind.READING if kind is Kind.ACCESS else Kind.ACCESS
    others = [offer for offer in asked if kind not in offer.kinds and other_kind in offer.kinds]
    return {
        "too_broad": [offer for offer in asked if offer.is_too_broad],
        "others": others,
        "other_action": wording.action(other_kind),
        "other_address": form_address(other_kind, others),
    }
