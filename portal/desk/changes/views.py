"""The list of changes, one change, its undo, and a record's history."""

from typing import Any

from django.contrib import messages
from django.core.paginator import Paginator
from django.db.models import Model
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.utils.translation import gettext as _

from curation import undoing
from history.models import Change
from history.obstacles import Obstacles
from history.records import changes_of
from portal.desk import rights
from portal.desk.changes import telling
from portal.desk.changes.filters import Filters
from portal.desk.changes.rows import Rows
from portal.desk.changes.telling import Told
from portal.desk.pages import desk_page, render

VIEW = "history.view_change"
_PAGE_SIZE = 50
_CHANGES_OF_A_RECORD = 10


@desk_page(VIEW)
def listing(request: HttpRequest) -> HttpResponse:
    filters = Filters(request.GET)
    page = Paginator(filters.changes(), _PAGE_SIZE).get_page(request.GET.get("page"))
    return render(
        request, "changes/list.html", _("Changes"), filters=filters, page=page, listed=list(map(Told, page))
    )


@desk_page(VIEW)
def details(request: HttpRequest, id: int) -> HttpResponse:
    told = Told(get_object_or_404(Change, id=id))
    rows: Any = Rows(told.change)
    page = Paginator(rows, _PAGE_SIZE).get_page(request.GET.get("page"))
    undone, undo = (other and Told(other) for other in (told.change.undoes, told.change.undone_by))
    context = {"told": told, "tally": rows.tally(), "page": page, "undone": undone, "undo": undo}
    return render(request, "changes/change.html", told.title, 200, **context)


@desk_page(VIEW, rights.UNDO)
def undo(request: HttpRequest, id: int) -> HttpResponse:
    change = get_object_or_404(Change, id=id)
    try:
        if change.undone_by_id:
            raise undoing.AlreadyUndone
        if request.method != "POST":
            return _asking(request, change, undoing.obstacles_to(change), refused=False)
        done = undoing.undo(change, request.user)
    except undoing.InTheWay as refusal:
        return _asking(request, change, refusal.obstacles, refused=True)
    except undoing.AlreadyUndone:
        messages.warning(request, _("This change has been undone already."))
    except undoing.ImportRunning:
        messages.error(request, _("An import is running. Try again when it is over."))
    else:
        messages.success(request, _("The change was undone."))
        return redirect("desk:change", done.id)
    return redirect("desk:change", change.id)


def _asking(request: HttpRequest, change: Change, obstacles: Obstacles, refused: bool) -> HttpResponse:
    named = telling.in_the_way(obstacles)
    return render(
        request,
        "changes/undo.html",
        _("This change cannot be undone") if refused or obstacles else _("Undo this change?"),
        409 if refused else 200,
        told=Told(change),
        tally=Rows(change).tally(),
        blocked=refused or bool(obstacles),
        obstacles=named,
        unnamed=len(obstacles.rows) - len(named),
    )


def record_history(request: HttpRequest, record: Model, form_address: str) -> HttpResponse:
    """The admin has checked who may see the record."""
    table = record._meta.concrete_model or type(record)
    page = Paginator(changes_of(table, record.pk), _CHANGES_OF_A_RECORD).get_page(request.GET.get("page"))
    return render(
        request,
        "changes/record.html",
        _("History of “%s”") % record,
        record=record,
        form_address=form_address,
        page=page,
        listed=telling.of_record(table, record.pk, page),
    )
