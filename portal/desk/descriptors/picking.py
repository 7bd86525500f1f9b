"""What the picker loads: its options, and the small form for a new descriptor."""

from django import forms
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext_lazy as _

from descriptors import finding
from descriptors.models import Descriptor, Thesaurus
from descriptors.namesakes import distinguished, listed
from formats.datetext import read_date_text
from formats.text import one_line
from history.recording import Action, change
from portal.admin.publishing import Refused, guard
from portal.desk.pages import desk_page
from portal.desk.rights import PUBLISH

MOST_OPTIONS = 15


class NewForm(forms.Form):
    thesaurus = forms.ModelChoiceField(Thesaurus.objects.all(), label=_("Thesaurus"), empty_label=None)
    name = forms.CharField(
        label=_("Name"), widget=forms.TextInput({"autofocus": True, "autocomplete": "off"})
    )
    dates = forms.CharField(label=_("Dates of existence"), required=False)

    def descriptor(self, publishable: bool) -> Descriptor:
        typed = self.cleaned_data
        texts = filter(None, map(one_line, typed["dates"].split(";")))
        return Descriptor(
            thesaurus=typed["thesaurus"],
            name=one_line(typed["name"]),
            dates=[span for text in texts for span in read_date_text(text)],
            publishable=publishable,
        )


@desk_page("descriptors.view_descriptor")
def options(request: HttpRequest) -> HttpResponse:
    found = finding.best(listed(), request.GET.get("q", ""), MOST_OPTIONS + 1)
    context = {"options": distinguished(found[:MOST_OPTIONS]), "has_more": len(found) > MOST_OPTIONS}
    return render(request, "desk/descriptors/options.html", context)


@desk_page("descriptors.add_descriptor")
def new(request: HttpRequest) -> HttpResponse:
    data = request.POST if request.method == "POST" else None
    form = NewForm(data, initial=request.GET.dict(), auto_id="new-descriptor-%s")
    if not form.is_valid():
        return render(request, "desk/descriptors/new.html", {"form": form})
    descriptor = form.descriptor(publishable=request.user.has_perm(PUBLISH))
    try:
        with change(Action.ADD, descriptor.name, request.user), guard(request.user):
            descriptor.save()
    except Refused as refusal:
        form.add_error(None, str(refusal))
        return render(request, "desk/descriptors/new.html", {"form": form})
    return render(
        request, "desk/descriptors/options.html", {"options": distinguished([descriptor])}, status=201
    )
