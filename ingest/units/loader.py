"""Write the units of one file, within the caller's transaction."""

from array import array
from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any

from django.db.models import QuerySet

from descriptors import link_rows, resources
from descriptors.headings import Resolver
from descriptors.models import Link
from descriptors.overruled import mark_of
from descriptors.vocabulary import Vocabulary
from formats.problems import Unreadable
from formats.records import UnitRecord
from holdings import derivation, outbox, tree
from holdings.aggregation import derived_alone
from holdings.bulk import batches, delete_rows, insert_rows, update_rows, with_fresh_ids
from holdings.edits import keeping_edits
from holdings.models import LAST, Source, Unit
from holdings.upkeep import units_written
from ingest.report import Outcome
from ingest.units import matching, removal
from ingest.units.sources import Earlier
from ingest.units.spool import Spool

_BATCH = 2000


class UnitLoader:
    def __init__(
        self,
        spool: Spool,
        earlier: Earlier,
        vocabulary: Vocabulary,
        under: Unit | None,
        anchors: Mapping[int, int] | None = None,
    ) -> None:
        """Top units go below the stored unit that `anchors` has for their number, else below `under`."""
        self.outcome = Outcome()
        self._spool, self._old, self._vocabulary = spool, earlier.outlines, vocabulary
        self._new = spool.outlines
        self._resolver = Resolver()
        self._written: list[int] = []
        self._placed: list[int] = []
        self.source = earlier.source or Source()

        self._fixed = {0: earlier.source.top_unit_id} if earlier.source and not spool.is_forest else {}
        self.ids = matching.match_rest(self._new, self._old, self._fixed) if self._old else {}
        self.ids |= with_fresh_ids(Unit, [n for n in self._new if n not in self.ids])
        self._above = {
            number: (anchors or {}).get(number)
            or (under.id if under else self._outside_parent(self.ids[number]))
            for number, unit in self._new.items()
            if unit.parent is None
        }
        self._top_ids = [self.ids[number] for number in self._above]
        self._positions = array("q", [LAST]) * (max(self._new) + 1)
        self._paths: dict[int, str] = {}
        """Of the top units and of those with children."""
        self._plan()

    def load(self, path: str, digest: str, advance: Callable[[float], None], replace: bool) -> None:
        """`advance` is told each share of the work as it is done."""
        top, top_id = UnitRecord() if self._spool.is_forest else self._spool.top, self._top_ids[0]
        self.source.former_digests = sorted({*self.source.former_digests, self.source.digest} - {"", digest})
        self.source.path, self.source.digest, self.source.top_unit_id = path, digest, top_id
        self.source.identifier, self.source.title = top.source_id, top.title
        self.source.reference_code = top.reference_code
        self.source.save()
        for ids in batches(self._old if self._spool.is_forest else []):
            Unit.objects.filter(id__in=ids, source=None).update(source=self.source)

        for batch in batches(self._spool, _BATCH):
            self._write(batch)
            advance(len(batch) / len(self._new))
        self._check_moves()
        dropped = set(self._old).difference(self.ids.values())
        # Words that fitted two units may fit one, once the other is gone or stands below it.
        touched = [*self._written, *self._placed, *dropped]
        resource_ids, row_ids = resources.resources_of_units(touched), link_rows.rows_of_units(touched)
        removal.remove(dropped, self.outcome, replace)
        if self._old and (self._placed or self.outcome.units.new):
            for id in self._top_ids:
                tree.mend_paths(id)
        if self._written or self._placed or dropped:
            self._derive()
        resources.tie(resource_ids)
        self._resolver.finish()
        link_rows.tie(row_ids, self._vocabulary)
        units_written.send(Unit, ids=self._written)

    def _outside_parent(self, id: int) -> int | None:
        """A top unit stays below the unit of another file where it was put."""
        parent_id = self._old[id].parent if id in self._old else None
        return None if parent_id in self._old else parent_id

    def _plan(self) -> None:
        siblings: Counter[int | None] = Counter()
        outside = {id: tree.path_below(id) for id in set(self._above.values())}
        for number, unit in self._new.items():
            if unit.parent is None:
                self._paths[number] = outside[self._above[number]]
                continue
            if unit.parent not in self._paths:
                self._paths[unit.parent] = self._path(unit.parent, self._new[unit.parent].parent)
            self._positions[number] = siblings[unit.parent]
            siblings[unit.parent] += 1

    def _path(self, number: int, parent: int | None) -> str:
        return self._paths[number] if parent is None else f"{self._paths[parent]}{self.ids[parent]}/"

    def _place(self, unit: UnitRecord) -> dict[str, Any]:
        return {
            "id": self.ids[unit.number],
            "parent_id": self._above[unit.number] if unit.parent is None else self.ids[unit.parent],
            "position": self._positions[unit.number],
        }

    def _write(self, units: list[UnitRecord]) -> None:
        new = [unit for unit in units if self.ids[unit.number] not in self._old]
        known = [unit for unit in units if self.ids[unit.number] in self._old]
        changed = [u for u in known if self._old[self.ids[u.number]].digest != self._new[u.number].digest]
        insert_rows(
            Unit,
            [
                self._place(unit)
                | self._content(unit, _own(unit))
                | {"path": self._path(unit.number, unit.parent)}
                for unit in new
            ],
        )
        self._update(changed)
        moved = self._move(known)
        self._placed += moved
        self._link(new + changed)

        self._written += [self.ids[unit.number] for unit in new + changed]
        outbox.note(outbox.Changed.UNIT, [self.ids[unit.number] for unit in new])
        outbox.note(outbox.Changed.BRANCH, [self.ids[unit.number] for unit in changed])
        self.outcome.units.new += len(new)
        changed_count = len({*moved, *(self.ids[unit.number] for unit in changed)})
        self.outcome.units.changed += changed_count
        self.outcome.units.unchanged += len(known) - changed_count

    def _content(self, unit: UnitRecord, own: dict[str, Any]) -> dict[str, Any]:
        derived = derived_alone(own["reference_code"], own["level"], own["dates"], own["description"])
        origin = {"source_id": self.source.id, "identifier": unit.source_id}
        return own | derived | origin | {"digest": self._new[unit.number].digest}

    def _update(self, changed: list[UnitRecord]) -> None:
        for batch in batches(changed):
            stored = Unit.objects.in_bulk([self.ids[unit.number] for unit in batch])
            rows = []
            for unit in batch:
                id = self.ids[unit.number]
                rows.append({"id": id} | self._content(unit, keeping_edits(_own(unit), stored[id])))
                if rows[-1]["publishable"] and not stored[id].publishable:
                    self.outcome.warnings.append(
                        (unit.line, f'"{stored[id]}" was withheld, and no longer is')
                    )
                if edited := stored[id].edited:
                    unit.links = [link for link in unit.links if mark_of(link) not in edited]
            update_rows(Unit, rows)
            links = Link.objects.filter(unit_id__in=list(stored), heading__isnull=False, row=None)
            self._resolver.release(links.values_list("heading_id", flat=True))
            delete_rows(links)

    def _move(self, known: list[UnitRecord]) -> list[int]:
        """Returns the units that got another parent."""
        moved = []
        for batch in batches(known):
            places = {place["id"]: place for place in map(self._place, batch)}
            stored = Unit.objects.filter(id__in=places).values_list("id", "parent_id", "position", "edited")
            rows = []
            for id, parent_id, position, edited in stored:
                is_top = id in self._fixed.values()
                if "parent" in edited and not is_top:
                    continue
                if parent_id != places[id]["parent_id"]:
                    moved.append(id)
                    rows.append(places[id])
                elif position != places[id]["position"] and not is_top and "position" not in edited:
                    rows.append(places[id])
            update_rows(Unit, rows)
        return moved

    def _moved_by_archivists(self) -> QuerySet[Unit]:
        return Unit.objects.filter(source=self.source, edited__contains='"parent"')

    def _check_moves(self) -> None:
        """The file's tree and the archive's are each sound, but together they can make a loop."""
        for number, parent_id in self._above.items():
            if self.ids[number] in self._old and tree.stands_within(parent_id, self.ids[number]):
                unit, parent = (Unit.objects.get(id=id) for id in (self.ids[number], parent_id or 0))
                raise Unreadable(f'"{unit}" cannot go below "{parent}", which stands below it')
        if not (self._placed and self._moved_by_archivists().exists()):
            return
        for batch in batches(self._placed):
            for unit in Unit.objects.filter(id__in=batch):
                if tree.stands_within(unit.parent_id, unit.id):
                    raise Unreadable(
                        f'"{unit}" cannot go below "{unit.parent}", which an archivist has put below it.'
                        " Undo that move, and import the file again"
                    )

    def _link(self, units: list[UnitRecord]) -> None:
        links = [(self.ids[unit.number], link) for unit in units for link in unit.links]
        insert_rows(Link, link_rows.columns_of(links, self._resolver, self._vocabulary))

    def _derive(self) -> None:
        outbox.note(outbox.Changed.BRANCH, self._placed)
        derivation.refresh_many(self._top_ids)
        if not self._old:
            return
        # The units of other files that may have lost a child.
        for id in {self._outside_parent(id) for id in self._old} - {None}:
            derivation.refresh_above(id)
        # Units that an archivist has moved out of their tree.
        for id in self._moved_by_archivists().values_list("id", flat=True):
            if id not in self._fixed.values():
                tree.mend_paths(id)
                derivation.refresh(id)


def _own(unit: UnitRecord) -> dict[str, Any]:
    return {
        "reference_code": unit.reference_code,
        "title": unit.title,
        "level": unit.level,
        "level_name": unit.level_name,
        "dates": unit.dates,
        "description": unit.description,
        "attributes": unit.attributes,
        "kept": unit.kept,
        "publishable": unit.publishable,
    }
