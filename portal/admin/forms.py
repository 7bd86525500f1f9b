"""Forms with a field for each element that a standard declares or a thesaurus adds."""

import re
from collections.abc import Callable, Mapping
from typing import Any, ClassVar

from django import forms
from django.utils.translation import gettext, pgettext_lazy
from django.utils.translation import gettext_lazy as _
from msgspec.structs import replace

from descriptors.own_values import checked
from formats.dates import Span
from formats.datetext import read_date_text
from formats.elements import Element, FieldType
from formats.isaar import OWN_AREA
from formats.records import Value
from formats.text import composed
from portal.admin.fields import Line, Text, normalised

BETWEEN_VALUES = "\n---\n"
SEPARATOR_HELP = _("A line of three hyphens (---) parts several values of one field.")

_EXAMPLES = {
    FieldType.WHOLE_NUMBER: _("A whole number, such as 1200"),
    FieldType.DECIMAL: _("A number, such as 12.5"),
    FieldType.DATE: _("A day, month or year, such as 12.9.1848"),
    FieldType.ADDRESS: _("A web address that begins with https:// or http://"),
}
_COLUMNS = 90
_SEPARATOR = re.compile(r"^\s*---\s*$", re.MULTILINE)
_HOW_TO_DATE = _("Such as 1848, 12.9.1848 or ca. 1850–1860; 1871")


class CarefulForm(forms.ModelForm):
    """A text that was not touched stays as it is, to the last blank. An import then still updates it."""

    def clean(self) -> dict[str, Any] | None:
        for name, field in self.fields.items():
            if isinstance(field, Text) and name in self.cleaned_data and name not in self.changed_data:
                self.cleaned_data[name] = self[name].initial or ""
        return super().clean()


class DatedForm(CarefulForm):
    """For a model with `dates`."""

    dates_text = Text(label=_("Dates"), required=False, help_text=_HOW_TO_DATE)

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial["dates_text"] = dates_text(self.instance.dates)

    def clean(self) -> dict[str, Any] | None:
        if "dates_text" in self.changed_data and "dates_text" in self.cleaned_data:
            self.instance.dates = _spans(self.cleaned_data["dates_text"], self.instance.dates)
        return super().clean()


class DatedTieForm(DatedForm):
    """Other languages have one word for a unit's dates, and another for how long a tie lasted."""

    dates_text = Text(
        label=pgettext_lazy("of a link or relation", "Dates"), required=False, help_text=_HOW_TO_DATE
    )


class DescribedForm(DatedForm):
    """For a model with `description` too. What has no text or is internal stays as it is."""

    elements: ClassVar[Mapping[str, Element]]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for key, element in self.elements.items():
            texts = [value.text for value in self.instance.description.get(key, []) if is_editable(value)]
            self.initial[field_name(key)] = BETWEEN_VALUES.join(texts)
            # A value list is a menu, unless a file brought more than a menu can show.
            if element.choices and len(texts) <= 1 and "\n" not in "".join(texts):
                choices = {"": "", **{text: text for text in texts}}
                choices |= {
                    w: label if element.type else gettext(label) for w, label in element.choices.items()
                }
                self.fields[field_name(key)].widget = forms.Select(choices=list(choices.items()))
            elif element.type in (None, FieldType.LONG_TEXT):
                rows = sum(len(line) // _COLUMNS + 1 for line in self.initial[field_name(key)].split("\n"))
                self.fields[field_name(key)].widget.attrs["rows"] = min(rows + 1, 20)

    def clean(self) -> dict[str, Any] | None:
        description = dict(self.instance.description)
        for key, element in self.elements.items():
            typed = self.cleaned_data.get(field_name(key))
            if typed is not None and field_name(key) in self.changed_data:
                try:
                    description[key] = _values(typed, description.get(key, []), element)
                except forms.ValidationError as error:
                    self.add_error(field_name(key), error)
        self.instance.description = {key: values for key, values in description.items() if values}
        return super().clean()


def described_form(elements: Mapping[str, Element]) -> type[DescribedForm]:
    shown = {key: element for key, element in elements.items() if element.shown}
    fields = {field_name(key): _field(element) for key, element in shown.items()}
    return type("DescribedForm", (DescribedForm,), {"elements": shown, **fields})


def area_fieldsets(
    elements: Mapping[str, Element], areas: Mapping[str, str], area_of: Callable[[Element], str]
) -> list[Any]:
    fieldsets: list[Any] = [
        (
            _(label),
            {
                "fields": [field_name(key) for key, e in elements.items() if e.shown and area_of(e) == area],
                # A thesaurus adds a field because it means to fill it.
                **({} if area == OWN_AREA else {"classes": ["collapse"], "description": SEPARATOR_HELP}),
            },
        )
        for area, label in areas.items()
    ]
    return [fieldset for fieldset in fieldsets if fieldset[1]["fields"]]


def dates_text(spans: list[Span]) -> str:
    return "; ".join(span.label for span in spans if not span.internal)


def field_name(key: str) -> str:
    return f"element_{key}"


def _field(element: Element) -> Text:
    area = forms.Textarea(attrs={"cols": _COLUMNS})
    if not element.type:
        return Text(label=_(element.label), required=False, widget=area)
    line = Line({"size": _COLUMNS if element.type in (FieldType.TEXT, FieldType.ADDRESS) else 20})
    return Text(
        label=gettext("%(field)s (internal)") % {"field": element.label}
        if element.internal
        else element.label,
        required=False,
        help_text=_EXAMPLES.get(element.type, ""),
        widget=area if element.type is FieldType.LONG_TEXT else line,
    )


def is_editable(value: Value) -> bool:
    return bool(value.text) and not value.internal


def _values(typed: str, stored: list[Value], element: Element) -> list[Value]:
    """A value whose text stays is kept whole, and one whose text is corrected keeps its attributes."""
    editable = [value for value in stored if is_editable(value)]
    texts = [checked(element, text) for text in map(composed, _SEPARATOR.split(typed)) if text]
    unchanged = {text: value for value in editable if (text := normalised(value.text)) in texts}
    corrected = [value for value in editable if normalised(value.text) not in texts]
    values = [
        unchanged.get(text) or replace(corrected.pop(0) if corrected else Value(), text=text, xml="")
        for text in texts
    ]
    return values + [value for value in stored if not is_editable(value)]


def _spans(typed: str, stored: list[Span]) -> list[Span]:
    unchanged = {span.label: span for span in stored if not span.internal}
    spans: list[Span] = []
    for text in filter(None, map(composed, typed.split(";"))):
        spans += [unchanged[text]] if text in unchanged else read_date_text(text)
    return spans + [span for span in stored if span.internal]
