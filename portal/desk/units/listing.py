"""The list of units, which is also the staff search."""

from typing import Any
from urllib.parse import urlencode

from django.contrib import admin, messages
from django.contrib.admin.helpers import ACTION_CHECKBOX_NAME
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from holdings.models import Unit
from holdings.tree import units_with_ids
from portal.desk.pages import render
from portal.desk.units import actions, rows
from portal.desk.units.search_form import SearchForm
from search.engines.base import Unavailable
from search.staff.hits import StaffHits


def unit_list(request: HttpRequest) -> HttpResponse:
    if not admin.site.get_model_admin(Unit).has_view_or_change_permission(request):
        raise PermissionDenied
    form, status = SearchForm(request.GET), 200
    try:
        if request.method == "POST":
            return _act(request, form)
        table = rows.table(request, _hits(form), request.GET.get("p"))
    except Unavailable:
        messages.error(
            request, _("Searching is not possible at the moment. The archive plan works meanwhile.")
        )
        table, status = {}, 503
    title = capfirst(Unit._meta.verbose_name_plural)
    kept = urlencode({"_changelist_filters": request.GET.urlencode()}) if request.GET else ""
    return render(request, "units/list.html", title, status, form=form, kept=kept, **table)


def _hits(form: SearchForm) -> Any:
    """The whole list needs no index, so it works without one and never lags."""
    if not form.is_valid():
        return []
    if not form.has_conditions:
        return Unit.objects.order_by("reference_key", "id").values_list("id", flat=True)
    return StaffHits(form.query, form.cleaned_data["hidden"])


def _act(request: HttpRequest, form: SearchForm) -> HttpResponse:
    units_admin = admin.site.get_model_admin(Unit)
    name = request.POST.get("action", "")
    if name not in units_admin.get_actions(request):
        raise PermissionDenied
    if request.POST.get("select_across") == "1" and name != rows.DELETE:
        hits = _hits(form)
        ids = hits.all_ids() if isinstance(hits, StaffHits) else list(hits)
    else:
        ids = actions.ids_in(request.POST.getlist(ACTION_CHECKBOX_NAME))
    if not ids:
        messages.warning(request, _("Tick some units first."))
        return redirect(actions.way_back(request))
    # The admin's own way, since that records what an action writes.
    checked = request.POST.copy()
    checked["action"], checked["select_across"], checked["index"] = name, "1", "0"
    request.POST = checked  # type: ignore[assignment]
    return units_admin.response_action(request, units_with_ids(ids)) or redirect(actions.way_back(request))
