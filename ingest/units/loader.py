"""Write the units of one file, within the caller's transaction."""

from collections import Counter
from collections.abc import Callable
from typing import Any

from django.db.models import QuerySet

from descriptors import resources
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
    def __init__(self, spool: Spool, earlier: Earlier, vocabulary: Vocabulary, under: Unit | None) -> None:
        self.outcome = Outcome()
        self._spool, self._old, self._vocabulary = spool, earlier.outlines, vocabulary
        self._new = dict(sorted(spool.outlines.items()))
        self._resolver = Resolver()
        self._written: list[int] = []
        self._placed: list[int] = []
        self.source = earlier.source or Source()

        self._ids = matching.match(self._new, self._old, self.source.top_unit_id) if earlier.source else {}
        self._ids |= with_fresh_ids(Unit, [n for n in self._new if n not in self._ids])
        self._above = under.id if under else self.source.top_unit.parent_id if earlier.source else None
        self._positions: dict[int, int] = {}
        self._paths_below = {None: tree.path_below(self._above)}
        self._plan()

    def load(self, path: str, digest: str, advance: Callable[[float], None], replace: bool) -> None:
        """`advance` is told each share of the work as it is done."""
        top, top_id = self._spool.top, self._ids[0]
        self.source.former_digests = sorted({*self.source.former_digests, self.source.digest} - {"", digest})
        self.source.path, self.source.digest, self.source.top_unit_id = path, digest, top_id
        self.source.identifier, self.source.title = top.source_id, top.title
        self.source.reference_code = top.reference_code
        self.source.save()

        for batch in batches(self._spool, _BATCH):
            self._write(batch)
            advance(len(batch) / len(self._new))
        self._check_moves()
        dropped = self._old.keys() - set(self._ids.values())
        # Words that fitted two units may fit one, once the other is gone or stands below it.
        resource_ids = resources.resources_of_units([*self._written, *self._placed, *dropped])
        removal.remove(dropped, self.outcome, replace)
        if self._old and (self._placed or self.outcome.units.new):
            tree.mend_paths(top_id)
        if self._written or self._placed or dropped:
            self._derive(top_id)
        resources.tie(resource_ids)
        self._resolver.finish()
        units_written.send(Unit, ids=self._written)

    def _plan(self) -> None:
        siblings: Counter[int | None] = Counter()
        parents = {unit.parent for unit in self._new.values()}
        paths: dict[Any, str] = self._paths_below
        for number, unit in self._new.items():
            self._positions[number] = LAST if unit.parent is None else siblings[unit.parent]
            siblings[unit.parent] += 1
            if number in parents:
                paths[number] = f"{paths[unit.parent]}{self._ids[number]}/"

    def _place(self, unit: UnitRecord) -> dict[str, Any]:
        return {
            "id": self._ids[unit.number],
            "parent_id": self._above if unit.parent is None else self._ids[unit.parent],
            "position": self._positions[unit.number],
        }

    def _write(self, units: list[UnitRecord]) -> None:
        new = [unit for unit in units if self._ids[unit.number] not in self._old]
        known = [unit for unit in units if self._ids[unit.number] in self._old]
        changed = [u for u in known if self._old[self._ids[u.number]].digest != self._new[u.number].digest]
        paths: dict[Any, str] = self._paths_below
        insert_rows(
            Unit,
            [
                self._place(unit) | self._content(unit, _own(unit)) | {"path": paths[unit.parent]}
                for unit in new
            ],
        )
        self._update(changed)
        moved = self._move(known)
        self._placed += moved
        self._link(new + changed)

        self._written += [self._ids[unit.number] for unit in new + changed]
        outbox.note(outbox.Changed.UNIT, [self._ids[unit.number] for unit in new])
        outbox.note(outbox.Changed.BRANCH, [self._ids[unit.number] for unit in changed])
        self.outcome.units.new += len(new)
        changed_count = len({*moved, *(self._ids[unit.number] for unit in changed)})
        self.outcome.units.changed += changed_count
        self.outcome.units.unchanged += len(known) - changed_count

    def _content(self, unit: UnitRecord, own: dict[str, Any]) -> dict[str, Any]:
        derived = derived_alone(own["reference_code"], own["level"], own["dates"], own["description"])
        origin = {"source_id": self.source.id, "identifier": unit.source_id}
        return own | derived | origin | {"digest": self._new[unit.number].digest}

    def _update(self, changed: list[UnitRecord]) -> None:
        for batch in batches(changed):
            stored = Unit.objects.in_bulk([self._ids[unit.number] for unit in batch])
            rows = []
            for unit in batch:
                id = self._ids[unit.number]
                rows.append({"id": id} | self._content(unit, keeping_edits(_own(unit), stored[id])))
                if rows[-1]["publishable"] and not stored[id].publishable:
                    self.outcome.warnings.append(
                        (unit.line, f'"{stored[id]}" was withheld, and no longer is')
                    )
                if edited := stored[id].edited:
                    unit.links = [link for link in unit.links if mark_of(link) not in edited]
            update_rows(Unit, rows)
            links = Link.objects.filter(unit_id__in=list(stored), heading__isnull=False)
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
                is_top = id == self._ids[0]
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
        """The file's tree and the archivists' moves are each sound, but together they can make a loop."""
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
        links = [(self._ids[unit.number], link) for unit in units for link in unit.links]
        headings = self._resolver.headings([link.mention for _, link in links], of_link=True)
        insert_rows(
            Link,
            [
                {
                    "unit_id": unit_id,
                    "descriptor_id": headings[link.mention].descriptor_id,
                    "heading_id": headings[link.mention].id,
                    "function_id": self._vocabulary.function_id(link.function),
                    "given_function": link.function,
                    "note": link.note,
                    "dates": link.dates,
                    "internal": link.internal,
                    "attributes": link.attributes,
                }
                for unit_id, link in links
            ],
        )

    def _derive(self, top_id: int) -> None:
        outbox.note(outbox.Changed.BRANCH, self._placed)
        derivation.refresh(top_id)
        if not self._old:
            return
        if (former_parent := self._old[top_id].parent) != self._above:
            derivation.refresh_above(former_parent)
        # Units that an archivist has moved out of this tree.
        for id in self._moved_by_archivists().exclude(id=top_id).values_list("id", flat=True):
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
