"""Form fields that give back what was stored, unless the archivist has changed it."""

from typing import Any

from django import forms
from django.db import models

from formats.text import composed


def normalised(text: str) -> str:
    """Browsers send every line break as CR LF, and some keyboards send accents apart."""
    return composed(text.replace("\r\n", "\n").replace("\r", "\n"))


class Line(forms.TextInput):
    """One line, unless the text has several: a browser would run those together."""

    def __init__(self, attrs: dict[str, Any] | None = None) -> None:
        super().__init__({"size": 30, **(attrs or {})})

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> Any:
        if "\n" in normalised(str(value or "")):
            area = forms.Textarea({"rows": 3, "cols": self.attrs["size"]})
            return area.render(name, value, attrs, renderer)
        return super().render(name, value, attrs, renderer)


class Labelled(forms.Field):
    """For a field that the model lacks."""

    @property
    def short_description(self) -> Any:
        """Where Django looks for the label, for those who only read."""
        return self.label


class Choices(Labelled, forms.MultipleChoiceField):
    widget = forms.CheckboxSelectMultiple


class Text(Labelled, forms.CharField):
    widget = Line

    def to_python(self, value: Any) -> str:
        return normalised(super().to_python(value) or "")

    def has_changed(self, initial: Any, data: Any) -> bool:
        return self.to_python(initial) != self.to_python(data)


def text_fields(size: int) -> dict[type[models.Field], Any]:
    """For `formfield_overrides`."""
    return {models.TextField: {"form_class": Text, "widget": Line({"size": size})}}
