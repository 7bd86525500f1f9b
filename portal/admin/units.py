"""Units, with their links and access rulings."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.utils.html import format_html_join
from django.utils.translation import gettext_lazy as _

from formats import isad
from holdings.models import Ruling, Unit
from portal.admin.forms import area_fieldsets
from portal.admin.records import RecordAdmin
from portal.admin.unit_forms import LinkInline, RulingInline, UnitForm
from portal.desk.bulk.actions import UNIT_ACTIONS, permitted
from portal.desk.units import actions
from portal.desk.units.listing import unit_list
from portal.desk.units.picker import UnitPicker
from portal.desk.units.rows import rows_of
from search.staff.begun import units_for

_MOST_COMPLETIONS = 100
_LEVEL_BELOW = {"fonds": "series", "sub-fonds": "series", "file": "item", "sub-file": "item", "item": "item"}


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
    actions = [actions.link, actions.move, actions.publish, actions.withdraw, *UNIT_ACTIONS]
    search_fields = ["reference_code", "title"]
    ordering = ["reference_key", "id"]

    def changelist_view(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        """Django's own list would search a million rows with LIKE."""
        return unit_list(request)

    def get_search_results(
        self, request: HttpRequest, queryset: QuerySet[Unit], search_term: str
    ) -> tuple[QuerySet[Unit], bool]:
        """For the admin's autocomplete."""
        ids = [unit.id for unit in units_for(search_term, _MOST_COMPLETIONS)]
        return (queryset.filter(id__in=ids) if search_term else queryset), False

    def get_actions(self, request: HttpRequest) -> dict[str, Any]:
        return permitted(request, super().get_actions(request))

    def has_link_permission(self, request: HttpRequest) -> bool:
        return request.user.has_perms(actions.TO_LINK)

    def has_publish_permission(self, request: HttpRequest) -> bool:
        return request.user.has_perms(actions.TO_PUBLISH)

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        if db_field.name == "parent":
            return db_field.formfield(widget=UnitPicker)
        return super().formfield_for_dbfield(db_field, request, **kwargs)

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        """A unit that is added below another is likely of its siblings' level."""
        initial: dict[str, Any] = super().get_changeform_initial_data(request)
        if parent := Unit.objects.filter(id__in=actions.ids_in([initial.get("parent", "")])).first():
            sibling = parent.children.order_by("-position", "-reference_key").first()
            level = sibling.level if sibling else _LEVEL_BELOW.get(parent.level, "file")
            return {"level": level, "level_name": sibling.level_name if sibling else ""} | initial
        return initial

    def render_change_form(self, request: HttpRequest, context: Any, *args: Any, **kwargs: Any) -> Any:
        """The row is of the stored unit, whatever a refused form has done to the instance."""
        if (unit := context.get("original")) and unit.id:
            context["row"] = next(iter(rows_of([unit.id])), None)
        return super().render_change_form(request, context, *args, **kwargs)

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
