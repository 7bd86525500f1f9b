"""Descriptors for the formats of libraries and thesauri: SKOS, MARC and the concordance.

These have no links to units and no own fields, and state a reference at both of its ends.
"""

from collections.abc import Callable, Iterator

from django.db.models import Q
from msgspec.structs import replace

from descriptors import hierarchy
from descriptors.models import Descriptor, Reference, Relation
from descriptors.own_fields import withheld_among
from formats import isaar
from formats.records import (
    Description,
    DescriptorRecord,
    Kind,
    Mention,
    ReferenceKind,
    ReferenceRecord,
    Value,
)
from holdings.bulk import batches
from ingest.export.authorities import descriptor_records, exported

_NOTE = "other_description"


def term_records(
    wanted: Q, include_hidden: bool, cite: Callable[[Descriptor], str]
) -> Iterator[tuple[Descriptor, DescriptorRecord]]:
    """`cite` gives the identifier by which a reference or relation names an exported descriptor."""
    for batch in batches(descriptor_records(wanted, include_hidden, with_links=False)):
        ids = [descriptor.id for descriptor, _ in batch]
        near = {kind: hierarchy.neighbours(ids, kind, not include_hidden) for kind in ReferenceKind}
        named = {id for graph in near.values() for others in graph.values() for id in others}
        named |= {r.target_id for descriptor, _ in batch for r in descriptor.relations.all() if r.target_id}
        mentions = _mentions(named, include_hidden, cite)
        for descriptor, record in batch:
            record.description = _description(descriptor, record)
            _tie(descriptor, record, mentions)
            record.references += [
                ReferenceRecord(kind, mentions[other])
                for kind, graph in near.items()
                for other in graph.get(descriptor.id, ())
                if other in mentions
            ]
            record.references.sort(key=lambda r: (r.kind, r.target.name, r.target.identifier))
            yield descriptor, record


def _mentions(ids: set[int], include_hidden: bool, cite: Callable[[Descriptor], str]) -> dict[int, Mention]:
    """A stand-in has no record in the export, and so only its name."""
    mentions = {}
    for batch in batches(ids):
        records = set(exported(include_hidden).filter(id__in=batch).values_list("id", flat=True))
        for other in Descriptor.objects.filter(id__in=batch).only("kind", "name", "source_id", "public"):
            if other.id in records or other.public:
                identifier = cite(other) if other.id in records else ""
                mentions[other.id] = Mention(Kind(other.kind), other.name, identifier)
    return mentions


def _description(descriptor: Descriptor, record: DescriptorRecord) -> Description:
    """Own fields become notes. What the thesaurus withholds, and internal dates, become internal values."""
    withheld = withheld_among(descriptor.thesaurus, record.description)
    labels = {field.element_key: field.label for field in descriptor.thesaurus.own_fields.all()}
    description: Description = {}
    for key, values in sorted(record.description.items(), key=lambda pair: isaar.is_own(pair[0])):
        for value in values:
            value = replace(value, internal=value.internal or key in withheld)
            if isaar.is_own(key):
                value.text = f"{labels.get(key, key)}: {value.text}"
            description.setdefault(_NOTE if isaar.is_own(key) else key, []).append(value)
    for span in record.dates:
        if span.internal:
            description.setdefault("dates_note", []).append(Value(span.label, internal=True))
    return description


def _tie(descriptor: Descriptor, record: DescriptorRecord, mentions: dict[int, Mention]) -> None:
    """Leaves the references that have no target here, and the relations.

    A tie that tells of something hidden which the export does not hold would be public where it is imported.
    So it becomes an internal note.
    """

    def stays(tie: Reference | Relation, word: str, target: Mention, note: str = "") -> bool:
        if tie.target_id in mentions if tie.target_id else not tie.withheld:
            return True
        text = ": ".join(filter(None, [word, target.name or target.identifier, note]))
        record.description.setdefault(_NOTE, []).append(Value(text, internal=True))
        return False

    record.references = [
        said
        for tie, said in zip(descriptor.references.all(), record.references, strict=True)
        if stays(tie, said.kind, said.target) and not tie.target_id
    ]
    record.relations = [
        replace(said, target=mentions[tie.target_id]) if tie.target_id else said
        for tie, said in zip(descriptor.relations.all(), record.relations, strict=True)
        if stays(tie, said.role, said.target, said.note)
    ]
