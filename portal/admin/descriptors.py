"""Descriptors, with their names, identifiers, references and relations."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from descriptors import hierarchy
from descriptors.models import Descriptor, Identifier, Name, Reference, Relation
from formats import isaar
from formats.records import NameForm, ReferenceKind
from portal.admin.forms import ONE_LINE, DatedForm, area_fieldsets, described_form


class PartInline(admin.TabularInline):
    fk_name, extra = "descriptor", 0
    formfield_overrides = ONE_LINE


class NameInline(PartInline):
    model = Name
    verbose_name_plural = _("other forms of the name")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Name]:
        return super().get_queryset(request).exclude(form=NameForm.PREFERRED)


class IdentifierInline(PartInline):
    model = Identifier

    def get_queryset(self, request: HttpRequest) -> QuerySet[Identifier]:
        return super().get_queryset(request).filter(is_source_id=False)


class ReferenceFormSet(forms.BaseInlineFormSet):
    def clean(self) -> None:
        """A cycle can also come of two rows that are each harmless alone."""
        super().clean()
        rows = [
            form.cleaned_data for form in self.forms if form.is_valid() and form.cleaned_data.get("target")
        ]
        broader, narrower = (
            {row["target"].id for row in rows if row["kind"] == kind and not row.get("DELETE")}
            for kind in (ReferenceKind.BROADER, ReferenceKind.NARROWER)
        )
        if hierarchy.would_cycle(self.instance.id, broader, narrower):
            raise forms.ValidationError(_("A descriptor cannot be broader than itself."))


class ReferenceInline(PartInline):
    model, formset = Reference, ReferenceFormSet
    autocomplete_fields = ["target"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Reference]:
        return super().get_queryset(request).exclude(target=None)


class RelationForm(DatedForm):
    def clean(self) -> dict[str, Any] | None:
        if not any(self.cleaned_data.get(name) for name in ("target", "target_name", "target_identifier")):
            raise forms.ValidationError(_("Choose a descriptor, or name the other side."))
        return super().clean()


class RelationInline(PartInline):
    model, form = Relation, RelationForm
    fields = ["role", "target", "target_name", "target_identifier", "note", "dates_text"]
    autocomplete_fields = ["target"]


@admin.register(Descriptor)
class DescriptorAdmin(admin.ModelAdmin):
    form = described_form(isaar.DESCRIPTION_ELEMENTS)
    inlines = [NameInline, IdentifierInline, ReferenceInline, RelationInline]
    fieldsets = [
        (
            None,
            {"fields": ["name", ("thesaurus", "kind"), "dates_text", ("latitude", "longitude"), "source_id"]},
        ),
        (_("Flags"), {"fields": [("publishable", "controlled", "linkable")]}),
        *area_fieldsets(isaar.DESCRIPTION_ELEMENTS, isaar.AREAS, isaar.area_of),
    ]
    readonly_fields = ["source_id"]
    formfield_overrides = ONE_LINE
    list_display = ["name", "thesaurus", "publishable", "controlled", "linkable"]
    list_filter = ["thesaurus", "publishable", "controlled", "linkable"]
    search_fields = ["names__text"]
    ordering = ["name", "id"]
    show_full_result_count = False
