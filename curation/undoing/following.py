"""What must follow an undo. It writes rows in bulk, so no `upkeep` module hears of it."""

import json
from collections.abc import Mapping

from curation.undoing import ties, units
from curation.undoing.reach import Reach
from descriptors import derivation, labels, lives, own_upkeep
from descriptors.models import Descriptor, Heading, Identifier, Link, Name, OwnField, Reference, Thesaurus
from formats.isaar import OWN_PREFIX
from history import cells
from history.effects import Effect
from history.obstacles import Obstacles
from history.tables import Table
from holdings import outbox
from holdings.bulk import batches, delete_rows, insert_rows
from holdings.models import ClosureCategory, FormerAddress, Ruling, Unit
from registers.models import Object

# Those with a public address, and when they have it.
_PUBLIC: dict[Table, dict[str, bool]] = {
    Unit: {"hidden": False},
    Descriptor: {"public": True},
    Object: {"publishable": True},
}


class Aftermath:
    """Make it before the rows are written back, since what they point to until then feels the undo too."""

    def __init__(self, effects: Mapping[Table, Effect], later: Obstacles) -> None:
        self._reach, self._later = Reach(effects), later
        self._reach.look()
        self._public = {table: self._public_and_going(table) for table in _PUBLIC}
        leaving = [*self._reach.going(Unit), *self._reach.changed(Unit, "parent_id")]
        self._parents = {row["parent_id"] for row in cells.current(Unit, leaving, ["parent_id"]).values()}

    def follow(self) -> None:
        reach = self._reach
        reach.look()
        for table in _PUBLIC:
            self._keep_addresses(table)
        units.follow(reach.effects.get(Unit), self._parents - {None}, reach.values(Ruling, "unit_id"))
        if ClosureCategory in reach.effects:
            units.follow_categories()
            lives.follow_all()
        self._follow_fields()
        self._follow_descriptors()
        ties.settle(reach, self._later)

    def _public_and_going(self, table: Table) -> list[int]:
        public = table._base_manager.filter(**_PUBLIC[table]).values_list("pk", flat=True)
        return [id for batch in batches(self._reach.going(table)) for id in public.filter(pk__in=batch)]

    def _keep_addresses(self, table: Table) -> None:
        kind = str(table._meta.model_name)
        addresses = FormerAddress.objects.filter(kind=kind)
        for batch in batches(self._reach.returning(table)):
            delete_rows(addresses.filter(record_id__in=batch))
        for batch in batches(self._reach.going(table)):
            addresses.filter(successor_id__in=batch).update(successor_id=None)
        for batch in batches(self._public[table]):
            known = set(addresses.filter(record_id__in=batch).values_list("record_id", flat=True))
            insert_rows(FormerAddress, [{"kind": kind, "record_id": id} for id in batch if id not in known])

    def _follow_fields(self) -> None:
        for id, step in self._reach.changed(Thesaurus, "hidden_fields").items():
            old, new = (set(json.loads(side["hidden_fields"])) for side in (step.before, step.after))
            own_upkeep.follow(id, old ^ new)
        for id in self._reach.values(OwnField, "thesaurus_id"):
            own_upkeep.follow(id, [OWN_PREFIX + key for key in self._reach.values(OwnField, "key")])

    def _follow_descriptors(self) -> None:
        reach = self._reach
        written = reach.ids(Descriptor)
        named = written | reach.pointed_to(Descriptor, Name, Identifier)
        labels.refresh(named)
        derivation.refresh(written | reach.pointed_to(Descriptor) | self._namesakes(written))
        outbox.note(outbox.Changed.DESCRIPTOR_IN_USE, named | reach.pointed_to(Descriptor, Reference))
        outbox.note(outbox.Changed.UNIT, reach.pointed_to(Unit))
        lives.follow_units(reach.pointed_to(Unit, Link))
        lives.follow_descriptors(written)

    def _namesakes(self, ids: set[int]) -> set[int]:
        """Whether a stand-in is public depends on them."""
        keys = self._reach.values(Name, "key")
        for batch in batches(ids):
            keys.update(Name.objects.filter(descriptor_id__in=batch).values_list("key", flat=True))
        headings = Heading.objects.filter(of_link=True).values_list("descriptor_id", flat=True)
        return {id for batch in batches(keys) for id in headings.filter(name_key__in=batch) if id}
