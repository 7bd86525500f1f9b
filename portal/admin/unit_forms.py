"""A unit's form, and its tables of links and access rulings."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from descriptors.models import Link
from formats import isad
from formats.dates import iso_days
from holdings.models import LAST, Ruling, Unit
from holdings.upkeep import check_place
from portal.admin.fields import text_fields
from portal.admin.forms import DatedTieForm, described_form, field_name
from portal.admin.paging import PagedFormSet, PagedInline
from portal.desk.descriptors.picker import PicksDescriptors
from portal.desk.units.picker import NOT_CHOSEN


class UnitForm(described_form(isad.DESCRIPTION_ELEMENTS)):  # type: ignore[misc]
    position = forms.IntegerField(
        label=_("Position"),
        required=False,
        min_value=-LAST,
        max_value=LAST,
        help_text=_("Among its siblings. Those without one follow, by reference code."),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if self.instance.position == LAST:
            self.initial["position"] = None
        if parent := self.fields.get("parent"):
            parent.error_messages["invalid_choice"] = NOT_CHOSEN

    def clean_position(self) -> int:
        """A position among the former siblings means nothing among the new."""
        position: int | None = self.cleaned_data["position"]
        is_left_over = (
            self.instance.id and "parent" in self.changed_data and "position" not in self.changed_data
        )
        return LAST if position is None or is_left_over else position

    def clean(self) -> Any:
        """A closure that the access rules cannot read never ends, which a slip of the hand must not cause."""
        for key, is_readable, cause in (
            ("closure_end", iso_days, _("Write the day as 2050-12-31, or the year alone.")),
            ("closure_period", str.isdecimal, _("Write the years as a number.")),
        ):
            typed = self.cleaned_data.get(field_name(key))
            if typed and field_name(key) in self.changed_data and not is_readable(typed):
                self.add_error(field_name(key), cause)
        return super().clean()

    def clean_parent(self) -> Unit | None:
        parent: Unit | None = self.cleaned_data["parent"]
        try:
            check_place(Unit(id=self.instance.id, parent=parent))
        except forms.ValidationError as error:
            raise forms.ValidationError(error.messages) from None
        return parent


class LinkForm(DatedTieForm):
    def clean_descriptor(self) -> Any:
        descriptor = self.cleaned_data["descriptor"]
        if not descriptor.linkable and descriptor.id != self.instance.descriptor_id:
            raise forms.ValidationError(_("This descriptor is marked as not linkable."))
        return descriptor


class LinkRows(PagedFormSet):
    page_size = 50

    def add_fields(self, form: Any, index: int | None) -> None:
        """A field in a table has no label beside it."""
        super().add_fields(form, index)
        for field in form.fields.values():
            if field.label and not field.widget.is_hidden:
                field.widget.attrs["aria-label"] = field.label


class LinkInline(PicksDescriptors, PagedInline):
    model, form, formset = Link, LinkForm, LinkRows
    fields = ["descriptor", "function", "note", "dates_text", "internal"]
    formfield_overrides = text_fields(24)

    def get_queryset(self, request: HttpRequest) -> QuerySet[Link]:
        return super().get_queryset(request).select_related("descriptor", "function").order_by("id")

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if db_field.name != "function":
            return super().formfield_for_dbfield(db_field, request, **kwargs)
        field = db_field.formfield()
        field.choices = list(field.choices)  # Or each row would read them anew.
        return field


class RulingInline(admin.TabularInline):
    """Rulings are a log: a new one overrules the last."""

    model, extra, can_delete = Ruling, 0, False
    readonly_fields = ["archivist", "time"]
    formfield_overrides = text_fields(50)

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False
