"""Two descriptors side by side, with a choice for each field in which they differ."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from curation.merging import merge as merging
from curation.merging.choices import choices_for, sides_for
from curation.merging.pair import Pair
from descriptors.models import Descriptor, Reference, Relation
from descriptors.namesakes import Distinguished, distinguished
from holdings.models import Unit
from portal.desk.bulk import needs
from portal.desk.descriptors.picker import DescriptorField, DescriptorPicker
from portal.desk.pages import desk_page, render

_TITLE = _("Merge two descriptors")
_MOST_NAMED = 20


class PairForm(forms.Form):
    winner = DescriptorField(label=_("This one stays"), widget=DescriptorPicker(offers_new=False))
    loser = DescriptorField(label=_("This one goes into it"), widget=DescriptorPicker(offers_new=False))

    def clean(self) -> dict[str, Any]:
        if (loser := self.cleaned_data.get("loser")) and loser == self.cleaned_data.get("winner"):
            self.add_error("loser", _("Choose two different descriptors."))
        return self.cleaned_data


@desk_page(*needs.MERGING)
def choose(request: HttpRequest) -> HttpResponse:
    """With `winner` alone, that one is chosen already."""
    form = PairForm(request.GET if "loser" in request.GET else None, initial=request.GET.dict())
    if form.is_valid():
        return redirect("desk:merge", form.cleaned_data["winner"].id, form.cleaned_data["loser"].id)
    return render(request, "bulk/choose.html", _TITLE, form=form)


@desk_page(*needs.MERGING)
def merge(request: HttpRequest, winner: int, loser: int) -> HttpResponse:
    stored = Descriptor.objects.select_related("thesaurus").in_bulk([winner, loser])
    if len(stored) != 2:
        gone = _("One of the two descriptors has been merged or deleted in the meantime.")
        messages.warning(request, _("Choose two different descriptors.") if winner == loser else gone)
        return redirect("desk:merge-choose")
    pair = Pair.of(stored[winner], stored[loser])
    if request.method != "POST":
        return _page(request, pair)
    seen = request.POST.get("seen", "")
    try:
        if seen != str(pair.fingerprint):
            raise merging.Outdated
        made = merging.merge(pair, _chosen(request), request.user, int(seen), "release" in request.POST)
    except (merging.Outdated, merging.WouldCycle):
        messages.warning(request, _("One of the two has been changed in the meantime. Look at them again."))
        return redirect(request.get_full_path())
    except merging.WouldRelease as refusal:
        units = Unit.objects.filter(id__in=refusal.unit_ids[:_MOST_NAMED])
        return _page(request, pair, released=units, released_count=len(refusal.unit_ids))
    told = _("“%(loser)s” has been merged into “%(winner)s”.")
    names, address = (
        {"loser": pair.loser.name, "winner": pair.winner.name},
        reverse("desk:change", args=[made.id]),
    )
    messages.success(
        request, format_html('{} <a href="{}">{}</a>', told % names, address, _("See or undo this change"))
    )
    if request.GET.get("from") == "duplicates":
        place = {name: request.GET[name] for name in ("thesaurus", "page") if name in request.GET}
        return redirect(reverse("desk:duplicates", query=place))
    return redirect(reverse("admin:descriptors_descriptor_change", args=[pair.winner.id]))


def _chosen(request: HttpRequest) -> dict[str, str]:
    given = request.POST.dict().items()
    return {name.removeprefix("take-"): str(side) for name, side in given if name.startswith("take-")}


def _page(request: HttpRequest, pair: Pair, **context: Any) -> HttpResponse:
    sides = sides_for(pair, _chosen(request))
    references, relations = pair.ties_between()
    return render(
        request,
        "bulk/merge.html",
        _TITLE,
        pair=pair,
        both=list(map(_facts, distinguished([pair.winner, pair.loser]))),
        choices=[(choice, sides[choice.key].value) for choice in choices_for(pair)],
        dropped=[*references, *relations],
        in_between=pair.in_between(),
        **context,
    )


def _facts(one: Distinguished) -> dict[str, Any]:
    descriptor = one.descriptor
    ties = [
        model.objects.filter(**{side: descriptor})
        for model in (Reference, Relation)
        for side in ("descriptor", "target")
    ]
    return {
        "descriptor": descriptor,
        "place": one.place,
        "links": one.link_count,
        "ties": sum(tie.count() for tie in ties),
        "names": descriptor.names.exclude(text=descriptor.name),
        "identifiers": descriptor.identifiers.all(),
    }
