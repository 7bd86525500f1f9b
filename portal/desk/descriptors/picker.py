"""The widget with which every form of the desk chooses a descriptor."""

from typing import Any

from django import forms
from django.forms.utils import flatatt
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils.translation import gettext_lazy as _

from descriptors.models import Descriptor
from descriptors.namesakes import Distinguished, listed

_NOT_CHOSEN = "?"
"""Leads a text that was typed with nothing chosen. No id begins so, and the field refuses it."""


class DescriptorPicker(forms.Widget):
    """For a `ModelChoiceField`. It never reads the field's choices, so their number does not matter."""

    template_name = "desk/descriptors/picker.html"
    known: Descriptor | None = None
    """One that the form has loaded already, which saves a query for each row."""

    class Media:
        css = {"all": ["desk/picker.css"]}
        js = ["desk/thesaurus.js", "desk/picker.js"]

    def __init__(self, attrs: dict[str, Any] | None = None, offers_new: bool = True) -> None:
        super().__init__(attrs)
        self.offers_new = offers_new

    def value_from_datadict(self, data: Any, files: Any, name: str) -> Any:
        typed = data.get(f"{name}_typed", "").strip()
        return data.get(name) or (typed and _NOT_CHOSEN + typed)

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> Any:
        context = self.get_context(name, value, attrs)
        context["attributes"] = flatatt(context["widget"]["attrs"])
        text = str(value or "")
        is_id = text.isascii() and text.isdecimal() and len(text) < 19
        if self.known and text == str(self.known.id):
            context["chosen"] = Distinguished(self.known, [], 0)
        elif descriptor := listed().filter(id=text).first() if is_id else None:
            context["chosen"] = Distinguished(descriptor, [], 0)
        elif text.startswith(_NOT_CHOSEN):
            context["typed"] = text.removeprefix(_NOT_CHOSEN)
        return render_to_string(self.template_name, context | {"offers_new": self.offers_new})


class DescriptorField(forms.ModelChoiceField):
    widget = DescriptorPicker
    default_error_messages = {"invalid_choice": _("Choose a descriptor from the list, or make a new one.")}

    def __init__(self, queryset: Any = None, **kwargs: Any) -> None:
        super().__init__(Descriptor.objects.all() if queryset is None else queryset, **kwargs)


class PicksDescriptors:
    """For a ModelAdmin or an inline: each of its fields for a descriptor gets the picker."""

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if db_field.many_to_one and db_field.related_model is Descriptor:
            picker = DescriptorPicker(offers_new=request.user.has_perm("descriptors.add_descriptor"))
            return db_field.formfield(**kwargs | {"form_class": DescriptorField, "widget": picker})
        return super().formfield_for_dbfield(db_field, request, **kwargs)  # type: ignore[misc]
