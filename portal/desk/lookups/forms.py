"""What the look-ups are asked, and what a form needs in order to offer them."""

from typing import Any

from django import forms
from django.forms.widgets import Script
from django.utils.translation import gettext_lazy as _

from formats import isaar, lobid

KINDS = [(kind.value, _(label)) for kind, label in isaar.KINDS.items() if kind in lobid.TYPES]


def lookup_media() -> forms.Media:
    """For a form whose template includes "desk/lookups/buttons.html"."""
    script: Any = Script("desk/lookups/form.js", type="module")  # Django's stubs know only paths.
    return forms.Media(css={"all": ["desk/lookups.css"]}, js=[script])


class Question(forms.Form):
    q = forms.CharField(max_length=300)


class GndQuestion(Question):
    kind = forms.ChoiceField(choices=KINDS)
    offset = forms.IntegerField(min_value=0, max_value=1000, required=False)
    descriptor = forms.IntegerField(required=False)
    """The one whose form is open."""
