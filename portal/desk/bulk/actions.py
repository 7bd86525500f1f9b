"""The actions that lead from the ticked rows of a list to the pages for changing many."""

from typing import Any

from django.contrib import admin, messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from curation import notes
from portal.desk.bulk import needs
from portal.desk.pages import require


def _with_ticked(request: HttpRequest, page: str, records: QuerySet) -> HttpResponse:
    require(request, *needs.CHANGING_MANY)
    model = records.model._meta.model_name
    token = notes.keep({model: list(records.order_by().values_list("id", flat=True))})
    return redirect(reverse(f"desk:{page}-{model}s", query={"ticked": token}))


@admin.action(description=_("Find and replace"), permissions=["change"])
def replace_in_ticked(_admin: Any, request: HttpRequest, records: QuerySet) -> HttpResponse:
    return _with_ticked(request, "replace", records)


@admin.action(description=_("Bulk update"), permissions=["change"])
def update_ticked(_admin: Any, request: HttpRequest, records: QuerySet) -> HttpResponse:
    return _with_ticked(request, "update", records)


@admin.action(description=_("Merge two descriptors"), permissions=["change"])
def merge_ticked(_admin: Any, request: HttpRequest, records: QuerySet) -> HttpResponse | None:
    require(request, *needs.MERGING)
    ids = list(records.order_by("id").values_list("id", flat=True)[:3])
    if len(ids) != 2:
        messages.warning(request, _("Tick exactly two descriptors to merge them."))
        return None
    return redirect("desk:merge", *ids)


UNIT_ACTIONS = [replace_in_ticked, update_ticked]
DESCRIPTOR_ACTIONS = [*UNIT_ACTIONS, merge_ticked]

_RIGHTS = {
    "replace_in_ticked": needs.CHANGING_MANY,
    "update_ticked": needs.CHANGING_MANY,
    "merge_ticked": needs.MERGING,
}


def permitted(request: HttpRequest, actions: dict[str, Any]) -> dict[str, Any]:
    """For `ModelAdmin.get_actions`: without those of ours for which the user lacks the right."""
    return {
        name: action
        for name, action in actions.items()
        if name not in _RIGHTS or request.user.has_perms(_RIGHTS[name])
    }
