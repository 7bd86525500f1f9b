"""Moving the chosen units to another place in the archive plan."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext

from curation import moving
from history.recording import Action, change
from holdings.models import Unit
from holdings.moving import Place
from portal.admin.publishing import Refused, guard
from portal.desk.units.actions import TO_MOVE
from portal.desk.units.chosen import Chosen, sample_of, with_chosen
from portal.desk.units.picker import UnitField
from portal.desk.units.rows import place_in_plan

_TOP = "top"


class MoveForm(forms.Form):
    place = forms.ChoiceField(
        label=_("New place"),
        initial=Place.BELOW.value,
        choices=[
            (Place.BELOW.value, _("as part of this unit")),
            (Place.BEFORE.value, _("just before this unit")),
            (Place.AFTER.value, _("just after this unit")),
            (_TOP, _("at the top of the archive plan")),
        ],
    )
    target = UnitField(label=_("Unit"), required=False)

    def clean(self) -> None:
        data = self.cleaned_data
        if data.get("place") == _TOP:
            data |= {"place": Place.BELOW, "target": None}
        elif not data.get("target") and not self.has_error("target"):
            self.add_error("target", self.fields["target"].error_messages["required"])


@with_chosen(*TO_MOVE)
def move(request: HttpRequest, chosen: Chosen) -> HttpResponse:
    form = MoveForm(request.POST if request.method == "POST" else None, label_suffix="")
    question: dict[str, Any] = {}
    if form.is_valid():
        place, target = Place(form.cleaned_data["place"]), form.cleaned_data["target"]
        try:
            with change(Action.MOVE, str(chosen), request.user), guard(request.user):
                count = moving.move(
                    chosen.ids, place, target and target.id, request.POST.get("confirmed", "")
                )
                first = Unit.objects.filter(id=chosen.ids[0]).first()
        except Refused as refusal:
            form.add_error(None, str(refusal))
        except forms.ValidationError as error:
            form.add_error("target", error)
        except moving.Unconfirmed as asked:
            shown, hidden = (sample_of(ids) for ids in asked.flips)
            question = {"token": asked.token, "shown": shown, "hidden": hidden}
        else:
            text = ngettext("%(count)d unit was moved.", "%(count)d units were moved.", count)
            messages.success(request, text % {"count": count})
            return redirect(place_in_plan(first) if first else chosen.back)
    return chosen.page(request, "move.html", _("Move"), form=form, **question)
