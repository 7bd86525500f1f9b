"""The forms for find and replace and for bulk update. Sending one only leads to the preview."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from curation import notes
from curation.bulk import plans
from curation.bulk.catalogue import MODELS, fields_of
from portal.desk.bulk import needs
from portal.desk.bulk.forms import DescriptorScope, FieldForm, ReplaceForm, UnitScope, UpdateForm
from portal.desk.pages import desk_page, render

_SCOPES: dict[str, Any] = {"unit": UnitScope, "descriptor": DescriptorScope}


@desk_page(*needs.CHANGING_MANY, needs.CHANGING["unit"])
def replace_units(request: HttpRequest) -> HttpResponse:
    return _replace(request, "unit", _("Find and replace in units"))


@desk_page(*needs.CHANGING_MANY, needs.CHANGING["descriptor"])
def replace_descriptors(request: HttpRequest) -> HttpResponse:
    return _replace(request, "descriptor", _("Find and replace in descriptors"))


@desk_page(*needs.CHANGING_MANY, needs.CHANGING["unit"])
def update_units(request: HttpRequest) -> HttpResponse:
    return _update(request, "unit", _("Bulk update of units"))


@desk_page(*needs.CHANGING_MANY, needs.CHANGING["descriptor"])
def update_descriptors(request: HttpRequest) -> HttpResponse:
    return _update(request, "descriptor", _("Bulk update of descriptors"))


def _replace(request: HttpRequest, model: str, title: Any) -> HttpResponse:
    form = ReplaceForm(request.POST or None, fields_of(model), initial=_earlier(request))
    return _ask(request, model, title, form)


def _update(request: HttpRequest, model: str, title: Any) -> HttpResponse:
    """First the field, since the rest of the form depends on it."""
    fields = fields_of(model)
    menu = FieldForm(request.GET if "field" in request.GET else None, fields)
    if not menu.is_valid():
        return _ask(request, model, title, None, menu=menu)
    field = fields[menu.cleaned_data["field"]]
    form = UpdateForm(request.POST or None, field, initial=_earlier(request))
    return _ask(request, model, title, form, menu=menu, field=field)


def _earlier(request: HttpRequest) -> dict[str, Any]:
    """What was typed, on the way back from a preview."""
    plan = plans.load(request.GET.get("again", ""))
    return {"match_case": False} | plan.asked if plan else {}


def _ask(request: HttpRequest, model: str, title: Any, form: Any, **context: Any) -> HttpResponse:
    token = request.GET.get("ticked", "")
    ticked = notes.fetch(token).get(model) if token else None
    if token and ticked is None:
        # It must not pass for a choice of all records.
        messages.warning(request, _("The ticked rows are no longer known. Tick them again."))
        return redirect(f"admin:{MODELS[model]._meta.app_label}_{model}_changelist")
    scope = None if token else _SCOPES[model](request.POST or None, initial=_earlier(request))
    if form and form.is_valid() and (not scope or scope.is_valid()):
        records = scope.records() if scope else MODELS[model].objects.all()
        asked = {
            name: request.POST[name]
            for one in (form, scope)
            if one
            for name in one.fields
            if name in request.POST
        }
        plan = plans.Plan(model, form.operation(), asked | {"ticked": token})
        prepared = plans.prepare(plan, records, None if ticked is None else set(ticked))
        return redirect(reverse("desk:bulk-preview", query={"plan": prepared}))
    return render(
        request,
        "bulk/ask.html",
        title,
        form=form,
        scope=scope,
        token=token,
        ticked=len(ticked or ()),
        **context,
    )
