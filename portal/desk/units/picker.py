"""Choosing one unit among a million, by its reference code or by words."""

from typing import Any

from django import forms
from django.forms.utils import flatatt
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string
from django.utils.safestring import SafeString
from django.utils.translation import gettext_lazy as _

from formats.text import natural_key, one_line
from formats.xmlfile import writable
from holdings.models import Unit
from holdings.tree import ancestors_of
from portal.desk.pages import desk_page
from search.engines.base import Unavailable
from search.staff.begun import units_for

NOT_CHOSEN = _("Choose a unit from the list, or type its whole reference code.")

_MOST_OPTIONS = 12
_LONGEST_TEXT = 200


class UnitPicker(forms.Widget):
    """For a `ModelChoiceField` of units. A whole reference code that one unit has needs no choosing."""

    class Media:
        css = {"all": ["desk/units.css"]}
        js = ["desk/unit-picker.js"]

    def render(self, name: str, value: Any, attrs: Any = None, renderer: Any = None) -> SafeString:
        text = str(value or "")
        is_id = text.isascii() and text.isdecimal() and len(text) <= 15
        unit = Unit.objects.only("reference_code", "title").filter(id=text).first() if is_id else None
        context = {
            "name": name,
            "unit": unit,
            "text": str(unit or text).strip(),
            "attrs": flatatt(self.build_attrs(self.attrs, attrs)),
        }
        return render_to_string("desk/units/picker.html", context)

    def value_from_datadict(self, data: Any, files: Any, name: str) -> Any:
        if (chosen := data.get(name)) or not (typed := _typed(data.get(f"{name}_typed", ""))):
            return chosen
        coded = Unit.objects.filter(reference_key=natural_key(typed)).exclude(reference_code="")
        ids = list(coded.values_list("id", flat=True)[:2])
        # The field refuses other words. Quoted, a year is not taken for an id.
        return str(ids[0]) if len(ids) == 1 else f'"{typed}"' if typed.strip("+-_ ")[:1].isdigit() else typed


class UnitField(forms.ModelChoiceField):
    widget = UnitPicker
    default_error_messages = {"invalid_choice": NOT_CHOSEN}

    def __init__(self, **kwargs: Any) -> None:
        super().__init__(Unit.objects.all(), **kwargs)


@desk_page("holdings.view_unit")
def options(request: HttpRequest) -> HttpResponse:
    try:
        units, available = units_for(_typed(request.GET.get("q", "")), _MOST_OPTIONS), True
    except Unavailable:
        units, available = [], False
    lines = ancestors_of(units)
    context = {"options": [(unit, lines[unit.id]) for unit in units], "available": available}
    return render(request, "desk/units/picker_options.html", context)


def _typed(text: str) -> str:
    return one_line(writable(text))[:_LONGEST_TEXT]
