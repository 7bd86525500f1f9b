"""Puts the parts of a descriptor's form together."""

import json
from typing import Any

from django import forms
from django.contrib import admin, messages
from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.urls import URLPattern, path
from django.utils.http import urlencode

from curation.duplicates.typed import likely
from descriptors.models import Descriptor
from descriptors.namesakes import distinguished, listed
from portal.admin.deleting import CountsDeleted
from portal.admin.descriptors import parts, ties
from portal.admin.descriptors.form import shape_of
from portal.admin.descriptors.listing import Listing
from portal.admin.portraits import PortraitInline
from portal.admin.records import RecordAdmin
from portal.admin.registers import DESCRIPTOR_INLINES
from portal.desk.lookups.forms import lookup_media
from portal.portraits.views import picture


@admin.register(Descriptor)
class DescriptorAdmin(Listing, CountsDeleted, RecordAdmin):
    change_form_template = "desk/descriptors/form.html"
    save_on_top = False  # The buttons stay in sight.
    inlines = [
        parts.NameInline,
        parts.IdentifierInline,
        ties.ReferenceInline,
        ties.RelationInline,
        ties.ExternalInline,
        parts.LinkInline,
        PortraitInline,
        *DESCRIPTOR_INLINES,
    ]

    def is_public(self, record: Descriptor) -> bool:
        return record.public

    def get_fieldsets(self, request: HttpRequest, obj: Descriptor | None = None) -> list[Any]:
        return shape_of(request, obj).fieldsets()

    def get_form(self, request: HttpRequest, obj: Any = None, change: bool = False, **kwargs: Any) -> Any:
        return super().get_form(request, obj, change, **{"form": shape_of(request, obj).form, **kwargs})

    def render_change_form(
        self, request: HttpRequest, context: dict[str, Any], *args: Any, **kwargs: Any
    ) -> Any:
        original = context["original"]
        context["media"] += lookup_media() + forms.Media(js=["desk/descriptor.js"])
        if original:  # As it is stored, which a form with errors no longer has.
            (context["about"],) = distinguished(list(listed().filter(id=original.id)))
            context |= {"title": context["about"].descriptor.name, "subtitle": None}
        # The check for a colleague's changes must see the same pages of the tables.
        if pages := {name: number for name, number in request.GET.items() if name.endswith("-page")}:
            kwargs["form_url"] = f"?{urlencode(pages)}"
        return super().render_change_form(request, context, *args, **kwargs)

    def get_inline_formsets(self, *args: Any, **kwargs: Any) -> list[Any]:
        """Django's "Add another …" fits no language but English, and not an empty table."""
        tables = super().get_inline_formsets(*args, **kwargs)
        for table in tables:
            if adding := getattr(table.opts, "adding", None):
                data = json.loads(table.inline_formset_data())
                data["options"]["addText"] = str(adding)
                table.inline_formset_data = json.dumps(data)
        return tables

    def response_add(self, request: HttpRequest, obj: Descriptor, post_url_continue: Any = None) -> Any:
        """A quick typist has saved before the form could warn."""
        response = super().response_add(request, obj, post_url_continue)
        if alike := likely(obj.name, obj.kind, obj.id):
            messages.warning(request, render_to_string("desk/descriptors/alike_saved.html", {"alike": alike}))
        if "_addanother" in request.POST:
            response["Location"] += (
                f"{'&' if '?' in response['Location'] else '?'}thesaurus={obj.thesaurus_id}"
            )
        return response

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
