"""The rows that tie objects and accessions to descriptors and units, on the forms of either side."""

from typing import Any

from django.contrib import admin
from django.contrib.admin.widgets import RelatedFieldWidgetWrapper
from django.core.exceptions import ValidationError
from django.db.models import QuerySet
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

from portal.admin.fields import text_fields
from portal.admin.forms import CarefulForm, DatedTieForm
from portal.admin.paging import PagedFormSet, PagedInline
from portal.desk.descriptors.picker import PicksDescriptors
from portal.desk.rights import PUBLISH
from portal.desk.units.picker import UnitPicker
from registers.models import AccessionLink, AccessionUnit, Entry, ObjectLink, ObjectUnit, Partner


class TieForm(CarefulForm):
    """A tie whose target has gone says what that was, and may stay open."""

    target: str
    may_publish: bool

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


class DescriptorTieForm(TieForm, DatedTieForm):
    target = "descriptor"

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.instance.dates_text = self.initial["dates_text"]  # Where Django looks, for those who only read.

    def clean_internal(self) -> bool:
        is_flipped = self.instance.id and "internal" in self.changed_data
        if is_flipped and self.instance.object.publishable and not self.may_publish:
            raise ValidationError(_("That takes the right to publish, so nothing was saved."))
        return bool(self.cleaned_data["internal"])

    def clean(self) -> dict[str, Any] | None:
        """On a descriptor's own form, that field is hidden and could not show an error."""
        descriptor = self.cleaned_data.get("descriptor")
        is_new = not self.instance.id or "descriptor" in self.changed_data
        if descriptor and is_new and not descriptor.linkable:
            raise ValidationError(_("This descriptor is marked as not linkable."))
        return super().clean()


class _Labelled(PagedFormSet):
    """Django's tables have no labels."""

    def add_fields(self, form: Any, index: int | None) -> None:
        super().add_fields(form, index)
        for field in form.fields.values():
            if not field.widget.is_hidden:
                field.widget.attrs["aria-label"] = field.label


class _Rows(PagedInline):
    """A town can have thousands of buildings, and an office thousands of accessions."""

    class Media:
        css = {"all": ["desk/registers.css"]}


class TieInline(PicksDescriptors, _Rows):
    formset, formfield_overrides = _Labelled, text_fields(24)
    template = "desk/registers/ties.html"

    def get_formset(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> Any:
        formset = super().get_formset(request, obj, **kwargs)  # New classes for each request.
        formset.form.may_publish = request.user.has_perm(PUBLISH)
        return formset

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        """Without Django's icons, whose cross would delete the function or the unit itself."""
        field = super().formfield_for_dbfield(db_field, request, **kwargs)
        if field and isinstance(field.widget, RelatedFieldWidgetWrapper):
            field.widget = field.widget.widget
        return field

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


class ObjectsOfDescriptor(TieInline):
    model, form, ordering = ObjectLink, DescriptorTieForm, ["object__sort_key", "id"]
    fields = ["object", "function", "note", "dates_text", "internal"]
    autocomplete_fields = ["object"]
    verbose_name, verbose_name_plural = _("link"), _("objects")
    adding = _("Link an object")


class AccessionsOfDescriptor(TieInline):
    model, form, ordering = AccessionLink, DescriptorTieForm, ["-accession__sort_key", "id"]
    fields = ["accession", "function", "note", "dates_text"]
    autocomplete_fields = ["accession"]
    verbose_name, verbose_name_plural = _("link"), _("accessions")
    adding = _("Link an accession")


class Listed(_Rows):
    """Rows that only lead to their own forms."""

    can_delete, classes, readonly_fields = False, ["register-entries"], ["entry"]

    @admin.display(description=_("name"))
    def entry(self, record: Entry) -> str:
        address = reverse(f"admin:registers_{self.opts.model_name}_change", args=[record.pk or 0])
        return format_html('<a href="{}">{}</a>', address, record)

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


class PartnersOfDescriptor(Listed):
    model, fields, ordering = Partner, ["entry", "kind", "contact"], ["sort_key", "id"]
