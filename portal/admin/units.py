"""Units, with their links and access rulings."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.html import format_html_join
from django.utils.translation import gettext_lazy as _

from descriptors.models import Link
from formats import isad
from formats.dates import iso_days
from holdings.models import LAST, Ruling, Unit
from holdings.upkeep import check_place
from portal.admin.fields import text_fields
from portal.admin.forms import DatedForm, area_fieldsets, described_form, field_name
from portal.admin.records import RecordAdmin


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

    def clean_position(self) -> int:
        position: int | None = self.cleaned_data["position"]
        return LAST if position is None else position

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


class LinkForm(DatedForm):
    def clean_descriptor(self) -> Any:
        descriptor = self.cleaned_data["descriptor"]
        if not descriptor.linkable and descriptor.id != self.instance.descriptor_id:
            raise forms.ValidationError(_("This descriptor is marked as not linkable."))
        return descriptor


class LinkInline(admin.TabularInline):
    model, form, extra = Link, LinkForm, 0
    fields = ["descriptor", "function", "note", "dates_text", "internal"]
    autocomplete_fields = ["descriptor"]
    formfield_overrides = text_fields(24)

    def get_queryset(self, request: HttpRequest) -> QuerySet[Link]:
        return super().get_queryset(request).select_related("descriptor", "function").order_by("id")


class RulingInline(admin.TabularInline):
    """Rulings are a log: a new one overrules the last."""

    model, extra, can_delete = Ruling, 0, False
    readonly_fields = ["archivist", "time"]
    formfield_overrides = text_fields(50)

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


@admin.register(Unit)
class UnitAdmin(RecordAdmin):
    form = UnitForm
    inlines = [LinkInline, RulingInline]
    fieldsets = [
        (
            None,
            {
                "fields": [
                    "reference_code",
                    "title",
                    "dates_text",
                    "level",
                    "level_name",
                    "parent",
                    "position",
                ]
            },
        ),
        (_("Publication"), {"fields": [("publishable", "is_public")]}),
        *area_fieldsets(isad.DESCRIPTION_ELEMENTS, isad.AREAS, isad.area_of),
        (_("For staff"), {"fields": ["for_staff"], "classes": ["collapse"]}),
    ]
    readonly_fields = ["is_public", "for_staff"]
    autocomplete_fields = ["parent"]
    list_display = ["__str__", "level", "is_public"]
    list_filter = ["hidden", "level"]
    search_fields = ["reference_code", "title"]
    ordering = ["reference_key", "id"]

    @admin.display(description=_("The public sees it"), boolean=True)
    def is_public(self, record: Unit) -> bool:
        return bool(record.id and not record.hidden)

    @admin.display(description=_("Internal values, and what has no field"))
    def for_staff(self, unit: Unit) -> str:
        internal = [(key, v.text) for key, values in unit.description.items() for v in values if v.internal]
        return format_html_join("", "<p><b>{}</b>: {}</p>", internal + [(k.path, k.text) for k in unit.kept])

    def save_formset(self, request: HttpRequest, form: Any, formset: Any, change: bool) -> None:
        if formset.model is Ruling:
            for added in formset.extra_forms:
                added.instance.archivist = request.user
        super().save_formset(request, form, formset, change)
