"""The desk's pages in the order of an archivist's work. Each person sees those that they may open."""

from dataclasses import dataclass
from typing import Any

from django.apps import apps
from django.contrib import admin
from django.http import HttpRequest
from django.urls import resolve, reverse
from django.utils.text import capfirst
from django.utils.translation import gettext_lazy as _
from django.utils.translation import pgettext_lazy

# A model's label stands for its list. A page of our own is its address's name and its title.
_SECTIONS: list[tuple[Any, list[Any]]] = [
    (_("Holdings"), [("plan", _("Archive plan")), "holdings.Unit", ("uploads", _("Import a file"))]),
    (_("Descriptors"), ["descriptors.Descriptor", ("thesauri", _("Thesaurus tree"))]),
    (_("Registers"), ["registers.Object", "registers.Accession", "registers.Partner"]),
    (
        _("Curation"),
        [
            "curation.Proposal",
            "curation.Decision",
            ("duplicates", _("Likely duplicates")),
            ("quality", _("Quality")),
        ],
    ),
    (
        _("Change many"),
        [
            ("replace-units", _("Find and replace in units")),
            ("replace-descriptors", _("Find and replace in descriptors")),
            ("update-units", _("Bulk update of units")),
            ("update-descriptors", _("Bulk update of descriptors")),
            ("merge-choose", _("Merge two descriptors")),
        ],
    ),
    (pgettext_lazy("of changes", "History"), [("changes", _("Changes"))]),
    (_("Reading room"), ["readingroom.Order"]),
    (_("Settings"), ["descriptors.Thesaurus", "descriptors.Function", "descriptors.Role"]),
]


@dataclass(frozen=True, slots=True)
class Entry:
    title: str
    address: str


@dataclass(frozen=True, slots=True)
class Section:
    title: str
    entries: list[Entry]


def menu(request: HttpRequest) -> list[Section]:
    """A model that no section names stands in the last one."""
    named = {place for _title, places in _SECTIONS for place in places if isinstance(place, str)}
    rest = [model._meta.label for model in admin.site._registry if model._meta.label not in named]
    planned = [*_SECTIONS[:-1], (_SECTIONS[-1][0], _SECTIONS[-1][1] + rest)]
    sections = [
        Section(title, [entry for place in places if (entry := _entry(request, place))])
        for title, places in planned
    ]
    return [section for section in sections if section.entries]


def _entry(request: HttpRequest, place: str | tuple[str, Any]) -> Entry | None:
    if isinstance(place, str):
        model = apps.get_model(place)
        if not admin.site.get_model_admin(model).has_view_or_change_permission(request):
            return None
        address = reverse(f"admin:{model._meta.label_lower.replace('.', '_')}_changelist")
        return Entry(str(capfirst(model._meta.verbose_name_plural)), address)
    name, title = place
    address = reverse(f"desk:{name}")
    return Entry(title, address) if request.user.has_perms(resolve(address).func.__dict__["rights"]) else None
