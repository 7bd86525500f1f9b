"""Units, with their links and access rulings."""

from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest
from django.utils.html import format_html_join
from django.utils.translation import gettext_lazy as _

from descriptors.models import Link
from formats import isad
from holdings.models import Ruling, Unit
from holdings.upkeep import check_place
from portal.admin.forms import ONE_LINE, DatedForm, area_fieldsets, described_form


class UnitForm(described_form(isad.DESCRIPTION_ELEMENTS)):  # type: ignore[misc]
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
    formfield_overrides = ONE_LINE


class RulingInline(admin.TabularInline):
    """Rulings are a log: a new one overrules the last."""

    model, extra, can_delete = Ruling, 0, False
    readonly_fields = ["archivist", "time"]
    formfield_overrides = ONE_LINE

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


@admin.register(Unit)
class UnitAdmin(admin.ModelAdmin):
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
                    ("level", "level_name"),
                    ("parent", "position"),
                ]
            },
        ),
        (_("Publication"), {"fields": [("publishable", "hidden")]}),
        *area_fieldsets(isad.DESCRIPTION_ELEMENTS, isad.AREAS, isad.area_of),
        (_("For staff"), {"fields": ["for_staff"], "classes": ["collapse"]}),
    ]
    readonly_fields = ["hidden", "for_staff"]
    autocomplete_fields = ["parent"]
    formfield_overrides = ONE_LINE
    list_display = ["__str__", "level", "hidden"]
    list_filter = ["hidden", "level"]
    search_fields = ["reference_code", "title"]
    ordering = ["reference_key", "id"]
    show_full_result_count = False

    @admin.display(description=_("Internal values, and what has no field"))
    def for_staff(self, unit: Unit) -> str:
        internal = [(key, v.text) for key, values in unit.description.items() for v in values if v.internal]
        return format_html_join("", "<p><b>{}</b>: {}</p>", internal + [(k.path, k.text) for k in unit.kept])

    def save_formset(self, request: HttpRequest, form: Any, formset: Any, change: bool) -> None:
        if formset.model is Ruling:
            for added in formset.extra_forms:
                added.instance.archivist = request.user
        super().save_formset(request, form, formset, change)
