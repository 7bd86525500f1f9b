"""Keep every heading pointed at the descriptor that it means, as records come and change."""

from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from django.db.models import Exists, OuterRef

from descriptors import derivation, hierarchy, lives, stand_ins
from descriptors.candidates import candidates_for
from descriptors.identifiers import identifier_key, joined
from descriptors.matching import Certainty, certainty_of
from descriptors.models import Descriptor, Heading, Link, Name, Reference, Relation
from formats.digest import digest
from formats.records import Kind, Mention
from formats.text import name_key
from holdings import outbox
from holdings.bulk import batches, delete_rows, insert_rows, update_rows, with_fresh_ids


class Row(NamedTuple):
    """A heading, without the cost of a model instance."""

    id: int
    mention: Mention
    of_link: bool
    descriptor_id: int | None


def rows_by(column: str, values: Iterable[object]) -> dict[int, Row]:
    found = {}
    for batch in batches(values):
        headings = Heading.objects.filter(**{f"{column}__in": batch}).order_by("id")
        for id, kind, name, identifier, source, of_link, descriptor_id in headings.values_list(
            "id", "kind", "name", "identifier", "source", "of_link", "descriptor_id"
        ):
            found[id] = Row(id, Mention(Kind(kind), name, identifier, source), of_link, descriptor_id)
    return found


def rows_with_keys(name_keys: Collection[str], identifier_keys: Collection[str]) -> dict[int, Row]:
    """The headings whose meaning a descriptor with these names and identifiers can bear on."""
    return (
        rows_by("name_key", filter(None, name_keys))
        | rows_by("identifier_key", filter(None, identifier_keys))
        | rows_by("joined_key", filter(None, identifier_keys))
    )


class Resolver:
    """Use one for one transaction, and call `finish` at its end."""

    def __init__(self) -> None:
        self.descriptor_ids: set[int] = set()
        """Those that gained or lost links, or changed otherwise: they may have become public or hidden."""
        self.tied_reference_ids: set[int] = set()
        self._released: set[int] = set()
        self._linked: set[int] = set()

    def headings(self, mentions: Iterable[Mention], of_link: bool) -> dict[Mention, Row]:
        """The heading of each mention. The descriptors hold until the next call."""
        digests = {mention: digest((mention, of_link)) for mention in mentions}
        known = {row.mention: row for row in rows_by("digest", digests.values()).values()}
        if new := [mention for mention in digests if mention not in known]:
            rows = [Row(id, m, of_link, None) for m, id in with_fresh_ids(Heading, new)]
            insert_rows(Heading, [_columns(row, digests[row.mention]) for row in rows])
            moved = self._settle({row.id: row for row in rows})
            known |= {row.mention: row for row in rows}
            known = {mention: moved.get(row.id, row) for mention, row in known.items()}
        if of_link:
            self._linked.update(row.descriptor_id for row in known.values() if row.descriptor_id)
        return known

    def reconsider(self, name_keys: Collection[str], identifier_keys: Collection[str]) -> None:
        """After descriptors gained or lost names or identifiers with these keys."""
        rows = rows_with_keys(name_keys, identifier_keys)
        self._settle(rows)
        # A namesake that is hidden, or no longer so, bears on whether a stand-in is public.
        self.descriptor_ids.update(
            row.descriptor_id for row in rows.values() if row.of_link and row.descriptor_id
        )

    def release(self, heading_ids: Iterable[int | None]) -> None:
        """After ties with these headings were removed."""
        self._released.update(filter(None, heading_ids))

    def finish(self) -> list[Reference]:
        """Returns the references that were left open, since each would have closed a cycle."""
        self._drop_unused()
        self._follow_new_links()
        refused = hierarchy.open_cycles(self.tied_reference_ids)
        derivation.refresh(self.descriptor_ids)
        lives.follow_descriptors(self.descriptor_ids)
        return refused

    def _follow_new_links(self) -> None:
        """A stand-in lives by its links. Of a record, they change no more than how much it is used."""
        for batch in batches(sorted(self._linked - self.descriptor_ids)):
            linked = Descriptor.objects.filter(id__in=batch).values_list("id", "stand_in_key")
            self.descriptor_ids.update(id for id, stand_in_key in linked if stand_in_key)
        outbox.note(outbox.Changed.DESCRIPTOR, self._linked - self.descriptor_ids)
        self._linked.clear()

    def _settle(self, waiting: dict[int, Row]) -> dict[int, Row]:
        """Returns the headings that moved. Stand-ins that come or go bear on those that say less."""
        moved: dict[int, Row] = {}
        # Headings of one name bear on each other.
        waiting = waiting | rows_by(
            "name_key", {name_key(row.mention.name) for row in waiting.values()} - {""}
        )
        for certainty in (Certainty.IDENTIFIER, Certainty.NAME_AND_KIND, Certainty.NAME):
            rows = [row for row in waiting.values() if certainty_of(row.mention) is certainty]
            if not rows:
                continue
            found = candidates_for([row.mention for row in rows])
            meant = {row.id: found.meant_by(row.mention, records_only=not row.of_link) for row in rows}
            meant |= _renamed([row for row in rows if not found.has_record_named(row.mention.name)])
            meant |= _merged(rows, meant)
            open_links = [row for row in rows if row.of_link and not meant[row.id]]
            provided = stand_ins.provide([row.mention for row in open_links])
            meant |= {row.id: provided[row.mention] for row in open_links}

            changes = [(row, meant[row.id]) for row in rows if meant[row.id] != row.descriptor_id]
            self._point(changes)
            moved |= {row.id: row._replace(descriptor_id=id) for row, id in changes}
            name_keys = stand_ins.retire(
                {row.descriptor_id: id for row, id in changes if row.descriptor_id and row.of_link}
            )
            if certainty is not Certainty.NAME:
                waiting = waiting | rows_by("name_key", name_keys)
        return moved

    def _point(self, changes: list[tuple[Row, int | None]]) -> None:
        update_rows(Heading, [{"id": row.id, "descriptor_id": id, "pinned": False} for row, id in changes])
        links = {row.id: id for row, id in changes if row.of_link and row.descriptor_id}
        for batch in batches(links):
            rows = list(Link.objects.filter(heading_id__in=batch).values_list("id", "heading_id", "unit_id"))
            update_rows(Link, [{"id": id, "descriptor_id": links[heading or 0]} for id, heading, _ in rows])
            outbox.note(outbox.Changed.UNIT, {unit_id for _, _, unit_id in rows})
        self.descriptor_ids.update(
            id for row, new in changes if row.of_link for id in (row.descriptor_id, new) if id
        )

        others = {row.id: id for row, id in changes if not row.of_link}
        for batch in batches(others):
            hidden = Descriptor.objects.filter(id=OuterRef("target_id"), publishable=False)
            for tie in (Relation, Reference):
                tie.objects.filter(Exists(hidden), heading_id__in=batch).update(withheld=True)
                stating = tie.objects.filter(heading_id__in=batch).values_list("descriptor_id", flat=True)
                outbox.note(outbox.Changed.DESCRIPTOR_RECORD, set(stating))
            relations = Relation.objects.filter(heading_id__in=batch).values_list("id", "heading_id")
            update_rows(
                Relation, [{"id": id, "target_id": others[heading or 0]} for id, heading in relations]
            )
            references = list(Reference.objects.filter(heading_id__in=batch))
            hierarchy.note_change(references)
            for reference in references:
                reference.target_id = others[reference.heading_id or 0]
            update_rows(Reference, [{"id": r.id, "target_id": r.target_id} for r in references])
            hierarchy.note_change(references)
            self.tied_reference_ids.update(reference.id for reference in references)

    def _drop_unused(self) -> None:
        unused = [
            ~Exists(tie.objects.filter(heading_id=OuterRef("id"))) for tie in (Link, Reference, Relation)
        ]
        name_keys: set[str] = set()
        for batch in batches(self._released):
            released = Heading.objects.filter(id__in=batch)
            descriptor_ids = set(filter(None, released.values_list("descriptor_id", flat=True)))
            # A stand-in that archivists have worked on stays, and its record finds it by its headings.
            going = released.filter(*unused).exclude(descriptor_id__in=stand_ins.worked_on(descriptor_ids))
            # What an archivist has said by a merge holds for the next file too.
            going = going.exclude(merged=True, descriptor__stand_in_key=None)
            name_keys.update(going.values_list("name_key", flat=True))
            delete_rows(going)
            self.descriptor_ids |= descriptor_ids
            name_keys |= stand_ins.retire(dict.fromkeys(descriptor_ids))
        self._released.clear()
        self.reconsider(name_keys, [])


