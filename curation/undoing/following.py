"""What must follow an undo. It writes rows in bulk, so no `upkeep` module hears of it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from typing import Any

from curation.undoing import units
from descriptors import derivation, hierarchy, labels, link_rows, lives, resources
from descriptors.headings import Resolver
from descriptors.models import (
    Descriptor,
    Function,
    Heading,
    Identifier,
    Link,
    LinkRow,
    Name,
    OwnField,
    Reference,
    ResourceRelation,
    Thesaurus,
)
from history import cells
from history.effects import Effect
from history.obstacles import Obstacles
from history.tables import Table, foreign_keys
from holdings import outbox
from holdings.bulk import batches, delete_rows, insert_rows
from holdings.models import ClosureCategory, FormerAddress, Ruling, Unit
from preservation import ties
from preservation.models import DigitalObject, Package, Pairing, Pointer


class Aftermath:
    """Make it before the rows are written back, since what they point to until then feels the undo too."""

    def __init__(self, effects: Mapping[Table, Effect], later: Obstacles) -> None:
        self._effects, self._later = effects, later
        self._values: dict[tuple[Table, str], set[Any]] = defaultdict(set)
        self._look()
        self._public = {
            Unit: self._going(Unit, hidden=False),
            Descriptor: self._going(Descriptor, public=True),
        }
        leaving = [*self._added(Unit), *self._changed(Unit, "parent_id")]
        self._parents = {row["parent_id"] for row in cells.current(Unit, leaving, ["parent_id"]).values()}

    def follow(self) -> None:
        self._look()
        self._keep_addresses()
        units.follow(self._effects.get(Unit), self._parents - {None}, self._values[Ruling, "unit_id"])
        self._follow_lists()
        self._follow_descriptors()
        self._follow_later_changes()

    def _look(self) -> None:
        for table, effect in self._effects.items():
            names = {key.column for key in foreign_keys(table)} | (
                {"key"} if table in (Name, Identifier) else set()
            )
            for batch in batches(effect.ids if names else ()):
                for row in cells.current(table, batch, names).values():
                    for name, value in row.items():
                        if value is not None:
                            self._values[table, name].add(value)

    def _ids(self, table: Table) -> set[int]:
        return set(self._effects[table].ids) if table in self._effects else set()

    def _added(self, table: Table) -> Iterable[int]:
        return self._effects[table].added if table in self._effects else ()

    def _changed(self, table: Table, column: str) -> list[int]:
        steps = self._effects[table].changed if table in self._effects else {}
        return [id for id, step in steps.items() if column in step.before]

    def _going(self, table: Table, **conditions: bool) -> list[int]:
        rows = table._base_manager.filter(**conditions).values_list("pk", flat=True)
        return [id for batch in batches(self._added(table)) for id in rows.filter(pk__in=batch)]

    def _pointed_to(self, target: Table, *sources: Table) -> set[int]:
        """By the rows of these tables that the undo has written, or of any table."""
        keys = [(table, key) for table in sources or self._effects for key in foreign_keys(table)]
        chosen = [(t, key) for t, key in keys if key.related_model is target and t is not target]
        return set().union(*(self._values[table, key.column] for table, key in chosen))

    def _keep_addresses(self) -> None:
        for table, public in self._public.items():
            kind = str(table._meta.model_name)
            addresses = FormerAddress.objects.filter(kind=kind)
            for batch in batches(self._effects[table].removed if table in self._effects else ()):
                delete_rows(addresses.filter(record_id__in=batch))
            for batch in batches(self._added(table)):
                addresses.filter(successor_id__in=batch).update(successor_id=None)
            for batch in batches(public):
                known = set(addresses.filter(record_id__in=batch).values_list("record_id", flat=True))
                insert_rows(
                    FormerAddress, [{"kind": kind, "record_id": id} for id in batch if id not in known]
                )

    def _follow_lists(self) -> None:
        thesauri = {*self._changed(Thesaurus, "key"), *self._changed(Thesaurus, "hidden_fields")}
        members = Descriptor.objects.filter(
            thesaurus_id__in=thesauri | self._values[OwnField, "thesaurus_id"]
        )
        outbox.note(outbox.Changed.DESCRIPTOR_IN_USE, list(members.values_list("id", flat=True)))
        rekeyed = self._changed(Function, "key")
        using = Link.objects.filter(function_id__in=rekeyed)
        outbox.note(outbox.Changed.UNIT, set(using.values_list("unit_id", flat=True)))
        if ClosureCategory in self._effects:
            units.follow_categories()
        if ClosureCategory in self._effects or rekeyed:
            lives.follow_all()

    def _follow_descriptors(self) -> None:
        written = self._ids(Descriptor)
        named = written | self._pointed_to(Descriptor, Name, Identifier)
        labels.refresh(named)
        keys = {
            row["key"]
            for ids in batches(written)
            for row in Name.objects.filter(descriptor_id__in=ids).values("key")
        }
        # Whether a stand-in is public depends on its namesakes.
        namesakes = {
            id
            for batch in batches(keys | self._values[Name, "key"])
            for id in Heading.objects.filter(name_key__in=batch, of_link=True).values_list(
                "descriptor_id", flat=True
            )
            if id
        }
        derivation.refresh(written | namesakes | self._pointed_to(Descriptor))
        outbox.note(outbox.Changed.DESCRIPTOR_IN_USE, named | self._pointed_to(Descriptor, Reference))
        outbox.note(outbox.Changed.UNIT, self._pointed_to(Unit))
        lives.follow_units(self._pointed_to(Unit, Link))
        lives.follow_descriptors(written)

    def _follow_later_changes(self) -> None:
        """Ties that later changes made or left open were settled without the rows that are back now.

        If there were no such changes, the ties are restored as they were, and must not be settled anew.
        """
        came_later, unit_ids = self._later.came_later, self._ids(Unit)
        if came_later(Heading, Name, Identifier, Link, Descriptor):
            resolver = Resolver()
            headings = cells.current(Heading, self._ids(Heading), ["name_key", "identifier_key"]).values()
            resolver.reconsider(
                self._values[Name, "key"] | {row["name_key"] for row in headings},
                self._values[Identifier, "key"] | {row["identifier_key"] for row in headings},
            )
            resolver.release(self._pointed_to(Heading))
            resolver.finish()
        if came_later(Reference):
            hierarchy.follow_opened()
        if came_later(Unit, ResourceRelation, LinkRow):
            resources.tie(resources.resources_of_units(unit_ids) | self._ids(ResourceRelation))
            link_rows.tie(link_rows.rows_of_units(unit_ids) | self._ids(LinkRow))
        if came_later(Pointer, DigitalObject, Pairing):
            pointing = unit_ids | self._values[Pointer, "unit_id"]
            ties.read_pointers(pointing)
            for batch in batches(pointing):
                ties.settle(Pointer.objects.filter(unit_id__in=batch))
            for package in Package.objects.filter(id__in=self._pointed_to(Package)):
                ties.settle(ties.drawn_to(package))
