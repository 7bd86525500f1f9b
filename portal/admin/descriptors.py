"""Descriptors, with their names, identifiers, references and relations."""

from typing import Any

from django import forms
from django.contrib import admin
from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.urls import URLPattern, path, reverse
from django.utils.html import format_html, format_html_join
from django.utils.translation import gettext_lazy as _

from descriptors import hierarchy
from descriptors.models import Descriptor, Identifier, Name, Reference, Relation
from formats import isaar
from formats.records import NameForm, ReferenceKind
from portal.admin.fields import text_fields
from portal.admin.forms import CarefulForm, DatedForm, area_fieldsets, described_form
from portal.admin.portraits import PortraitInline
from portal.admin.records import RecordAdmin
from portal.portraits.views import picture

_MOST_OTHERS = 50


class PartInline(admin.TabularInline):
    fk_name, extra = "descriptor", 0
    form: Any = CarefulForm
    formfield_overrides = text_fields(30)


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
        if any(row["target"].id == self.instance.id and not row.get("DELETE") for row in rows):
            raise forms.ValidationError(_("A descriptor cannot refer to itself."))

    def save(self, commit: bool = True) -> list[Any]:
        """Rows are saved one by one, and a new one must not form a cycle with one that is about to go."""
        outdated = [form.instance.id for form in self.initial_forms if form.has_changed()]
        Reference.objects.filter(id__in=outdated).delete()
        return super().save(commit)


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


class RelationInline(admin.StackedInline):
    model, form, fk_name, extra = Relation, RelationForm, "descriptor", 0
    fields = [("role", "target"), ("target_name", "target_identifier"), ("note", "dates_text")]
    autocomplete_fields = ["target"]
    formfield_overrides = text_fields(35)


@admin.register(Descriptor)
class DescriptorAdmin(RecordAdmin):
    form = described_form(isaar.DESCRIPTION_ELEMENTS)
    inlines = [NameInline, IdentifierInline, ReferenceInline, RelationInline, PortraitInline]
    readonly_fields = ["id_in_file", "named_by"]
    list_display = ["preferred_name", "thesaurus", "publishable", "controlled", "linkable"]
    list_filter = ["thesaurus", "publishable", "controlled", "linkable"]
    search_fields = ["names__text"]
    ordering = ["sort_key", "id"]

    @admin.display(description=_("preferred name"), ordering="sort_key")
    def preferred_name(self, descriptor: Descriptor) -> str:
        return descriptor.name

    def is_public(self, record: Descriptor) -> bool:
        return record.public

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(self.portrait_view)
        return [
            path("<int:id>/portrait.jpg", view, name="descriptors_descriptor_portrait"),
            *super().get_urls(),
        ]

    def portrait_view(self, request: HttpRequest, id: int) -> HttpResponse:
        """Also that of a hidden descriptor."""
        if not self.has_view_permission(request):
            raise PermissionDenied
        return picture(request, id)

    def get_fieldsets(self, request: HttpRequest, obj: Descriptor | None = None) -> list[Any]:
        """The elements of its kind, and any other that is filled."""
        elements = {
            key: element
            for key, element in isaar.DESCRIPTION_ELEMENTS.items()
            if not obj or obj.kind in element.kinds or key in obj.description
        }
        fields = ["name", ("thesaurus", "kind"), "dates_text", ("latitude", "longitude")]
        return [
            (None, {"fields": fields + (["id_in_file", "named_by"] if obj else [])}),
            (_("Flags"), {"fields": [("publishable", "controlled", "linkable")]}),
            *area_fieldsets(elements, isaar.AREAS, isaar.area_of),
        ]

    @admin.display(description=_("Id in its source file"))
    def id_in_file(self, descriptor: Descriptor) -> str:
        return descriptor.source_id or "-"

    @admin.display(description=_("References and relations that others state"))
    def named_by(self, descriptor: Descriptor) -> str:
        """A tie is edited on the side that states it, so the form must lead there."""
        stating = Q()
        for tie in (Reference, Relation):
            stating |= Q(id__in=tie.objects.filter(target=descriptor).values("descriptor_id"))
        others = list(
            Descriptor.objects.filter(stating).order_by("sort_key", "id").only("name")[: _MOST_OTHERS + 1]
        )
        links = [(reverse("admin:descriptors_descriptor_change", args=[d.id]), d.name) for d in others]
        listed = format_html_join("; ", '<a href="{}">{}</a>', links[:_MOST_OTHERS])
        return format_html("{} …", listed) if len(others) > _MOST_OTHERS else listed or "-"
