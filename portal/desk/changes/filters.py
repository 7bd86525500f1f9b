"""Which changes the list shows."""

from datetime import date, datetime, time
from typing import Any

from django import forms
from django.contrib.auth import get_user_model
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from history.models import Change
from portal.admin.searching import Holds
from portal.desk.changes.wording import ACTIONS


def _day(label: Any) -> forms.DateField:
    return forms.DateField(label=label, required=False, widget=forms.DateInput({"type": "date"}))


class Filters(forms.Form):
    q = forms.CharField(label=_("Concerning"), required=False)
    action = forms.ChoiceField(
        label=_("Kind of change"), required=False, choices=[("", _("Any")), *ACTIONS.items()]
    )
    archivist = forms.ModelChoiceField(
        get_user_model().objects.order_by("username"),
        label=_("Archivist"),
        required=False,
        empty_label=_("Any"),
    )
    since = _day(_("First day"))
    until = _day(_("Last day"))

    def clean_since(self) -> datetime | None:
        return _moment(self.cleaned_data["since"], time.min)

    def clean_until(self) -> datetime | None:
        return _moment(self.cleaned_data["until"], time.max)

    def changes(self) -> QuerySet[Change]:
        changes = Change.objects.order_by("-id")
        if not self.is_valid():
            return changes.none()
        lookups = {
            "q": f"subject__{Holds.lookup_name}",
            "action": "action",
            "archivist": "archivist",
            "since": "time__gte",
            "until": "time__lte",
        }
        return changes.filter(**{lookups[name]: value for name, value in self.cleaned_data.items() if value})


def _moment(day: date | None, hour: time) -> datetime | None:
    """The calendar's very first and last day have no time in UTC."""
    if not day:
        return None
    return timezone.make_aware(datetime.combine(min(max(day, date(2, 1, 1)), date(9998, 1, 1)), hour))
