"""Putting units into the workbook and taking them out, from any page."""

from django.db.models import Subquery
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from holdings.models import Unit
from portal.taking.choosing import chosen_units, unit_ids
from portal.taking.visitors import visitor_of
from readingroom import limits, workbooks


@require_POST
def collect(request: HttpRequest) -> HttpResponse:
    """The only view that makes a workbook."""
    visitor, units, refusal = visitor_of(request), chosen_units(request.POST.getlist("unit")), ""
    try:
        if units:
            workbooks.collect(visitor.workbook or visitor.start_workbook(), [unit.id for unit in units])
    except workbooks.Full:
        refusal = _("A workbook holds up to %(most)d units. Download yours, and remove some to make room.")
        refusal %= {"most": workbooks.MOST_UNITS}
    except limits.TooMany:
        refusal = _("Too many workbooks have been started from your network. Please try again in an hour.")
    return _reply(request, units, refusal)


@require_POST
def remove(request: HttpRequest) -> HttpResponse:
    """With `unless_noted` it spares a unit whose note the page, in an older tab, knew nothing of."""
    named, place = request.POST.getlist("unit"), ""
    if workbook := visitor_of(request).workbook:
        going = workbook.entries.filter(unit_id__in=unit_ids(named))
        if above := workbooks.entries(workbook).filter(id__lt=Subquery(going.values("id")[:1])).last():
            place = f"#unit-{above.unit_id}"
        (going.filter(note="") if "unless_noted" in request.POST else going).delete()
    return _reply(request, chosen_units(named) if "HX-Request" in request.headers else [], place=place)


def _reply(request: HttpRequest, units: list[Unit], refusal: str = "", place: str = "") -> HttpResponse:
    """The new button for htmx. Else back to the form's page, or to a `place` in the workbook."""
    back = request.POST.get("back", "")
    if not (back.startswith("/") and back.isprintable() and url_has_allowed_host_and_scheme(back, None)):
        back = reverse("workbook") + place
    if "HX-Request" in request.headers and len(units) == 1:
        context = {"unit": units[0], "back": back.partition("#")[0], "refusal": refusal}
        response = render(request, "portal/taking/collected.html", context)
    elif refusal:
        context = {"heading": _("Nothing was added to the workbook"), "cause": refusal}
        response = render(request, "portal/error.html", context, status=409)
    else:
        response = redirect(back)
    visitor_of(request).renew(response)
    return response
