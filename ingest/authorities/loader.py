"""Write authority records and concepts, within the caller's transaction."""

from collections.abc import Collection, Sequence
from typing import Any

from descriptors import hierarchy
from descriptors.headings import Resolver
from descriptors.identifiers import is_uri
from descriptors.models import Descriptor, Heading, Thesaurus
from descriptors.own_fields import after_move
from descriptors.vocabulary import Vocabulary, standard_thesaurus_ids
from formats.records import Kind
from formats.text import sort_key
from holdings import outbox
from holdings.bulk import batches, insert_rows, update_rows, with_fresh_ids
from holdings.edits import keeping_edits
from ingest.authorities import parts
from ingest.authorities.fields import FieldIntake
from ingest.authorities.identity import (
    Incoming,
    Known,
    earlier_state,
    identity_key,
    known_records,
    shares_a_name,
    take_over_stand_ins,
)
from ingest.authorities.merged import without_merged
from ingest.authorities.thesauri import Thesauri
from ingest.options import Options

_TERMS = (Kind.PLACE, Kind.SUBJECT, Kind.ACTIVITY)


class DescriptorLoader:
    def __init__(self, vocabulary: Vocabulary, options: Options, taken: Collection[int]) -> None:
        """`taken` are the descriptors of this run's earlier files."""
        self.ids: set[int] = set()
        self.thesauri = Thesauri()
        self.fields = FieldIntake()
        self._vocabulary, self._options, self._taken = vocabulary, options, taken
        self._resolver = Resolver()
        self._standard = standard_thesaurus_ids()
        self._digests: set[int] = set()

    @property
    def new_thesaurus(self) -> Thesaurus | None:
        """The first that it added."""
        return next(iter(self.thesauri.added), None)

    def load(self, records: Sequence[Incoming]) -> None:
        self._digests = {incoming.digest for incoming in records}
        for batch in batches(records):
            self._write(*self._sort(without_merged(batch)))
        by_id = {incoming.id: incoming for incoming in records}
        for reference in self._resolver.finish():
            incoming = by_id.get(reference.descriptor_id) or by_id.get(reference.target_id) or records[0]
            incoming.warn(
                f'"{reference.descriptor}" cannot have "{reference.target}" as {reference.kind}: that would'
                " close a cycle. The reference is kept, but not followed"
            )
        if any(incoming.outcome.descriptors.changed for incoming in records):
            hierarchy.follow_opened()

    def _sort(self, batch: list[Incoming]) -> tuple[list[Incoming], list[Incoming]]:
        """The new records and the changed ones."""
        stored, new, changed = known_records(batch), [], []
        for incoming in batch:
            record, tally = incoming.record, incoming.outcome.descriptors
            known = stored[identity_key(record.source_id, record.agency, record.names[0].text)]
            rivals = [k for k in known if k.could_be(incoming)]
            free = [k for k in rivals if k.id and k.id not in self._taken and k.id not in self.ids]
            same = next((k for k in free + rivals if k.digest == incoming.digest), None)
            # A namesake that the file still has unchanged is no earlier state of this record.
            spare = [k for k in free if k.digest not in self._digests]
            earlier = same or earlier_state(incoming, spare, self._options.replace)
            if earlier and earlier.id:
                incoming.id = earlier.id
                self.ids.add(earlier.id)
            if same and not (same.id and same in free and self._moves(same.id, incoming)):
                tally.unchanged += 1
            elif earlier:
                changed.append(incoming)
                if not shares_a_name(record, earlier):
                    incoming.warn(
                        f'"{record.names[0].text}" takes the place of "{earlier.name}", and its links'
                    )
                tally.changed += 1
            elif known and is_uri(record.source_id):
                incoming.warn(
                    f"{record.source_id} is described in {known[0].path} too. That description holds"
                )
                tally.unchanged += 1
            else:
                if rival := next(iter(rivals if record.source_id else spare), None):
                    mark = f'the id "{record.source_id}"' if record.source_id else "the name"
                    incoming.warn(
                        f'{mark} also belongs to "{rival.name}" from {rival.path}.'
                        " Both are kept. To put this record in that one's place, import it with --replace"
                    )
                known.append(Known(None, incoming.path, incoming.digest, record.names[0].text, record.kind))
                new.append(incoming)
                tally.new += 1
        return new, changed

    def _thesaurus(self, incoming: Incoming) -> Thesaurus | None:
        words = self._options.thesaurus or incoming.thesaurus
        return self.thesauri.provide(words, incoming.record.kind) if words else None

    def _moves(self, id: int, incoming: Incoming) -> bool:
        if not (thesaurus := self._thesaurus(incoming)):
            return False
        return (
            Descriptor.objects.filter(id=id)
            .exclude(thesaurus=thesaurus)
            .exclude(edited__contains='"thesaurus"')
            .exists()
        )

    def _write(self, new: list[Incoming], changed: list[Incoming]) -> None:
        for incoming in new + changed if self._options.thesaurus else []:
            # A vocabulary seldom says what its concepts are. The thesaurus that was named does.
            thesaurus = self._thesaurus(incoming)
            if thesaurus and incoming.record.kind in _TERMS and thesaurus.kind in _TERMS:
                incoming.record.kind = Kind(thesaurus.kind)
        Heading.objects.filter(descriptor_id__in=[i.id for i in changed if i.id], identifier="").update(
            pinned=True
        )
        take_over_stand_ins(new)
        replacing = changed + [incoming for incoming in new if incoming.id]
        fresh = [incoming for incoming in new if not incoming.id]
        for incoming, id in with_fresh_ids(Descriptor, fresh):
            incoming.id = id

        stored = Descriptor.objects.in_bulk([incoming.id for incoming in replacing])
        insert_rows(Descriptor, [_with_sort_key(self._columns(incoming, None)) for incoming in fresh])
        rows = [keeping_edits(self._columns(i, stored[i.id]), stored[i.id]) for i in replacing]
        for row in rows:
            former_id = stored[row["id"]].thesaurus_id
            row["description"] = after_move(row["description"], former_id, row["thesaurus_id"])
        update_rows(Descriptor, [_with_sort_key(row) for row in rows])
        renamed = {id for id, descriptor in stored.items() if "name" in descriptor.edited}
        for incoming in replacing:
            parts.leave_out_overruled(incoming.record, stored[incoming.id].edited)
        parts.replace(new + changed, list(stored), renamed, self._vocabulary, self._resolver)

        ids = [incoming.id for incoming in new + changed if incoming.id]
        self.ids.update(ids)
        self._resolver.descriptor_ids.update(ids)
        outbox.note(outbox.Changed.DESCRIPTOR_IN_USE, ids)

    def _columns(self, incoming: Incoming, stored: Descriptor | None) -> dict[str, Any]:
        record = incoming.record
        thesaurus_id = self._standard[record.kind]
        if thesaurus := self._thesaurus(incoming):
            thesaurus_id = thesaurus.id
        elif stored and not stored.stand_in_key and (stored.kind in _TERMS or stored.kind == record.kind):
            thesaurus_id = stored.thesaurus_id
            record.kind = Kind(stored.kind) if record.kind is Kind.SUBJECT else record.kind
        if stored and "thesaurus" in stored.edited:
            thesaurus_id = stored.thesaurus_id
        same_names = ("dates", "kept", "latitude", "longitude", "source_id", "agency")
        flags = ("publishable", "controlled", "linkable")
        return {name: getattr(record, name) for name in same_names + flags} | {
            "id": incoming.id,
            "thesaurus_id": thesaurus_id,
            "kind": record.kind.value,
            "description": self.fields.description(
                incoming, thesaurus_id, stored.description if stored else {}
            ),
            "name": record.names[0].text,
            "stand_in_key": None,
            "source_path": incoming.path,
            "digest": incoming.digest,
        }


def _with_sort_key(columns: dict[str, Any]) -> dict[str, Any]:
    return columns | {"sort_key": sort_key(columns["name"])}
