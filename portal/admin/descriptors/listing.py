"""The list of descriptors. It loads one page, and searches along an index."""

from typing import Any

from django.contrib import admin
from django.contrib.admin.views.main import ChangeList
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext_lazy as _

from descriptors import finding
from descriptors.models import Descriptor, Thesaurus
from descriptors.namesakes import Distinguished, distinguished
from portal.desk.bulk.actions import DESCRIPTOR_ACTIONS, permitted


class DescriptorList(ChangeList):
    def get_results(self, request: HttpRequest) -> None:
        super().get_results(request)
        self.result_list = self.result_list.defer("description", "kept").prefetch_related("thesaurus")
        for one in distinguished(list(self.result_list)):
            one.descriptor.__dict__["distinguished"] = one


class PublicFilter(admin.SimpleListFilter):
    title, parameter_name = _("visibility"), "public"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, Any]]:
        return [("1", _("public")), ("0", _("hidden"))]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Descriptor]) -> QuerySet[Descriptor]:
        return queryset.filter(public=self.value() == "1") if self.value() else queryset


class Listing(admin.ModelAdmin):
    change_list_template = "desk/descriptors/list.html"
    list_display = ["preferred_name", "its_dates", "place", "link_count", "marks"]
    list_filter = ["thesaurus", PublicFilter, "controlled", "linkable"]
    list_per_page, list_max_show_all, list_select_related = 50, 0, ()
    show_facets = admin.ShowFacets.NEVER
    search_fields = ["names__text"]  # Django offers a search only with some. `finding` does the work.
    search_help_text = _("Any form of the name, or an identifier. The first letters of a word are enough.")
    ordering = ["sort_key", "id"]
    empty_value_display = ""
    actions = DESCRIPTOR_ACTIONS

    def get_changelist(self, request: HttpRequest, **kwargs: Any) -> type[ChangeList]:
        return DescriptorList

    def get_actions(self, request: HttpRequest) -> dict[str, Any]:
        return permitted(request, super().get_actions(request))

    def get_search_results(self, request: HttpRequest, queryset: Any, search_term: str) -> tuple[Any, bool]:
        return finding.matching(queryset, search_term) if search_term.strip() else queryset, False

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        context = {"title": _("Descriptors"), "thesauri": Thesaurus.objects.all(), **(extra_context or {})}
        return super().changelist_view(request, context)

    @admin.display(description=_("preferred name"), ordering="sort_key")
    def preferred_name(self, descriptor: Descriptor) -> str:
        return descriptor.name

    @admin.display(description=_("Dates"))
    def its_dates(self, descriptor: Descriptor) -> str:
        return _about(descriptor).dates

    @admin.display(description=_("thesaurus"))
    def place(self, descriptor: Descriptor) -> str:
        return _about(descriptor).place

    @admin.display(description=_("links"))
    def link_count(self, descriptor: Descriptor) -> int:
        return _about(descriptor).link_count

    @admin.display(description=_("Flags"))
    def marks(self, descriptor: Descriptor) -> str:
        return render_to_string("desk/descriptors/marks.html", {"descriptor": descriptor})


def _about(descriptor: Descriptor) -> Distinguished:
    about: Distinguished = descriptor.__dict__["distinguished"]
    return about
