"""Moving a descriptor with all below it."""

from django import forms
from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect
from django.urls import reverse
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from descriptors import branches
from descriptors.models import Descriptor
from descriptors.namesakes import distinguished, listed
from history.recording import Action, change
from portal.desk.descriptors import asked
from portal.desk.descriptors.picker import DescriptorField
from portal.desk.pages import desk_page, render

RIGHTS = ("descriptors.change_descriptor", "descriptors.add_reference", "descriptors.delete_reference")


class MoveForm(forms.Form):
    old = forms.ModelChoiceField(
        Descriptor.objects.none(),
        label=_("Now below"),
        empty_label=None,
        widget=forms.RadioSelect,
        error_messages={
            "invalid_choice": _("Someone else has moved it meanwhile. Check where it stands now.")
        },
    )
    new = DescriptorField(
        label=_("Move below"), required=False, help_text=_("Leave this empty to move it to the top.")
    )

    def offer(self, descriptor: Descriptor) -> None:
        """It may stand in several places, of which one is left."""
        above = branches.above(descriptor)
        self.fields["old"].queryset = above  # type: ignore[attr-defined]
        self.fields["old"].required = bool(above)
        self.fields["old"].initial = next(iter(above), None)


@desk_page(*RIGHTS)
def move(request: HttpRequest, id: int) -> HttpResponse:
    descriptor = get_object_or_404(listed(), id=id)
    old = asked.number(request, "old")
    form = MoveForm(request.POST if request.method == "POST" else None, initial={"old": old} if old else {})
    form.offer(descriptor)
    if form.is_valid():
        new = form.cleaned_data["new"]
        try:
            with change(Action.MOVE, descriptor.name, request.user):
                branches.move(descriptor, form.cleaned_data["old"], new)
        except ValidationError as error:
            form.add_error("new", error)
        else:
            messages.success(request, gettext("“%(name)s” has been moved.") % {"name": descriptor.name})
            place = {"parent": new.id} if new else {"thesaurus": descriptor.thesaurus_id}
            return redirect(reverse("desk:thesauri", query=place))
    title = gettext("Move “%(name)s”") % {"name": descriptor.name}
    return render(request, "descriptors/move.html", title, form=form, one=distinguished([descriptor])[0])
