"""The forms that ask who someone is."""

from collections.abc import Callable
from typing import Any

from django import forms
from django.contrib.admin.forms import AdminAuthenticationForm
from django.utils.translation import gettext_lazy as _

from portal.desk.accounts import attempts
from portal.desk.accounts.impatience import waiting_at_most
from portal.taking.visitors import network_of


class PasswordForm(AdminAuthenticationForm):
    error_messages = {
        **AdminAuthenticationForm.error_messages,
        "invalid_login": _("The username or the password is wrong, or the account may not use the desk."),
    }

    def clean(self) -> dict[str, Any]:
        if self.errors or not self.request:
            return self.cleaned_data
        attempt = attempts.at_password(self.cleaned_data["username"], network_of(self.request))
        attempt.count()
        with waiting_at_most():  # After an upgrade, Django may store the password with a stronger hash.
            values = super().clean()
        attempt.succeeded()
        return values


class CodeForm(forms.Form):
    """`use` is given the code and may raise `ValidationError`. What it returns becomes the `outcome`."""

    code = forms.CharField(
        label=_("Code"),
        max_length=40,
        widget=forms.TextInput(
            {"autocomplete": "one-time-code", "autocapitalize": "none", "spellcheck": "false"}
        ),
    )

    def __init__(self, data: Any, use: Callable[[str], Any], autofocus: bool = False) -> None:
        super().__init__(data)
        self.fields["code"].widget.attrs["autofocus"] = autofocus
        self._use = use
        self.outcome: Any = None

    def clean_code(self) -> str:
        code: str = self.cleaned_data["code"]
        self.outcome = self._use(code)
        return code
