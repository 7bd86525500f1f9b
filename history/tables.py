"""Which tables and columns the history records. A new model of the archive's apps needs no line here."""

from functools import cache
from typing import Any

from django.apps import apps as installed
from django.db import models

Table = type[models.Model]

_APPS = ("holdings", "descriptors", "registers", "preservation")
_BEYOND_THE_APPS = (
    *("curation.Decision", "curation.DistinctPair", "curation.Proposal"),
    *("portal.Profile", "portal.ProfileTexts"),
)
_NOT_RECORDED = {"holdings.Change", "holdings.StaleTree", "descriptors.NameWord"}

# Their changes are not recorded, and an undo derives them anew.
_DERIVED = {
    "holdings.Unit": {
        *("path", "reference_key", "terms", "traits", "has_dates", "first_day", "last_day", "end_day"),
        *("above_file", "hidden", "hidden_until", "published_at", "within", "below", "lives"),
        *("ruled_visible", "ruled_orderable"),
    },
    "descriptors.Descriptor": {"public", "translations"},
    "descriptors.Name": {"place", "listed_in"},
}

# Their rows follow the records, and never stand in the way of an undo.
_YIELDING = {
    *("holdings.FormerAddress", "preservation.Pointer"),
    *("curation.Proposal", "curation.Decision", "curation.DistinctPair"),
}

# Undone with the rest, but of no meaning to a reader.
_BOOKKEEPING = {
    *("holdings.Source", "holdings.FormerAddress", "descriptors.Heading", "descriptors.LinkRow"),
    *("preservation.Place", "preservation.Key", "preservation.Concern", "preservation.Pointer"),
    *("curation.Proposal", "descriptors.MergedRecord"),
}


def recorded_in(apps: Any) -> dict[str, Table]:
    """By table name, records before their parts. `apps` may be a state of the migrations."""
    found = [
        model
        for model in apps.get_models(include_auto_created=True)
        if (model._meta.app_label in _APPS or model._meta.label in _BEYOND_THE_APPS)
        and model._meta.label not in _NOT_RECORDED
        and model._meta.managed
        and not model._meta.proxy
    ]
    return {name_of(table): table for table in sorted(found, key=_rank)}


def _rank(table: Table) -> tuple[bool, int]:
    app = table._meta.app_label
    return bool(owners(table)), _APPS.index(app) if app in _APPS else len(_APPS)


@cache
def recorded() -> dict[str, Table]:
    return recorded_in(installed)


def name_of(table: Table) -> str:
    return table._meta.db_table


def columns(table: Table) -> dict[str, models.Field]:
    """All but the id."""
    return {str(field.column): field for field in table._meta.concrete_fields if not field.primary_key}


def derived(table: Table) -> set[str]:
    return _DERIVED.get(table._meta.label, set())


def yields(table: Table) -> bool:
    return table._meta.label in _YIELDING or name_of(table) not in recorded()


def is_bookkeeping(table: Table) -> bool:
    return table._meta.label in _BOOKKEEPING


def foreign_keys(table: Table) -> list[Any]:
    return [field for field in table._meta.concrete_fields if field.is_relation]


def keys_to(table: Table) -> list[Any]:
    """The foreign keys of all tables that the database would not let point to a missing row of this one."""
    every = [key for other in installed.get_models(include_auto_created=True) for key in foreign_keys(other)]
    binding = [key for key in dict.fromkeys(every) if key.db_constraint]
    return [key for key in binding if key.related_model._meta.concrete_model is table]


def owners(table: Table) -> list[Any]:
    """The foreign keys to the records that a row is a part of: a link's unit and its descriptor."""
    return [
        key
        for key in foreign_keys(table)
        if key.remote_field.on_delete is models.CASCADE
        and key.related_model is not table
        and not (is_bookkeeping(table) or is_bookkeeping(key.related_model))
    ]
