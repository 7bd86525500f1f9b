"""What an archivist asks of a bulk change: in which records, and what is to happen there."""

from collections.abc import Mapping
from typing import Any

from django import forms
from django.db.models import Q, QuerySet
from django.utils.translation import gettext_lazy as _

from curation.bulk.fields import Described, Field
from curation.bulk.replacing import Extent, Replacement, can_be_searched
from curation.bulk.updating import Mode, Update, can_be_set, modes_of
from descriptors.models import Descriptor, Thesaurus
from descriptors.models.lists import KIND_CHOICES
from formats.isad import LEVELS
from formats.xmlfile import writable
from holdings.models import Unit
from portal.admin.fields import Line, Text
from portal.desk.units.picker import UnitPicker

_ALL = _("All")
_MODES = {
    Mode.SET: _("Set this value, in place of what is there"),
    Mode.FILL: _("Set it only where the field is empty"),
    Mode.ADD: _("Add it to what is there"),
    Mode.CLEAR: _("Empty the field"),
}


class UnitScope(forms.Form):
    branch = forms.ModelChoiceField(
        Unit.objects.all(),
        label=_("In this unit and below it"),
        required=False,
        widget=UnitPicker,
        help_text=_("If empty, in the whole archive."),
    )
    level = forms.ChoiceField(
        label=_("Level of description"),
        required=False,
        choices=[("", _ALL), *((key, _(label)) for key, label in LEVELS.items())],
    )

    def records(self) -> QuerySet[Unit]:
        units = Unit.objects.all()
        if top := self.cleaned_data["branch"]:
            units = units.filter(Q(id=top.id) | Q(path__startswith=f"{top.path}{top.id}/"))
        return units.filter(level=level) if (level := self.cleaned_data["level"]) else units


class DescriptorScope(forms.Form):
    thesaurus = forms.ModelChoiceField(
        Thesaurus.objects.all(), label=_("Thesaurus"), required=False, empty_label=_ALL
    )
    kind = forms.ChoiceField(label=_("Kind"), required=False, choices=[("", _ALL), *KIND_CHOICES])

    def records(self) -> QuerySet[Descriptor]:
        return Descriptor.objects.filter(**{key: value for key, value in self.cleaned_data.items() if value})


class Words(Text):
    """Blanks at either end count: "St. " is not "St."."""

    def to_python(self, value: Any) -> str:
        text = super().to_python(f"|{value or ''}|")[1:-1]
        if writable(text) != text:
            raise forms.ValidationError(_("The text holds a control character."))
        return text


class ReplaceForm(forms.Form):
    find = Words(label=_("Find"), max_length=2000, widget=Line({"size": 60}))
    put = Words(
        label=_("Replace with"),
        required=False,
        max_length=2000,
        widget=Line({"size": 60}),
        help_text=_("If empty, what is found is removed."),
    )
    field = forms.ChoiceField(label=_("Field"), required=False)
    extent = forms.ChoiceField(
        label=_("It must be"),
        choices=[
            (Extent.ANYWHERE.value, _("anywhere in the text")),
            (Extent.WORDS.value, _("whole words")),
            (Extent.WHOLE.value, _("the whole value")),
        ],
    )
    match_case = forms.BooleanField(label=_("Match upper and lower case"), required=False, initial=True)

    def __init__(self, data: Any, fields: Mapping[str, Field], **kwargs: Any) -> None:
        super().__init__(data, **kwargs)
        menu: Any = self.fields["field"]
        menu.choices = [
            ("", _("All text fields")),
            *((k, f.label) for k, f in fields.items() if can_be_searched(f)),
        ]

    def operation(self) -> Replacement:
        return Replacement(**self.cleaned_data)


class FieldForm(forms.Form):
    field = forms.ChoiceField(label=_("Field"))

    def __init__(self, data: Any, fields: Mapping[str, Field]) -> None:
        super().__init__(data)
        menu: Any = self.fields["field"]
        menu.choices = [("", ""), *((key, field.label) for key, field in fields.items() if can_be_set(field))]


class UpdateForm(forms.Form):
    def __init__(self, data: Any, field: Field, **kwargs: Any) -> None:
        super().__init__(data, **kwargs)
        self._field, modes = field, modes_of(field)
        self.fields["mode"] = forms.ChoiceField(
            label=_("What to do"),
            choices=[(mode.value, _MODES[mode]) for mode in modes],
            initial=Mode.SET.value,
            widget=forms.Select if len(modes) > 1 else forms.HiddenInput,
        )
        widget: forms.Widget = Line({"size": 60})
        if field.choices:
            widget = forms.Select(choices=[("", ""), *field.choices.items()])
        elif isinstance(field, Described):
            widget = forms.Textarea({"rows": 3, "cols": 60})
        self.fields["value"] = Words(label=_("Value"), required=False, max_length=20_000, widget=widget)

    def clean_value(self) -> str:
        if self.cleaned_data.get("mode") == Mode.CLEAR:
            return ""
        if not (value := self.cleaned_data["value"].strip()):
            raise forms.ValidationError(self.fields["value"].error_messages["required"])
        return self._field.clean(value)

    def operation(self) -> Update:
        return Update(self._field.key, **self.cleaned_data)
