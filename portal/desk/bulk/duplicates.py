"""The list of likely duplicates. Each pair leads to its merge, or is set aside as not the same."""

from typing import Any

from django import forms
from django.core.exceptions import BadRequest
from django.core.paginator import Page, Paginator
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _

from curation.duplicates import queue
from curation.duplicates.scoring import Sign
from descriptors.models import Descriptor, Thesaurus
from descriptors.namesakes import Distinguished, distinguished, listed
from history.recording import Action, change
from portal.desk.bulk import needs
from portal.desk.descriptors import asked
from portal.desk.pages import desk_page, render, require

_PAGE = 50
_DECIDING = "descriptors.change_descriptor"
_SIGNS = {
    Sign.IDENTIFIER: _("The same identifier"),
    Sign.SAME: _("The same name"),
    Sign.RESPELT: _("The name in another spelling or order"),
    Sign.MISTYPED: _("The names differ by a letter"),
    Sign.SHORTENED: _("One name has only an initial"),
    Sign.DATES: _("The dates agree"),
    Sign.COORDINATES: _("The coordinates agree"),
}


@desk_page("descriptors.view_descriptor")
def duplicates(request: HttpRequest) -> HttpResponse:
    if request.method == "POST":
        _decide(request)
        return redirect(request.get_full_path())
    is_aside, thesaurus = "distinct" in request.GET, asked.thesaurus(request)
    pairs: Any = queue.told_apart() if is_aside else queue.waiting()
    if thesaurus:
        pairs = pairs.filter(first__thesaurus=thesaurus) | pairs.filter(second__thesaurus=thesaurus)
    page = Paginator(pairs, _PAGE).get_page(request.GET.get("page"))
    return render(
        request,
        "bulk/duplicates.html",
        _("Not the same") if is_aside else _("Likely duplicates"),
        page=page,
        rows=_rows(page),
        is_aside=is_aside,
        job=queue.latest(),
        thesauri=Thesaurus.objects.all(),
        thesaurus=thesaurus,
        may_decide=request.user.has_perm(_DECIDING),
        may_merge=request.user.has_perms(needs.MERGING),
    )


def _decide(request: HttpRequest) -> None:
    require(request, _DECIDING)
    if "search" in request.POST:
        queue.start()
    for name, decision in (("distinct", queue.tell_apart), ("again", queue.take_back)):
        if name in request.POST:
            one, _comma, other = str(request.POST[name]).partition(",")
            try:
                ids = [forms.IntegerField(min_value=1, max_value=10**18).clean(id) for id in (one, other)]
            except forms.ValidationError:
                raise BadRequest from None
            names = Descriptor.objects.filter(id__in=ids).order_by("id").values_list("name", flat=True)
            if len(names) == 2:
                with change(Action.EDIT, " ≠ ".join(names), request.user):
                    decision(*ids)


def _rows(page: Page) -> list[dict[str, Any]]:
    descriptors = listed().filter(id__in={id for pair in page for id in (pair.first_id, pair.second_id)})
    known = {one.descriptor.id: one for one in distinguished(list(descriptors))}
    return [
        {
            "both": sorted([known[pair.first_id], known[pair.second_id]], key=_claim_to_stay, reverse=True),
            "evidence": _evidence(getattr(pair, "evidence", {})),
        }
        for pair in page
        if pair.first_id in known and pair.second_id in known
    ]


def _evidence(found: dict[str, str]) -> list[tuple[Any, str]]:
    return [(label, found[sign]) for sign, label in _SIGNS.items() if sign in found]


def _claim_to_stay(one: Distinguished) -> tuple[object, ...]:
    descriptor = one.descriptor
    return (
        descriptor.stand_in_key is None,
        descriptor.public,
        descriptor.controlled,
        one.link_count,
        -descriptor.id,
    )
