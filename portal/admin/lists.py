"""Thesauri, functions and roles."""

from typing import Any

from django import forms
from django.contrib import admin
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html
from django.utils.text import slugify
from django.utils.translation import gettext_lazy as _

from descriptors import role_pairs
from descriptors.models import Function, Role, Thesaurus
from descriptors.standard import CREATOR, FUNCTION_KEYS, THESAURUS_KEYS
from formats.roles import LANGUAGES, ROLES
from portal.admin.conflicts import Recorded
from portal.admin.deleting import CountsDeleted
from portal.admin.fields import text_fields
from portal.admin.forms import CarefulForm
from portal.admin.own_fields import OwnFieldInline, ThesaurusForm
from portal.admin.searching import holding

_STANDARD = {Thesaurus: set(THESAURUS_KEYS.values()), Function: set(FUNCTION_KEYS), Role: set(ROLES)}
_LABELS = [f"label_{language}" for language in LANGUAGES]
_LONGEST_KEY = 60


class EntryForm(CarefulForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        if key := self.fields.get("key"):
            key.required = False
            key.help_text = _("For files and programs. If left empty, it is made from the first label.")

    def clean(self) -> dict[str, Any] | None:
        data = self.cleaned_data
        labels = [data[name] for name in _LABELS if data.get(name)]
        if not labels and self.errors.keys().isdisjoint(_LABELS):
            raise forms.ValidationError(_("Give a label in at least one language."))
        if labels and data.get("key") == "":
            data["key"] = slugify(labels[0], allow_unicode=True)[:_LONGEST_KEY]
            if not data["key"]:
                self.add_error("key", self.fields["key"].error_messages["required"])
            self.fields["key"].required = True  # Or Django would not check that it is unique.
        return super().clean()


class EntryAdmin(CountsDeleted, Recorded):
    """Programs and files rely on the keys, so these stay, and so do the standard entries."""

    form: Any = EntryForm
    search_fields = holding("key", *_LABELS)
    formfield_overrides = text_fields(40)
    actions = None

    @admin.display(description=_("Name"))
    def name(self, entry: Any) -> str:
        return str(entry)

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["key"] if obj else []

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return super().has_delete_permission(request, obj) and not (obj and obj.key in _STANDARD[self.model])


@admin.register(Thesaurus)
class ThesaurusAdmin(EntryAdmin):
    form, inlines = type("ThesaurusForm", (EntryForm, ThesaurusForm), {}), [OwnFieldInline]
    fields = [*_LABELS, "key", "kind", "sort_number", "hide"]
    list_display = ["name", "kind", "key", "sort_number", "tree"]

    @admin.display(description=_("Descriptors"))
    def tree(self, thesaurus: Thesaurus) -> str:
        address = reverse("desk:thesauri", query={"thesaurus": thesaurus.id})
        return format_html('<a href="{}">{}</a>', address, _("Tree"))


@admin.register(Function)
class FunctionAdmin(EntryAdmin):
    list_display = ["name", "key", "marc_code", "sort_number", "is_field"]

    @admin.display(boolean=True, description=_("shown as a field"))
    def is_field(self, function: Function) -> bool:
        return function.as_field or function.key == CREATOR

    def get_fields(self, request: HttpRequest, obj: Any = None) -> list[Any]:
        """ISAD(G) has a field for the creator, so there is nothing to choose."""
        showing = [] if obj and obj.key == CREATOR else ["as_field", "area"]
        return [*_LABELS, "key", "sort_number", "marc_code", *showing]


class RoleForm(EntryForm):
    symmetric = forms.BooleanField(
        label=_("Its own inverse"),
        required=False,
        help_text=_("It reads alike from both sides: neighbour of."),
    )

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.initial["symmetric"] = bool(self.instance.id) and self.instance.inverse_id == self.instance.id
        if inverse := self.fields.get("inverse"):
            inverse.queryset = role_pairs.open_to(self.instance)  # type: ignore[attr-defined]
            inverse.help_text = _(
                "For a pair, add one role, and then the other with the first as its inverse."
            )
            if self.initial["symmetric"]:
                self.initial["inverse"] = None

    def clean(self) -> dict[str, Any] | None:
        if self.cleaned_data.get("symmetric") and self.cleaned_data.get("inverse"):
            self.add_error("inverse", _("A role that is its own inverse has no other."))
        return super().clean()


@admin.register(Role)
class RoleAdmin(EntryAdmin):
    form = RoleForm
    list_display = ["name", "inverse", "category", "key", "sort_number"]
    list_filter, list_select_related = ["category"], ["inverse"]

    def get_fields(self, request: HttpRequest, obj: Any = None) -> list[Any]:
        symmetric = [] if obj and obj.key in ROLES else ["symmetric"]
        return [*_LABELS, "key", "category", "sort_number", "inverse", *symmetric]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        """Imports and exports rely on the standard pairs."""
        return super().get_readonly_fields(request, obj) + (["inverse"] if obj and obj.key in ROLES else [])

    def save_model(self, request: HttpRequest, obj: Role, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        if "inverse" in form.fields:
            role_pairs.pair(obj, obj if form.cleaned_data["symmetric"] else obj.inverse)

    def delete_model(self, request: HttpRequest, obj: Role) -> None:
        role_pairs.pair(obj, None)
        super().delete_model(request, obj)
