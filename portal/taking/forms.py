"""The forms of workbooks and orders."""

from datetime import date, timedelta
from typing import Any

from django import forms
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from formats.tables.sheets import cleaned
from readingroom.models import Kind
from readingroom.workbooks import LONGEST_NOTE

_LONGEST_WAIT = timedelta(days=365)
# Django's own German says "du".
_NO_MAIL_ADDRESS = _("Please enter an address such as name@example.org.")


class TextField(forms.CharField):
    """Without control characters. A line break counts as one character, as it does in the browser."""

    def to_python(self, value: Any) -> str:
        text = cleaned(super().to_python(value) or "").strip()
        return text if isinstance(self.widget, forms.Textarea) else " ".join(text.split())


class NameForm(forms.Form):
    name = TextField(max_length=100, required=False)


class NoteForm(forms.Form):
    note = TextField(max_length=LONGEST_NOTE, required=False, widget=forms.Textarea)


def _long_text(label: Any, help_text: Any = "", required: bool = False) -> TextField:
    widget = forms.Textarea({"rows": 4})
    return TextField(label=label, help_text=help_text, required=required, max_length=3000, widget=widget)


def _postal_address(required: bool) -> TextField:
    widget = forms.Textarea({"rows": 3, "autocomplete": "street-address"})
    return TextField(label=_("Postal address"), required=required, max_length=400, widget=widget)


class OrderForm(forms.Form):
    """Its fields are named as those of `Order`, but for the id by which a repeated sending is known."""

    form_id = forms.SlugField(max_length=64, widget=forms.HiddenInput)
    name = TextField(label=_("Your name"), max_length=200, widget=forms.TextInput({"autocomplete": "name"}))
    email = forms.EmailField(
        label=_("Your email address"),
        max_length=254,
        widget=forms.EmailInput({"autocomplete": "email"}),
        error_messages={"invalid": _NO_MAIL_ADDRESS},
    )
    phone = TextField(
        label=_("Phone number"), max_length=40, required=False, widget=forms.TelInput({"autocomplete": "tel"})
    )

    def clean_email(self) -> str:
        """Django also takes quoted text, IP addresses and localhost, which no researcher has."""
        email: str = self.cleaned_data["email"]
        if '"' in email or "[" in email or "." not in email.rpartition("@")[2]:
            raise forms.ValidationError(_NO_MAIL_ADDRESS)
        return email


class ReadingForm(OrderForm):
    visit_on = forms.DateField(
        label=_("Day of your visit"), widget=forms.DateInput({"type": "date"}, "%Y-%m-%d")
    )
    message = _long_text(_("Message to the archive"))

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._today = timezone.localdate()
        days = {"min": self._today.isoformat(), "max": (self._today + _LONGEST_WAIT).isoformat()}
        self.fields["visit_on"].widget.attrs |= days

    def clean_visit_on(self) -> date:
        day: date = self.cleaned_data["visit_on"]
        if not self._today <= day <= self._today + _LONGEST_WAIT:
            raise forms.ValidationError(gettext("Choose a day between today and a year from now."))
        return day


class CopyForm(OrderForm):
    message = _long_text(
        _("What should be copied?"), _("All of it or certain pages, and whether as a scan or on paper."), True
    )
    address = _postal_address(required=False)


class AccessForm(OrderForm):
    message = _long_text(
        _("Why do you want to see these records?"),
        _("Name your subject, and say whether you plan to publish or the records concern you."),
        True,
    )
    address = _postal_address(required=True)


ORDER_FORMS: dict[Kind, type[OrderForm]] = {
    Kind.READING: ReadingForm,
    Kind.COPY: CopyForm,
    Kind.ACCESS: AccessForm,
}
