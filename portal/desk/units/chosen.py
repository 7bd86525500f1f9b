"""What the pages share that do something with one unit, or with those that were ticked."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import wraps
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from curation import notes
from holdings.models import Unit
from holdings.tree import units_with_ids
from portal.desk.pages import View, desk_page, render
from portal.desk.units.actions import ids_in
from portal.desk.units.rows import Row, rows_of

_MOST_SHOWN = 10


@dataclass(frozen=True, slots=True)
class Sample:
    """The first few of some units."""

    rows: list[Row]
    more: int


def sample_of(ids: Collection[int]) -> Sample:
    return Sample(rows_of(sorted(ids)[:_MOST_SHOWN]), max(len(ids) - _MOST_SHOWN, 0))


@dataclass(frozen=True, slots=True)
class Chosen:
    ids: list[int]
    back: str

    def __str__(self) -> str:
        if len(self.ids) == 1:
            return str(Unit.objects.filter(id=self.ids[0]).first() or "")
        return ngettext("%(count)d unit", "%(count)d units", len(self.ids)) % {"count": len(self.ids)}

    def page(self, request: HttpRequest, template: str, title: Any, **context: Any) -> HttpResponse:
        return render(request, f"units/{template}", title, chosen=self, sample=sample_of(self.ids), **context)


def with_chosen(*rights: str) -> Callable[[View], View]:
    """The address names them, as `unit` or as the token `ticked`. Those deleted since are left out."""

    def decorate(view: View) -> View:
        @desk_page(*rights)
        @wraps(view)
        def page(request: HttpRequest) -> HttpResponse:
            noted, the_list = notes.fetch(request.GET.get("ticked", "")), "admin:holdings_unit_changelist"
            asked = noted.get("unit") or ids_in([request.GET.get("unit", "")])
            if not (ids := list(units_with_ids(asked).order_by("id").values_list("id", flat=True))):
                messages.warning(request, _("Tick some units first."))
                return redirect(the_list)
            back = noted.get("back") or reverse("admin:holdings_unit_change", args=ids[:1])
            return view(request, Chosen(ids, back))

        return page

    return decorate
