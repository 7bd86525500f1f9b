"""Units, with their links and access rulings."""

from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.html import format_html_join
from django.utils.translation import gettext_lazy as _

from formats import isad
from holdings.hiding import noting_flips
from holdings.models import Ruling, Unit
from holdings.tree import branch_ids, units_with_ids
from holdings.upkeep import delete_branches
from portal.admin.deleting import CountsDeleted
from portal.admin.forms import area_fieldsets, field_name
from portal.admin.publishing import guard
from portal.admin.records import RecordAdmin
from portal.admin.unit_forms import LinkForm as LinkForm
from portal.admin.unit_forms import LinkInline, RulingInline, UnitForm
from portal.desk.bulk.actions import UNIT_ACTIONS, permitted
from portal.desk.units import actions
from portal.desk.units.listing import unit_list
from portal.desk.units.picker import UnitPicker
from portal.desk.units.publishing import tell_flips
from portal.desk.units.rows import place_in_plan, rows_of
from registers.models import Accession, Object
from search.staff.begun import units_for

_MOST_COMPLETIONS = 100
_MOST_REGISTERED = 20
_LEVEL_BELOW = {"fonds": "series", "sub-fonds": "series", "file": "item", "sub-file": "item", "item": "item"}


@admin.register(Unit)
class UnitAdmin(CountsDeleted, RecordAdmin):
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
                    ("publishable", "is_public"),
                ]
            },
        ),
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

    def get_fieldsets(self, request: HttpRequest, obj: Unit | None = None) -> list[Any]:
        """A folded area tells how many of its fields are filled."""
        filled = set(map(field_name, obj.description)) if obj else set()
        return [
            (f"{name} ({count})" if (count := len(filled.intersection(area["fields"]))) else name, area)
            for name, area in super().get_fieldsets(request, obj)
        ]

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
            context["registered"] = [
                (model._meta, model._default_manager.filter(units__unit=unit).distinct()[:_MOST_REGISTERED])
                for model in (Accession, Object)
                if request.user.has_perm(f"registers.view_{model._meta.model_name}")
            ]
        return super().render_change_form(request, context, *args, **kwargs)

    def changeform_view(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        """A changed date or condition of access can show or hide a whole branch."""
        with noting_flips() as flips:
            response = super().changeform_view(request, *args, **kwargs)
        if response.status_code == 302:
            tell_flips(request, flips)
        return response

    def response_add(self, request: HttpRequest, obj: Unit, post_url_continue: Any = None) -> HttpResponse:
        response = super().response_add(request, obj, post_url_continue)
        if "_addanother" in request.POST and obj.parent_id and response.status_code == 302:
            return redirect(f"{request.path}?parent={obj.parent_id}")
        return response

    def response_post_save_add(self, request: HttpRequest, obj: Unit) -> Any:
        return redirect(place_in_plan(obj))

    def response_post_save_change(self, request: HttpRequest, obj: Unit) -> Any:
        """Back to the hit list that led here, and otherwise to the archive plan."""
        if self.get_preserved_filters(request):
            return super().response_post_save_change(request, obj)
        return redirect(place_in_plan(obj))

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        return super().get_deleted_objects(units_with_ids(branch_ids(unit.id for unit in objs)), request)

    def delete_model(self, request: HttpRequest, obj: Unit) -> None:
        self.delete_queryset(request, Unit.objects.filter(id=obj.id))

    def delete_queryset(self, request: HttpRequest, queryset: Any) -> None:
        with guard(request.user):
            delete_branches(list(queryset.values_list("id", flat=True)))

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
