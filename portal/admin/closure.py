"""Closure categories."""

from typing import Any

from django import forms
from django.contrib import admin
from django.utils.translation import gettext_lazy as _

from descriptors.models import Function
from holdings.models import ClosureCategory
from portal.admin.conflicts import Recorded

_TEXTS = ("name", "other_names", "functions")


class CategoryForm(forms.ModelForm):
    class Meta:
        widgets = {"other_names": forms.Textarea({"rows": 3}), "functions": forms.TextInput({"size": 40})}

    def clean(self) -> Any:
        """A slip here would open or close many files unnoticed."""
        typed = ClosureCategory(**{name: self.cleaned_data.get(name, "") for name in _TEXTS}, years=0)
        for other in ClosureCategory.objects.exclude(id=self.instance.id or 0):
            if other.keys & typed.keys:
                self.add_error(None, _("The category “%s” has one of these names already.") % other)
        if unknown := typed.rule.functions - set(Function.objects.values_list("key", flat=True)):
            self.add_error("functions", _("No function has the key “%s”.") % min(unknown))
        return super().clean()


@admin.register(ClosureCategory)
class CategoryAdmin(Recorded):
    form = CategoryForm
    list_display = ["name", "years", "personal_data", "after_death", "after_birth"]
    fieldsets = [
        (None, {"fields": ["name", "other_names", "years", "personal_data"]}),
        (
            _("From a linked person's life"),
            {"fields": ["after_death", "after_birth", "without_life_dates", "only_shortens", "functions"]},
        ),
    ]
