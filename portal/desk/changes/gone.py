"""The form of a record that has been deleted or merged: who did it, and what was typed and not saved."""

from collections.abc import Iterator
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.text import capfirst
from django.utils.translation import gettext as _

from history.models import Change
from holdings.models import FormerAddress
from portal.desk.changes import staleness
from portal.desk.changes.telling import Told
from portal.desk.pages import render


def page(request: HttpRequest, pages: Any, id: int, last: Change) -> HttpResponse:
    """`pages` is the record's admin."""
    names = pages.opts.app_label, pages.opts.model_name
    former = FormerAddress.objects.filter(kind=names[1], record_id=id).first()
    successor = pages.model.objects.filter(id=former.successor_id).first() if former else None
    if then := staleness.sent_with(request.POST):
        messages.error(request, _("Nothing was saved."))
    return render(
        request,
        "changes/gone.html",
        _("This record has been deleted or merged"),
        410,
        told=Told(last),
        successor=successor,
        successor_form=successor and reverse("admin:{}_{}_change".format(*names), args=[successor.id]),
        typed=list(_typed(request, pages, then)) if then else [],
    )


def _typed(request: HttpRequest, pages: Any, then: staleness.Shown) -> Iterator[tuple[str, str]]:
    data = request.POST
    for label, text in staleness.typed_into(pages.get_form(request)(), data, then.record):
        yield capfirst(label), text
    for rows, table in pages.get_formsets_with_inlines(request):
        prefix, blank = rows.get_default_prefix(), rows(instance=pages.model()).empty_form
        for row in staleness.take_rows(data.copy(), prefix):
            shown = then.tables.get(prefix, {}).get(row.get("id", ""), {})
            for label, text in staleness.typed_into(blank, row, shown):
                yield f"{capfirst(table.verbose_name_plural)}: {capfirst(label)}", text
