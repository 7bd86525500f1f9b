"""The conditions of a staff search."""

from dataclasses import replace
from typing import Any

from django import forms
from django.utils.datastructures import MultiValueDict
from django.utils.translation import gettext_lazy as _

from descriptors.models import Function
from holdings.models import Unit
from portal.desk.descriptors.picker import DescriptorField, DescriptorPicker
from portal.desk.units.picker import UnitField
from search.parameters import BadParameter, cleaned, unit_query
from search.queries import LinkQuery, UnitQuery

_AS_IN_PUBLIC = ("q", "from", "to", "level")


class SearchForm(forms.Form):
    q = forms.CharField(label=_("Words or reference code"), required=False, widget=forms.SearchInput)
    hidden = forms.NullBooleanField(
        label=_("Visibility"),
        widget=forms.Select(choices=[("", ""), ("false", _("public")), ("true", _("hidden"))]),
    )
    level = forms.ChoiceField(
        label=_("Level of description"),
        required=False,
        choices=[("", ""), *Unit._meta.get_field("level").flatchoices],
    )
    to = forms.CharField(label=_("To"), required=False, widget=forms.TextInput({"size": 10}))
    within = UnitField(label=_("Within"), required=False)
    descriptor = DescriptorField(
        label=_("Descriptor"), required=False, widget=DescriptorPicker(offers_new=False)
    )
    function = forms.ModelChoiceField(
        Function.objects.all(), label=_("Function"), required=False, to_field_name="key", empty_label=""
    )
    narrower = forms.BooleanField(label=_("Include narrower descriptors"), required=False)

    def __init__(self, parameters: MultiValueDict) -> None:
        super().__init__(cleaned(parameters), label_suffix="")
        self.fields["from"] = forms.CharField(
            label=_("From"), required=False, widget=self.fields["to"].widget
        )
        self.order_fields(["q", "hidden", "level", "from"])
        self.query = UnitQuery()

    def clean(self) -> None:
        data: dict[str, Any] = self.cleaned_data
        try:
            query = unit_query(MultiValueDict({name: [data.get(name, "")] for name in _AS_IN_PUBLIC}))
        except BadParameter as error:
            raise forms.ValidationError({error.name: error.cause}) from None
        within, descriptor, function = (
            getattr(data.get(name), "id", None) for name in ("within", "descriptor", "function")
        )
        link = LinkQuery(
            (descriptor,) if descriptor else (),
            function_id=function,
            narrower=bool(descriptor and data["narrower"]),
        )
        self.query = replace(query, within=within, link=link)

    @property
    def has_conditions(self) -> bool:
        return self.query.has_conditions or self.cleaned_data["hidden"] is not None

    @property
    def more(self) -> list[forms.BoundField]:
        """The fields that are folded away until they are used."""
        return [field for field in self if field.name not in ("q", "hidden")]

    @property
    def uses_more(self) -> bool:
        return any(field.data or field.errors for field in self.more)
