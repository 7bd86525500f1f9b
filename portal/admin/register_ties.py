"""The rows that tie objects and accessions to descriptors and units, on the forms of either side."""

from typing import Any

from django import forms
from django.contrib import admin
from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from portal.admin.fields import text_fields
from portal.admin.forms import CarefulForm, DatedForm
from portal.desk.descriptors.picker import PicksDescriptors
from portal.desk.units.picker import UnitPicker
from registers.models import AccessionLink, AccessionUnit, ObjectLink, ObjectUnit, Partner

MOST_ROWS = 50


class TieForm(CarefulForm):
    """A tie whose target has gone says what that was, and may stay open."""

    target: str

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.lost and self.target in self.fields:
            self.fields[self.target].required = False

    def clean(self) -> dict[str, Any] | None:
        if self.cleaned_data.get(self.target):
            self.instance.lost = ""
        return super().clean()


class UnitTieForm(TieForm):
    target = "unit"

    class Meta:
        widgets = {"unit": UnitPicker}


class DescriptorTieForm(TieForm, DatedForm):
    target = "descriptor"

    def clean(self) -> dict[str, Any] | None:
        """On a descriptor's own form, that field is hidden and could not show an error."""
        descriptor = self.cleaned_data.get("descriptor")
        is_new = not self.instance.id or "descriptor" in self.changed_data
        if descriptor and is_new and not descriptor.linkable:
            raise ValidationError(_("This descriptor is marked as not linkable."))
        return super().clean()


class TieInline(PicksDescriptors, admin.TabularInline):
    extra = 0
    formfield_overrides = text_fields(24)
    template = "desk/registers/ties.html"

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        """Taking a row away is a change of the record."""
        return self.has_change_permission(request, obj)

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        targets = [field.name for field in self.opts.fields if field.is_relation]
        return super().get_queryset(request).select_related(*targets)


class _Descriptors(TieInline):
    form = DescriptorTieForm
    verbose_name, verbose_name_plural = _("link"), _("descriptors")


class _Units(TieInline):
    form, fields = UnitTieForm, ["unit", "note"]
    verbose_name = _("unit")


class DescriptorsOfObject(_Descriptors):
    model, fields = ObjectLink, ["descriptor", "function", "note", "dates_text", "internal"]


class DescriptorsOfAccession(_Descriptors):
    model, fields = AccessionLink, ["descriptor", "function", "note", "dates_text"]


class UnitsOfObject(_Units):
    model, verbose_name_plural = ObjectUnit, _("units about it")


class UnitsOfAccession(_Units):
    model, verbose_name_plural = AccessionUnit, _("units that it became")


class LatestRows(forms.BaseInlineFormSet):
    """A town can have thousands of buildings. Its form has the latest, and leads to the list of all."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        rows: Any = self.queryset
        if self.is_bound:  # Those that the form showed, whatever was added since.
            sent = [self.data.get(f"{self.prefix}-{n}-id", "") for n in range(self.total_form_count())]
            ids = [int(id) for id in sent if id.isdecimal() and len(id) < 19]
        else:
            ids = list(rows.order_by("-id").values_list("id", flat=True)[:MOST_ROWS])
        self.has_more = len(ids) >= MOST_ROWS and rows.exclude(id__in=ids).exists()
        self.queryset = rows.filter(id__in=ids)


class ObjectsOfDescriptor(TieInline):
    model, form, formset = ObjectLink, DescriptorTieForm, LatestRows
    fields = ["object", "function", "note", "dates_text", "internal"]
    autocomplete_fields = ["object"]
    verbose_name, verbose_name_plural = _("link"), _("objects")
    full_list = "admin:registers_object_changelist"


class AccessionsOfDescriptor(TieInline):
    model, form, formset = AccessionLink, DescriptorTieForm, LatestRows
    fields = ["accession", "function", "note", "dates_text"]
    autocomplete_fields = ["accession"]
    verbose_name, verbose_name_plural = _("link"), _("accessions")
    full_list = "admin:registers_accession_changelist"


class Listed(admin.TabularInline):
    """Rows that only lead to their own forms."""

    show_change_link, can_delete = True, False

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


class PartnersOfDescriptor(Listed):
    model, fields = Partner, ["kind", "contact"]