def _renamed(nameless: list[Row]) -> dict[int, int | None]:
    """Headings tied to a record by a name that has since been corrected stay where they are."""
    tied = [row for row in nameless if row.descriptor_id and not row.mention.identifier]
    corrected: set[int] = set()
    for batch in batches({row.descriptor_id for row in tied if row.descriptor_id}):
        entered = Name.objects.filter(descriptor_id__in=batch, imported=False)
        rows = entered.values_list("descriptor_id", "descriptor__stand_in_key")
        corrected.update(id for id, stand_in_key in rows if not stand_in_key)
    pinned: set[int] = set()
    for batch in batches([row.id for row in tied]):
        pinned.update(Heading.objects.filter(id__in=batch, pinned=True).values_list("id", flat=True))
    return {row.id: row.descriptor_id for row in tied if row.descriptor_id in corrected or row.id in pinned}


def _merged(rows: list[Row], meant: Mapping[int, int | None]) -> dict[int, int | None]:
    """Headings stay where a merge has left them, unless that is a stand-in and their record has come."""
    staying: dict[int, int | None] = {}
    for batch in batches(row.id for row in rows if row.descriptor_id not in (None, meant[row.id])):
        merged = Heading.objects.filter(id__in=batch, merged=True)
        for id, held, stands_in in merged.values_list("id", "descriptor_id", "descriptor__stand_in_key"):
            if not (stands_in and Descriptor.objects.filter(id=meant[id] or 0, stand_in_key=None).exists()):
                staying[id] = held
    return staying


def _columns(row: Row, heading_digest: int) -> dict[str, object]:
    mention = row.mention
    return {
        "id": row.id,
        "digest": heading_digest,
        "kind": mention.kind.value,
        "name": mention.name,
        "identifier": mention.identifier,
        "source": mention.source,
        "certainty": str(certainty_of(mention).value),
        "of_link": row.of_link,
        "name_key": name_key(mention.name),
        "identifier_key": identifier_key(mention.identifier),
        "joined_key": joined(mention.source, mention.identifier),
    }
