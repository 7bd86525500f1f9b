"""The fields of a descriptor itself: those of its kind, as its thesaurus has them."""

from dataclasses import dataclass
from typing import Any

from django import forms
from django.http import HttpRequest
from django.utils.text import format_lazy
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from descriptors.models import Descriptor, Thesaurus
from descriptors.own_fields import elements_of
from formats import isaar
from formats.elements import Element
from formats.records import Kind
from portal.admin.forms import SEPARATOR_HELP, described_form, field_name

_USUAL = {
    Kind.PERSON: {"occupations", "history"},
    Kind.FAMILY: {"history"},
    Kind.CORPORATE_BODY: {"functions", "history"},
    Kind.ACTIVITY: {"activity_type", "definition"},
}
"""The elements that stand open while they are empty. For another term it is its description."""
_CONTROL = "5.4"
_FLAGS = {
    "publishable": _("Otherwise it shows nowhere in public."),
    "controlled": _("The name has been checked."),
    "linkable": _("It may get new links."),
}


@dataclass(frozen=True, slots=True)
class Shape:
    """What decides on the fields of a form."""

    thesaurus: Thesaurus | None
    kind: str
    elements: dict[str, Element]
    filled: set[str]
    located: bool

    @property
    def form(self) -> type[forms.ModelForm]:
        return type("DescriptorForm", (DescriptorForm, described_form(self.elements)), {"shape": self})

    def fieldsets(self) -> list[Any]:
        """The first class of each says where the template puts it."""
        usual = _USUAL.get(Kind(self.kind or Kind.SUBJECT), {"definition"})
        areas = {key: isaar.area_of(element) for key, element in self.elements.items() if element.shown}
        opened = [
            key
            for key, area in areas.items()
            if area == isaar.OWN_AREA or key in usual or (key in self.filled and area != _CONTROL)
        ]
        folded = {
            _("More fields"): [key for key, area in areas.items() if key not in opened and area != _CONTROL],
            _(isaar.AREAS[_CONTROL]): [key for key, area in areas.items() if area == _CONTROL],
        }
        fieldsets: list[tuple[Any, dict[str, Any]]] = [
            (None, {"fields": ["name"], "classes": ["naming"]}),
            (None, {"fields": [("dates_text", "thesaurus", "kind")], "classes": ["identity"]}),
            (_("Flags"), {"fields": list(_FLAGS), "classes": ["flags"]}),
            (_("Coordinates"), _part([("latitude", "longitude")] * self.located)),
            (_("Description"), _part(list(map(field_name, opened)))),
            *[(self._heading(title, keys), self._folded(keys)) for title, keys in folded.items()],
        ]
        return [fieldset for fieldset in fieldsets if fieldset[1]["fields"]]

    def _heading(self, title: Any, keys: list[str]) -> Any:
        """It names what is folded away."""
        return format_lazy("{}: {}", title, ", ".join(gettext(self.elements[key].label) for key in keys))

    def _folded(self, keys: list[str]) -> dict[str, Any]:
        return _part(list(map(field_name, keys)), "collapse") | {"description": SEPARATOR_HELP}


def _part(fields: list[Any], *classes: str) -> dict[str, Any]:
    return {"fields": fields, "classes": ["elements", *classes]}


def shape_of(request: HttpRequest, descriptor: Descriptor | None) -> Shape:
    """A new one has the shape of the thesaurus that the request names. What is filled always has a field."""
    if "shape" not in request.__dict__:
        given = request.POST if request.method == "POST" else request.GET
        thesaurus = descriptor.thesaurus if descriptor else _thesaurus(given.get("thesaurus", ""))
        kind = descriptor.kind if descriptor else thesaurus.kind if thesaurus else ""
        filled = {key for key in isaar.DESCRIPTION_ELEMENTS if given.get(field_name(key))}
        filled |= set(descriptor.description if descriptor else ())
        located = kind == Kind.PLACE or bool(given.get("latitude") or given.get("longitude"))
        located |= bool(descriptor and (descriptor.latitude, descriptor.longitude) != (None, None))
        elements = elements_of(thesaurus, kind, filled)
        request.__dict__["shape"] = Shape(thesaurus, kind, elements, filled, located)
    shape: Shape = request.__dict__["shape"]
    return shape


def _thesaurus(id_or_key: str) -> Thesaurus | None:
    thesauri = list(Thesaurus.objects.all())
    return next((one for one in thesauri if id_or_key in (str(one.id), one.key)), next(iter(thesauri), None))


class DescriptorForm(forms.ModelForm):
    shape: Shape

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["dates_text"].label = _(isaar.ELEMENTS["dates"].label)
        if "name" in self.fields:
            self._dress()
        for name, text in _FLAGS.items():
            if name in self.fields:
                self.fields[name].help_text = text
        if self.is_bound:  # The thesaurus may have gained a field since the page was loaded.
            self.data = self.data.copy()  # type: ignore[attr-defined]
            for name in map(field_name, self.shape.elements):
                self.data.setdefault(name, self.initial.get(name, ""))

    def _dress(self) -> None:
        name = self.fields["name"].widget
        name.attrs |= {"autocomplete": "off", "autofocus": not self.instance.id}
        if self.shape.kind == Kind.PERSON:
            name.attrs["placeholder"] = _("Surname, Forename")
        self.fields["thesaurus"].empty_label = None  # type: ignore[attr-defined]
        if not self.instance.id:
            self.initial.update(thesaurus=self.shape.thesaurus, kind=self.shape.kind)
            self.fields["kind"].widget, self.fields["kind"].disabled = forms.HiddenInput(), True
        else:
            self.fields["kind"].choices = self.fields["kind"].choices[1:]  # type: ignore[attr-defined]

    def clean(self) -> dict[str, Any] | None:
        data = self.cleaned_data
        given = [name for name in ("latitude", "longitude") if data.get(name) is not None]
        if len(given) == 1 and not {"latitude", "longitude"} & self.errors.keys():
            self.add_error(given[0], _("Give both latitude and longitude, or neither."))
        former = self.shape.thesaurus
        if (
            former
            and "thesaurus" in data
            and "kind" not in self.changed_data
            and former.kind == self.shape.kind
        ):
            data["kind"] = data["thesaurus"].kind
        return super().clean()
