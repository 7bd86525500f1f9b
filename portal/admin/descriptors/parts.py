"""The tables in a descriptor's form for its other names, its identifiers and its links."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.template.loader import render_to_string
from django.utils.functional import cached_property
from django.utils.translation import gettext_lazy as _

from descriptors.models import Function, Identifier, Link, Name
from formats.records import NameForm
from portal.admin.fields import text_fields
from portal.admin.forms import CarefulForm, DatedTieForm
from portal.admin.paging import PagedFormSet, PagedInline
from portal.admin.repeats import DistinctRows
from portal.desk.units.picker import UnitPicker


class PartInline(admin.TabularInline):
    fk_name, extra = "descriptor", 0
    form: Any = CarefulForm
    formset = DistinctRows
    formfield_overrides = text_fields(30)
    template = "desk/descriptors/rows.html"


class NameInline(PartInline):
    model = Name
    verbose_name_plural, adding = _("other forms of the name"), _("Add a name")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Name]:
        return super().get_queryset(request).exclude(form=NameForm.PREFERRED)


class IdentifierInline(PartInline):
    model, adding = Identifier, _("Add an identifier")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Identifier]:
        return super().get_queryset(request).filter(is_source_id=False)


class LinkForm(DatedTieForm):
    class Meta:
        widgets = {"unit": UnitPicker}

    def clean(self) -> dict[str, Any] | None:
        descriptor = self.cleaned_data.get("descriptor")
        if descriptor and not descriptor.linkable and "unit" in self.changed_data:
            raise forms.ValidationError(_("This descriptor is marked as not linkable."))
        return super().clean()


class LinkFormSet(PagedFormSet):
    page_size = 10

    def add_fields(self, form: Any, index: int | None) -> None:
        super().add_fields(form, index)
        if "function" in form.fields:
            form.fields["function"].choices = self._functions

    def save(self, commit: bool = True) -> list[Any]:
        """New ones first, since a stand-in goes with its last link."""
        return self.save_new_objects(commit) + self.save_existing_objects(commit)

    @cached_property
    def _functions(self) -> list[tuple[Any, str]]:
        return [("", ""), *[(function.id, function.label) for function in Function.objects.all()]]


class LinkInline(PagedInline):
    model, form, formset = Link, LinkForm, LinkFormSet
    fields = ["unit", "function", "dates_text", "note", "internal", "way"]
    readonly_fields = ["way"]
    formfield_overrides = text_fields(24)
    empty_value_display = ""
    verbose_name_plural, adding = _("linked units"), _("Link a unit")

    def get_queryset(self, request: HttpRequest) -> QuerySet[Link]:
        links = super().get_queryset(request).select_related("function", "descriptor", "unit")
        return links.order_by("unit__reference_key", "id")

    @admin.display(description=_("Form of the unit"))
    def way(self, link: Link) -> str:
        return render_to_string("desk/descriptors/way.html", {"unit": link.unit}) if link.id else ""
