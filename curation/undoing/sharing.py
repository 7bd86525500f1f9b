"""What the first import to need it has made, and later ones use too, stays when that import is undone.

Else two finding aids that name the same town would stand in each other's way.
"""

from collections.abc import Iterable, Mapping

from django.db.models import QuerySet

from descriptors.models import Descriptor, Function, Heading, Identifier, Name, Role, Thesaurus
from history.effects import Effect
from history.models import Change
from history.obstacles import lasting_uses
from history.recording import Action
from history.tables import Table, keys_to, yields
from holdings.bulk import batches


def is_import(change: Change) -> bool:
    """Or an undo in the line that begins with one."""
    while change.undoes:
        change = change.undoes
    return change.action == Action.IMPORT


def spare_shared(change: Change, effects: Mapping[Table, Effect]) -> None:
    """Takes them out of the rows that the change has added."""
    _spare_used(effects, Heading)
    if Descriptor in effects:
        meant = set(lasting_uses(Heading.descriptor.field, effects[Descriptor].added, effects).values())
        stand_ins = _ids(Descriptor.objects.exclude(stand_in_key=None), "id", meant)
        _spare(effects, Descriptor, stand_ins)
        for part in (Name, Identifier):
            _spare(effects, part, _ids(part.objects.all(), "descriptor_id", stand_ins))
    if is_import(change):
        for entry in (Thesaurus, Function, Role, Role):  # A role that stays needs its inverse.
            _spare_used(effects, entry)


def _ids(rows: QuerySet, column: str, values: Iterable[int]) -> set[int]:
    found = (rows.filter(**{f"{column}__in": batch}) for batch in batches(values))
    return {id for batch in found for id in batch.values_list("id", flat=True)}


def _spare_used(effects: Mapping[Table, Effect], table: Table) -> None:
    if table in effects:
        keys = [key for key in keys_to(table) if not yields(key.model)]
        uses = (lasting_uses(key, effects[table].added, effects) for key in keys)
        _spare(effects, table, {id for found in uses for id in found.values()})


def _spare(effects: Mapping[Table, Effect], table: Table, ids: set[int]) -> None:
    if ids and table in effects:
        effects[table].spare(ids)
