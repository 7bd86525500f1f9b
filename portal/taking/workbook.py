"""The pages of a workbook: its owner's, and the read-only one behind a shared link."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import Any

from django.conf import settings
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from portal.addresses import origin
from portal.listing import ListedUnit
from portal.taking import wording
from portal.taking.downloads import download
from portal.taking.forms import NameForm, NoteForm
from portal.taking.visitors import COOKIE, visitor_of
from readingroom import orders, workbooks
from readingroom.models import Entry, Kind, Workbook
from readingroom.offers import Offer, offers

_View = Callable[..., HttpResponse]


@dataclass(frozen=True, slots=True)
class Row:
    offer: Offer
    note: str

    @property
    def listed(self) -> ListedUnit:
        return ListedUnit(self.offer.chosen, self.offer.line[:-1])

    @property
    def availability(self) -> str:
        return wording.availability(self.offer)


def _owners(view: _View) -> _View:
    """The view gets the visitor's workbook. Whoever has none is led to the page that says so."""

    @never_cache
    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        visitor = visitor_of(request)
        if not visitor.workbook:
            if "HX-Request" in request.headers:
                return HttpResponse(headers={"HX-Redirect": reverse("workbook")})
            return redirect("workbook")
        response = view(request, visitor.workbook, **arguments)
        visitor.renew(response)
        return response

    return guarded


@require_safe
@never_cache
def own_page(request: HttpRequest) -> HttpResponse:
    visitor = visitor_of(request)
    workbook = visitor.workbook
    rows = _rows(workbook) if workbook else []
    offered = {kind for row in rows for kind in row.offer.kinds}
    context: dict[str, Any] = {
        "workbook": workbook,
        "rows": rows,
        "actions": [(kind, wording.action(kind)) for kind in Kind if kind in offered],
        "all_ticked": sum(bool(row.offer.kinds) for row in rows) <= orders.MOST_UNITS,
        "most_ordered": orders.MOST_UNITS,
        "most_units": workbooks.MOST_UNITS,
        "longest_note": workbooks.LONGEST_NOTE,
        "days": settings.WORKBOOK_DAYS,
    }
    if workbook and workbook.share_key:
        context["shared_at"] = origin(request) + reverse("shared-workbook", args=[workbook.share_key])
    response = render(request, "portal/taking/workbook.html", context)
    visitor.renew(response)
    return response


@require_safe
@never_cache
def shared_page(request: HttpRequest, key: str) -> HttpResponse:
    workbook = _shared(key)
    response = render(request, "portal/taking/shared.html", {"workbook": workbook, "rows": _rows(workbook)})
    response["X-Robots-Tag"] = "noindex"
    return response


@require_safe
@_owners
def download_own(request: HttpRequest, workbook: Workbook, ending: str) -> HttpResponse:
    return _download(request, workbook, ending)


@require_safe
@never_cache
def download_shared(request: HttpRequest, key: str, ending: str) -> HttpResponse:
    return _download(request, _shared(key), ending)


@require_POST
@_owners
def write_note(request: HttpRequest, workbook: Workbook, id: int) -> HttpResponse:
    entry, form = get_object_or_404(workbooks.entries(workbook), unit_id=id), NoteForm(request.POST)
    if not form.is_valid():
        return _refused(request, form.errors["note"][0])
    entry.note = form.cleaned_data["note"]
    entry.save(update_fields=["note"])
    if "HX-Request" not in request.headers:
        return redirect(f"{reverse('workbook')}#unit-{id}")
    context = {"unit": entry.unit, "note": entry.note, "longest_note": workbooks.LONGEST_NOTE, "saved": True}
    return render(request, "portal/taking/note.html", context)


@require_POST
@_owners
def rename(request: HttpRequest, workbook: Workbook) -> HttpResponse:
    if not (form := NameForm(request.POST)).is_valid():
        return _refused(request, form.errors["name"][0])
    workbook.name = form.cleaned_data["name"]
    workbook.save(update_fields=["name"])
    return redirect("workbook")


@require_POST
@_owners
def share(request: HttpRequest, workbook: Workbook) -> HttpResponse:
    workbooks.share(workbook)
    return redirect(f"{reverse('workbook')}#share")


@require_POST
@_owners
def withdraw(request: HttpRequest, workbook: Workbook) -> HttpResponse:
    workbooks.withdraw(workbook)
    return redirect(f"{reverse('workbook')}#share")


@require_POST
def delete(request: HttpRequest) -> HttpResponse:
    if workbook := visitor_of(request).workbook:
        workbook.delete()
    response = redirect("workbook")
    response.delete_cookie(COOKIE, samesite="Lax")
    return response


def _shared(key: str) -> Workbook:
    if workbook := workbooks.shared_as(key):
        return workbook
    raise Http404


def _entries(workbook: Workbook) -> list[Entry]:
    return list(workbooks.entries(workbook).select_related("unit").defer("unit__kept"))


def _rows(workbook: Workbook) -> list[Row]:
    entries = _entries(workbook)
    offered = offers([entry.unit for entry in entries])
    return [Row(offer, entry.note) for offer, entry in zip(offered, entries, strict=True)]


def _download(request: HttpRequest, workbook: Workbook, ending: str) -> HttpResponse:
    entries, name = _entries(workbook), slugify(workbook.name) or slugify(_("Workbook"))
    notes = {entry.unit_id: entry.note for entry in entries}
    return download(request, [entry.unit for entry in entries], name, ending, notes)


def _refused(request: HttpRequest, cause: object) -> HttpResponse:
    context = {"heading": _("The form could not be accepted"), "cause": cause}
    return render(request, "portal/error.html", context, status=400)
