"""Objects, accessions and partners."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db import models
from django.http import HttpRequest
from django.utils.formats import get_format
from django.utils.translation import gettext_lazy as _

from portal.admin import register_ties as ties
from portal.admin.conflicts import Recorded
from portal.admin.fields import text_fields
from portal.admin.forms import CarefulForm, DatedForm
from portal.admin.records import RecordAdmin
from portal.admin.searching import holding
from portal.desk.descriptors.picker import PicksDescriptors
from registers.models import Accession, Object, Partner

DESCRIPTOR_INLINES = [ties.ObjectsOfDescriptor, ties.AccessionsOfDescriptor, ties.PartnersOfDescriptor]
"""For the form of a descriptor."""

_LONG_TEXTS = {"text": 8, "remarks": 3, "address": 3}


class RegisterAdmin(PicksDescriptors, Recorded):
    form: Any = CarefulForm
    formfield_overrides = text_fields(60)
    ordering = ["sort_key", "id"]
    show_full_result_count = False

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if rows := _LONG_TEXTS.get(db_field.name):
            kwargs["widget"] = forms.Textarea({"rows": rows, "cols": 90})
        if isinstance(db_field, models.DateField):  # As in the desk's other dates, whatever the language.
            kwargs["input_formats"] = [*get_format("DATE_INPUT_FORMATS"), "%d.%m.%Y"]
        return super().formfield_for_dbfield(db_field, request, **kwargs)


@admin.register(Object)
class ObjectAdmin(RegisterAdmin, RecordAdmin):
    form = DatedForm
    fields = ["name", "kind", "number", "dates_text", "location", "text", "remarks", "publishable"]
    inlines = [ties.DescriptorsOfObject, ties.UnitsOfObject]
    list_display = ["listed_name", "kind", "number", "location", "publishable"]
    list_filter = ["publishable"]
    search_fields = holding("name", "sort_key", "kind", "number", "location")

    @admin.display(description=_("name"), ordering="sort_key")
    def listed_name(self, record: Object) -> str:
        return record.name

    def is_public(self, record: Object) -> bool:
        return record.publishable


@admin.register(Accession)
class AccessionAdmin(RegisterAdmin):
    fields = ["number", "title", "date", "kind", "extent", "partner", "remarks"]
    autocomplete_fields = ["partner"]
    inlines = [ties.DescriptorsOfAccession, ties.UnitsOfAccession]
    list_display = ["listed_number", "title", "date", "kind", "extent", "partner"]
    list_select_related = ["partner"]
    list_filter = ["kind"]
    search_fields = holding("number", "title", "sort_key", "partner__name")
    ordering = ["-sort_key", "-id"]

    @admin.display(description=_("accession number"), ordering="sort_key")
    def listed_number(self, record: Accession) -> str:
        return record.number


class AccessionsOfPartner(ties.Listed):
    model, fields, ordering = Accession, ["entry", "date", "kind", "extent"], ["-sort_key", "id"]


@admin.register(Partner)
class PartnerAdmin(RegisterAdmin):
    fields = ["name", "kind", "contact", "address", "email", "phone", "descriptor", "remarks"]
    inlines = [AccessionsOfPartner]
    list_display = ["listed_name", "kind", "contact", "descriptor"]
    list_select_related = ["descriptor"]
    list_filter = ["kind"]
    search_fields = holding("name", "sort_key", "contact", "address", "email")

    @admin.display(description=_("name"), ordering="sort_key")
    def listed_name(self, record: Partner) -> str:
        return record.name
