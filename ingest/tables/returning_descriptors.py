"""The rows of an export whose descriptors the archive has from other files, or from archivists."""

from collections import defaultdict

from django.db.models import Q
from msgspec.structs import replace

from descriptors.models import Descriptor
from formats.records import DescriptorRecord
from formats.tables.exact import differing
from formats.text import word_key
from holdings.bulk import batches
from ingest.authorities.fields import FieldIntake
from ingest.authorities.identity import Incoming
from ingest.authorities.withheld import without_marks
from ingest.export.tables import exported_descriptors
from ingest.tables import corrections

# They are rows of their own, of which some may be an archivist's.
_LISTS = {"names", "identifiers", "references", "relations", "resources"}


def without_present(records: list[Incoming], has_hidden: bool, fields: FieldIntake) -> list[Incoming]:
    """Returns the other rows. Those that are present can correct their descriptors, and never double them."""
    others, taken = [], set[int]()
    for batch in batches(records):
        present = _present(batch, has_hidden)
        for incoming in batch:
            record = incoming.record
            rivals = [(d, r) for d, r in present[record.source_id, record.agency] if d.id not in taken]
            rivals = [(d, r) for d, r in rivals if r.kind == record.kind and _share_a_word(r, record)]
            if not rivals:
                others.append(incoming)
                continue
            stored, exported = min(rivals, key=lambda rival: len(differing(record, rival[1])))
            taken.add(stored.id)
            if has_hidden or stored.public:
                record.description = fields.description(incoming, stored.thesaurus_id, exported.description)
            if (has_hidden or stored.public) and _correct(stored, exported, incoming):
                incoming.outcome.descriptors.changed += 1
            else:
                incoming.outcome.descriptors.unchanged += 1
    return others


def _present(
    batch: list[Incoming], has_hidden: bool
) -> dict[tuple[str, str], list[tuple[Descriptor, DescriptorRecord]]]:
    """Each as it would be exported now, by id and agency."""
    given = [incoming.record.source_id for incoming in batch if incoming.record.source_id]
    ends = [end for id in given if (end := id.rpartition("-")[2]).isdecimal() and len(end) < 18]
    wanted = (Q(source_id__in=given) | Q(source_id="", id__in=ends)) & ~Q(source_path=batch[0].path)
    stored = list(exported_descriptors(wanted, has_hidden))
    if not has_hidden:
        stored += exported_descriptors(wanted & Q(public=False), True)
    found = defaultdict(list)
    for descriptor, record in stored:
        found[record.source_id, record.agency].append(
            (descriptor, replace(record, kept=without_marks(record.kept)))
        )
    return found


def _share_a_word(one: DescriptorRecord, other: DescriptorRecord) -> bool:
    ours, theirs = (
        {word for n in r.names for word in word_key(n.text).split() or [n.text]} for r in (one, other)
    )
    return not ours.isdisjoint(theirs)


def _correct(stored: Descriptor, exported: DescriptorRecord, incoming: Incoming) -> bool:
    record = incoming.record
    fields = set(differing(record, exported))
    renamed = record.names[0].text != stored.name and "name" not in stored.edited
    if [name.text for name in record.names[1:]] == [name.text for name in exported.names[1:]]:
        fields.discard("names")
    if lists := sorted(fields & _LISTS):
        incoming.warn(
            f'"{stored}" did not come from this table, so its {" and ".join(lists)} stay as they are.'
            " Change them in its own file, or in the admin"
        )
    if renamed:
        stored.name = record.names[0].text
    changed = corrections.apply(stored, record, fields - _LISTS) or renamed
    if changed:
        corrections.save(stored)
    return changed
