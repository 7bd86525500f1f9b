"""From the units that are ticked in a list to the page that does something with them."""

from collections.abc import Iterable
from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.encoding import iri_to_uri
from django.utils.http import url_has_allowed_host_and_scheme
from django.utils.translation import gettext_lazy as _

from curation import notes
from holdings.models import Unit
from portal.desk import rights

TO_LINK = ("holdings.change_unit", "descriptors.add_link")
TO_MOVE = ("holdings.change_unit",)
TO_PUBLISH = ("holdings.change_unit", rights.PUBLISH)


def ids_in(texts: Iterable[str]) -> list[int]:
    return [int(text) for text in texts if text.isascii() and text.isdecimal() and len(text) <= 18]


def way_back(request: HttpRequest) -> str:
    """To the list that the form was sent from, which may be a page of the archive plan."""
    back = request.POST.get("back", "")
    is_ours = back.startswith("/") and url_has_allowed_host_and_scheme(back, None)
    return iri_to_uri(back) if is_ours else request.get_full_path()


def _leading_to(name: str, label: Any, permission: str) -> Any:
    def action(_admin: Any, request: HttpRequest, units: QuerySet[Unit]) -> HttpResponse:
        ids = list(units.order_by().values_list("id", flat=True))
        token = notes.keep({"unit": ids, "back": way_back(request)})
        return redirect(reverse(f"desk:{name}-units", query={"ticked": token}))

    action.__name__ = name
    return admin.action(action, description=label, permissions=[permission])


link = _leading_to("link", _("Link to a descriptor"), "link")
move = _leading_to("move", _("Move"), "change")
publish = _leading_to("publish", _("Publish"), "publish")
withdraw = _leading_to("withdraw", _("Withdraw"), "publish")
