"""Which stored descriptor an incoming record is, if any."""

from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field

from msgspec.structs import replace

from descriptors.candidates import candidates_for
from descriptors.headings import rows_with_keys
from descriptors.identifiers import identifier_key, is_uri
from descriptors.matching import Candidate, certainty_in, certainty_of
from descriptors.models import Descriptor, Name
from descriptors.own_definitions import is_definition
from formats.digest import digest
from formats.records import AUTHORITY_KINDS, DescriptorRecord, Kept
from formats.text import name_key, word_key
from holdings.bulk import batches
from ingest.authorities.withheld import marks_in, without_marks
from ingest.report import Outcome


@dataclass(slots=True)
class Incoming:
    """A record on its way in."""

    record: DescriptorRecord
    path: str
    outcome: Outcome
    id: int | None = None
    thesaurus: str = ""
    """Its key or label, where the file gives one."""
    may_empty: Collection[str] = ()
    """The own and hidden fields that its file could have filled. Of the others, stored values stay."""
    digest: int = field(init=False)
    definitions: list[Kept] = field(init=False)
    """Of own fields, in an export."""
    withheld: set[str] = field(init=False)

    def __post_init__(self) -> None:
        self.digest = digest(replace(self.record, line=0))
        self.withheld = marks_in(self.record.kept)
        self.definitions = list(filter(is_definition, self.record.kept))
        # A copy: the loader changes it, and may be given the same record again after a rollback.
        self.record = replace(self.record, kept=without_marks(self.record.kept))

    @property
    def identifiers(self) -> list[tuple[str, str]]:
        """Each value with its scheme, the record's own id first."""
        own = [(self.record.source_id, "")] if self.record.source_id else []
        return own + [(identifier.value, identifier.scheme) for identifier in self.record.identifiers]

    def warn(self, cause: str) -> None:
        self.outcome.warnings.append((self.record.line or None, cause))


@dataclass(slots=True)
class Known:
    """A record that is stored, or that came earlier in the same batch."""

    id: int | None
    path: str
    digest: int
    name: str
    kind: str = ""

    def could_be(self, incoming: Incoming) -> bool:
        """A list of places and one of persons may both count their ids from 1."""
        record = incoming.record
        same_group = self.kind == record.kind or {self.kind, record.kind} <= AUTHORITY_KINDS
        return (
            same_group
            or is_uri(record.source_id)
            or incoming.path == self.path
            or incoming.digest == self.digest
        )


def known_records(batch: Sequence[Incoming]) -> dict[tuple[str, str], list[Known]]:
    """By `identity_key`."""
    columns = ("id", "source_id", "agency", "source_path", "digest", "name", "kind")
    imported = Descriptor.objects.exclude(source_path="").order_by("id")
    rows = list(
        imported.filter(source_id__in={i.record.source_id for i in batch} - {""}).values_list(*columns)
    )
    if anonymous := {name_key(i.record.names[0].text) for i in batch if not i.record.source_id}:
        named = Name.objects.filter(key__in=anonymous).values("descriptor_id")
        rows += imported.filter(id__in=named, source_id="").values_list(*columns)
    found = defaultdict(list)
    for id, source_id, agency, path, stored_digest, name, kind in rows:
        found[identity_key(source_id, agency, name)].append(Known(id, path, stored_digest, name, kind))
    return found


def identity_key(source_id: str, agency: str, name: str) -> tuple[str, str]:
    if not source_id:
        return "", name_key(name)
    return source_id, "" if is_uri(source_id) else word_key(agency)


def shares_a_name(record: DescriptorRecord, known: Known) -> bool:
    words = {word for name in record.names for word in word_key(name.text).split() if not word.isdigit()}
    return record.names[0].text == known.name or not words.isdisjoint(word_key(known.name).split())


def earlier_state(incoming: Incoming, free: list[Known], replace_any: bool) -> Known | None:
    """Of the stored records with the same id that no other file of this run has claimed."""
    record = incoming.record

    def is_same(known: Known) -> bool:
        # Local ids are handed out again, so another name under the same id is another record.
        return (
            replace_any
            or is_uri(record.source_id)
            or (bool(record.source_id) and shares_a_name(record, known))
        )

    same_file = [known for known in free if known.path == incoming.path]
    return next(iter(same_file or filter(is_same, free)), None)


def take_over_stand_ins(new: Sequence[Incoming]) -> None:
    """Give each new record the id of a stand-in that it replaces, so that the address stays."""
    arriving: list[tuple[Candidate, Incoming]] = [
        (Candidate(-place, incoming.record.kind, has_identifier=bool(incoming.identifiers)), incoming)
        for place, incoming in enumerate(new, 1)
    ]
    names = [(name_key(name.text), c) for c, incoming in arriving for name in incoming.record.names]
    identifiers = [(identifier_key(i[0]), (c, *i)) for c, incoming in arriving for i in incoming.identifiers]
    headings = rows_with_keys({key for key, _ in names}, {key for key, _ in identifiers}).values()

    stand_ins: dict[int | None, str | None] = {}
    for ids in batches({row.descriptor_id for row in headings if row.of_link and row.descriptor_id}):
        stand_ins.update(Descriptor.objects.filter(id__in=ids).values_list("id", "stand_in_key"))
    waiting = [
        row for row in headings if certainty_in(stand_ins.get(row.descriptor_id)) is certainty_of(row.mention)
    ]
    found = candidates_for([row.mention for row in waiting])
    for key, candidate in names:
        found.by_name[key].add(candidate)
    for key, entry in identifiers:
        found.by_identifier[key].append(entry)

    taken: set[int | None] = set()
    for row in sorted(waiting, key=lambda row: (certainty_of(row.mention), row.id)):
        meant = found.meant_by(row.mention)
        if meant and meant < 0 and new[-meant - 1].id is None and row.descriptor_id not in taken:
            new[-meant - 1].id = row.descriptor_id
            taken.add(row.descriptor_id)
