"""Thesauri, functions and roles."""

from typing import Any

from django.contrib import admin
from django.http import HttpRequest
from django.utils.translation import gettext_lazy as _

from descriptors.models import Function, Role, Thesaurus
from descriptors.standard import CREATOR, FUNCTION_KEYS, THESAURUS_KEYS
from formats.roles import ROLES
from portal.admin.fields import text_fields
from portal.admin.own_fields import OwnFieldInline, ThesaurusForm

_STANDARD = {Thesaurus: set(THESAURUS_KEYS.values()), Function: set(FUNCTION_KEYS), Role: set(ROLES)}


@admin.register(Role)
class EntryAdmin(admin.ModelAdmin):
    """Programs and files rely on the keys, so these stay, and so do the standard entries."""

    list_display = ["key", "label_en", "label_de", "label_fr", "label_it", "sort_number"]
    formfield_overrides = text_fields(40)
    actions = None

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["key"] if obj else []

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return super().has_delete_permission(request, obj) and not (obj and obj.key in _STANDARD[self.model])

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        if isinstance(obj, Role):
            Role.objects.filter(id=obj.inverse_id or 0, inverse=None).update(inverse=obj)


@admin.register(Thesaurus)
class ThesaurusAdmin(EntryAdmin):
    form, inlines = ThesaurusForm, [OwnFieldInline]


@admin.register(Function)
class FunctionAdmin(EntryAdmin):
    list_display = [*EntryAdmin.list_display, "is_field"]

    @admin.display(boolean=True, description=_("shown as a field"))
    def is_field(self, function: Function) -> bool:
        return function.as_field or function.key == CREATOR

    def get_exclude(self, request: HttpRequest, obj: Any = None) -> list[str]:
        """ISAD(G) has a field for the creator, so there is nothing to choose."""
        return ["as_field", "area"] if obj and obj.key == CREATOR else []
