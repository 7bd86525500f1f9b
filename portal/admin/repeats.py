"""A table of a form takes no row that it has already, as a script that tries again would send."""

from collections.abc import Iterable
from typing import Any

from django import forms
from django.utils.translation import gettext as _

from portal.admin.forms import dates_text


class DistinctRows(forms.BaseInlineFormSet):
    """Rows that differ in any field, such as a note, may stand together. So may twins that files brought."""

    def clean(self) -> None:
        super().clean()
        changed = [form for form in self.forms if form.has_changed()]
        outdated = {form.instance.pk for form in changed}
        entered: list[Any] = []
        for form in changed:
            if not form.is_valid() or form.cleaned_data.get("DELETE"):
                continue
            values = {name: getattr(form.instance, name) for name in self._columns(form)}
            stored = [row for row in self.candidates(values) if row.pk not in outdated]
            if any(_agrees(row, values, form.instance) for row in entered + stored):
                raise forms.ValidationError(self.refusal_of(form.instance))
            entered.append(form.instance)

    def refusal_of(self, row: Any) -> str:
        return _("The row “%(row)s” is there already.") % {"row": row}

    def candidates(self, values: dict[str, Any]) -> Iterable[Any]:
        """The stored rows that may have these values, from all pages."""
        rows: Any = self.queryset
        return list(rows.filter(**values))

    def _columns(self, form: Any) -> list[str]:
        fields = [field for field in form.instance._meta.fields if field.name in form.fields]
        return [field.attname for field in fields if not field.primary_key and field != self.fk]


def _agrees(row: Any, values: dict[str, Any], other: Any) -> bool:
    same_dates = dates_text(getattr(row, "dates", [])) == dates_text(getattr(other, "dates", []))
    return same_dates and all(getattr(row, name) == value for name, value in values.items())
