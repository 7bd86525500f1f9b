"""Packages and all that they hold, for looking at. An archivist can say whose a package is."""

from collections.abc import Iterable
from typing import Any

from django import forms
from django.contrib import admin
from django.contrib.admin.widgets import ForeignKeyRawIdWidget
from django.core.exceptions import PermissionDenied
from django.db.models import Model, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.urls import URLPattern, path, reverse
from django.utils.html import format_html, format_html_join
from django.utils.translation import gettext_lazy as _
from msgspec import to_builtins

from holdings.locks import changing_archive
from holdings.models import Unit
from portal.admin.conflicts import Recorded
from portal.admin.searching import holding
from portal.pages.files import serve
from preservation import documents, ties
from preservation.models import DigitalObject, Package, Pointer, Statement

_MOST_LINKS = 200


def _nested(value: Any) -> str:
    """A plain record, whole, under the names of its fields."""
    if isinstance(value, dict):
        lines = ((name.replace("_", " "), _nested(item)) for name, item in value.items() if name != "entity")
        return format_html_join(
            "", '<div><b>{}:</b> <div style="display: inline-table">{}</div></div>', lines
        )
    if isinstance(value, list):
        return format_html_join(
            "", '<div style="margin-bottom: .4em">{}</div>', ([_nested(v)] for v in value)
        )
    return format_html('<span style="white-space: pre-wrap">{}</span>', value)


def _links(records: Iterable[Model]) -> str:
    pages = (
        (reverse(f"admin:{r._meta.label_lower.replace('.', '_')}_change", args=[r.pk]), r) for r in records
    )
    return format_html_join("", '<div><a href="{}">{}</a></div>', pages)


class _Imported(admin.ModelAdmin):
    show_full_result_count = False

    @admin.display(description=_("Details"))
    def details(self, item: Any) -> str:
        return _nested(to_builtins(item.record))

    @admin.display(description=_("package"))
    def of_package(self, item: Any) -> str:
        return _links([item.package])

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


class PackageForm(forms.ModelForm):
    owner = forms.ModelChoiceField(
        Unit.objects.exclude(source=None),
        required=False,
        label=_("Finding aid"),
        help_text=_("Any unit of the finding aid whose pointers mean these objects."),
        widget=ForeignKeyRawIdWidget(Pointer.unit.field.remote_field, admin.site),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial["owner"] = self.instance.pairings.values_list("source__top_unit", flat=True).last()


@admin.register(Package)
class PackageAdmin(_Imported, Recorded):
    form = PackageForm
    list_display = ["__str__"]
    search_fields = [*holding("path"), "identifier"]
    readonly_fields = ["contents", "details"]
    actions = None

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return [*(["owner"] if self.has_change_permission(request, obj) else []), *self.readonly_fields]

    @admin.display(description=_("Details"))
    def details(self, item: Package) -> str:
        return _nested({"identifier": item.identifier, "kept": to_builtins(item.kept)})

    @admin.display(description=_("Consists of"))
    def contents(self, package: Package) -> str:
        lists = (
            (
                reverse(f"admin:preservation_{m._meta.model_name}_changelist"),
                package.id,
                m._meta.verbose_name_plural,
            )
            for m in (DigitalObject, Statement)
        )
        return format_html_join("", '<div><a href="{}?package={}">{}</a></div>', lists)

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        """A transfer's package comes and goes with its units."""
        return not (obj and obj.is_transfer) and admin.ModelAdmin.has_change_permission(self, request, obj)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return not (obj and obj.is_transfer) and admin.ModelAdmin.has_delete_permission(self, request, obj)

    def save_model(self, request: HttpRequest, obj: Package, form: Any, change: bool) -> None:
        if form.has_changed():
            with changing_archive():
                ties.assign(obj, form.cleaned_data["owner"] and form.cleaned_data["owner"].source)

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """Without a list of all that it holds, which can be long."""
        return [str(package) for package in objs], {}, set(), []

    def delete_model(self, request: HttpRequest, obj: Package) -> None:
        with changing_archive():
            documents.remove(obj)


@admin.register(DigitalObject)
class DigitalObjectAdmin(_Imported):
    list_display = ["__str__", "of_package", "file"]
    list_select_related = ["package"]
    search_fields = ["keys__key"]
    fields = ["of_package", "units", "file", "details", "statements"]

    @admin.display(description=_("units of description"))
    def units(self, item: DigitalObject) -> str:
        return _links(Unit.objects.filter(id__in=item.pointers.values("unit"))[:_MOST_LINKS])

    @admin.display(description=_("events, agents and rights"))
    def statements(self, item: DigitalObject) -> str:
        return _links(Statement.objects.filter(concerns__object=item).order_by("id"))

    @admin.display(description=_("Digital file"))
    def file(self, item: DigitalObject) -> str:
        address = reverse("admin:preservation_download", args=[item.id])
        return format_html('<a href="{}">{}</a>', address, _("Download")) if item.stored else ""

    def get_urls(self) -> list[URLPattern]:
        view = self.admin_site.admin_view(self.download)
        return [path("<int:id>/download/", view, name="preservation_download"), *super().get_urls()]

    def download(self, request: HttpRequest, id: int) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        return serve(request, get_object_or_404(DigitalObject, id=id))


@admin.register(Statement)
class StatementAdmin(_Imported):
    list_display = ["__str__", "of_package"]
    list_select_related = ["package"]
    search_fields = ["identity"]
    fields = ["of_package", "digital_objects", "details"]

    @admin.display(description=_("digital objects"))
    def digital_objects(self, item: Statement) -> str:
        return _links(DigitalObject.objects.filter(concerns__statement=item)[:_MOST_LINKS])


class _OpenFilter(admin.SimpleListFilter):
    title, parameter_name = _("digital object"), "state"

    def lookups(self, request: HttpRequest, model_admin: Any) -> Any:
        return [("missing", _("Not imported")), ("ambiguous", _("Ambiguous"))]

    def queryset(self, request: HttpRequest, queryset: QuerySet) -> QuerySet:
        return (
            queryset.filter(object=None, ambiguous=self.value() == "ambiguous") if self.value() else queryset
        )


@admin.register(Pointer)
class PointerAdmin(_Imported):
    list_display = ["__str__", "of_unit", "to_object"]
    list_select_related = ["unit", "object"]
    list_filter = [_OpenFilter]
    search_fields = ["key", "unit__reference_code"]
    fields = ["of_unit", "to_object"]

    @admin.display(description=_("unit"))
    def of_unit(self, pointer: Pointer) -> str:
        return _links([pointer.unit])

    @admin.display(description=_("digital object"))
    def to_object(self, pointer: Pointer) -> str:
        return _links(filter(None, [pointer.object]))
