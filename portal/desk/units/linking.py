"""Linking the chosen units to a descriptor."""

from typing import Any

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from curation.linking import link_all
from descriptors.models import Link
from history.recording import Action, change
from portal.admin.fields import Line, Text
from portal.admin.publishing import Refused, guard
from portal.admin.unit_forms import LinkForm
from portal.desk.descriptors.picker import DescriptorField
from portal.desk.units.actions import TO_LINK
from portal.desk.units.chosen import Chosen, with_chosen


class PatternForm(LinkForm):
    field_order = ["descriptor", "function", "note", "dates_text"]

    class Meta:
        model = Link
        fields = ["descriptor", "function", "note", "internal"]
        field_classes: dict[str, Any] = {"descriptor": DescriptorField, "note": Text}
        widgets = {"note": Line({"size": 60})}


@with_chosen(*TO_LINK)
def link(request: HttpRequest, chosen: Chosen) -> HttpResponse:
    form = PatternForm(request.POST if request.method == "POST" else None, label_suffix="")
    form.fields["descriptor"].widget.offers_new = request.user.has_perm("descriptors.add_descriptor")
    if form.is_valid():
        descriptor = form.instance.descriptor
        try:
            with change(Action.LINK, f"{descriptor}: {chosen}", request.user), guard(request.user):
                count = link_all(chosen.ids, form.instance)
        except Refused as refusal:
            form.add_error(None, str(refusal))
        except forms.ValidationError as error:
            form.add_error(None, error)
        else:
            _tell(request, descriptor, count, len(chosen.ids) - count)
            return redirect(chosen.back)
    return chosen.page(request, "link.html", _("Link to a descriptor"), form=form)


def _tell(request: HttpRequest, descriptor: Any, count: int, left: int) -> None:
    if count:
        text = ngettext(
            "%(count)d unit was linked to “%(name)s”.", "%(count)d units were linked to “%(name)s”.", count
        )
        messages.success(request, text % {"count": count, "name": descriptor})
    if left:
        text = ngettext(
            "%(count)d unit had this link already, and keeps its note and dates.",
            "%(count)d units had this link already, and keep their notes and dates.",
            left,
        )
        messages.info(request, text % {"count": left})
