"""Forms with a field for each element that `formats.isad` or `formats.isaar` declares."""

import re
from collections.abc import Callable, Mapping
from typing import Any, ClassVar

from django import forms
from django.db import models
from django.utils.translation import gettext_lazy as _
from msgspec.structs import replace

from formats.dates import Span
from formats.datetext import read_date_text
from formats.elements import Element
from formats.records import Value
from formats.text import composed

ONE_LINE: dict[type[models.Field], Any] = {models.TextField: {"widget": forms.TextInput(attrs={"size": 40})}}
SEPARATOR_HELP = _("A line of three hyphens (---) parts several values of one field.")

_SEPARATOR = re.compile(r"^\s*---\s*$", re.MULTILINE)


class DatedForm(forms.ModelForm):
    """For a model with `dates`."""

    dates_text = forms.CharField(
        label=_("Dates"), required=False, help_text=_("Such as 1848, 12.9.1848 or ca. 1850–1860; 1871")
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial["dates_text"] = "; ".join(
            span.label for span in self.instance.dates if not span.internal
        )

    def clean(self) -> dict[str, Any] | None:
        if "dates_text" in self.changed_data and "dates_text" in self.cleaned_data:
            self.instance.dates = _spans(self.cleaned_data["dates_text"], self.instance.dates)
        return super().clean()


class DescribedForm(DatedForm):
    """For a model with `description` too. What has no text or is internal stays as it is."""

    elements: ClassVar[Mapping[str, Element]]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for key in self.elements:
            texts = [value.text for value in self.instance.description.get(key, []) if _is_editable(value)]
            self.initial[_field_name(key)] = "\n---\n".join(texts)

    def clean(self) -> dict[str, Any] | None:
        description = dict(self.instance.description)
        for key in self.elements:
            typed = self.cleaned_data.get(_field_name(key))
            if typed is not None:
                description[key] = _values(typed, description.get(key, []))
        self.instance.description = {key: values for key, values in description.items() if values}
        return super().clean()


def described_form(elements: Mapping[str, Element]) -> type[DescribedForm]:
    shown = {key: element for key, element in elements.items() if element.shown}
    fields = {
        _field_name(key): forms.CharField(
            label=_(element.label),
            required=False,
            widget=forms.Textarea(attrs={"rows": 1 if element.choices else 3, "cols": 90}),
            help_text=", ".join(element.choices or ()),
        )
        for key, element in shown.items()
    }
    return type("DescribedForm", (DescribedForm,), {"elements": shown, **fields})


def area_fieldsets(
    elements: Mapping[str, Element], areas: Mapping[str, str], area_of: Callable[[Element], str]
) -> list[Any]:
    return [
        (
            _(label),
            {
                "fields": [_field_name(key) for key, e in elements.items() if e.shown and area_of(e) == area],
                "classes": ["collapse"],
                "description": SEPARATOR_HELP,
            },
        )
        for area, label in areas.items()
    ]


def _field_name(key: str) -> str:
    return f"element_{key}"


def _is_editable(value: Value) -> bool:
    return bool(value.text) and not value.internal


def _values(typed: str, stored: list[Value]) -> list[Value]:
    """A value whose text stays is kept whole, and one whose text is corrected keeps its attributes."""
    typed = composed(typed.replace("\r\n", "\n"))
    editable = [value for value in stored if _is_editable(value)]
    if typed == composed("\n---\n".join(value.text for value in editable).replace("\r\n", "\n")):
        return stored
    texts = list(filter(None, map(composed, _SEPARATOR.split(typed))))
    unchanged = {value.text: value for value in editable if value.text in texts}
    corrected = [value for value in editable if value.text not in texts]
    values = [
        unchanged.get(text) or replace(corrected.pop(0) if corrected else Value(), text=text, xml="")
        for text in texts
    ]
    return values + [value for value in stored if not _is_editable(value)]


def _spans(typed: str, stored: list[Span]) -> list[Span]:
    unchanged = {span.label: span for span in stored if not span.internal}
    spans: list[Span] = []
    for text in filter(None, map(composed, typed.split(";"))):
        spans += [unchanged[text]] if text in unchanged else read_date_text(text)
    return spans + [span for span in stored if span.internal]
