"""Descriptors as plain records again, and as EAC-CPF files."""

from collections.abc import Callable, Collection, Iterator
from datetime import date
from pathlib import Path

from django.conf import settings
from django.db.models import Prefetch, Q, QuerySet
from django.utils import timezone
from msgspec.structs import replace

from descriptors import own_definitions, visibility
from descriptors.models import Descriptor, Link, Reference, Relation, ResourceRelation
from descriptors.overruled import Statement
from descriptors.own_fields import shown_description, withheld_among
from formats import eac
from formats.records import (
    AUTHORITY_KINDS,
    DescriptorRecord,
    IdentifierRecord,
    Kind,
    Mention,
    NameForm,
    NameRecord,
    ReferenceKind,
    ReferenceRecord,
    RelationRecord,
    ResourceRecord,
)
from formats.stamp import Stamp
from holdings.visibility import without_internal
from ingest.authorities import withheld
from ingest.export.files import whole_file

_ALL = Q()
EacWriter = Callable[[DescriptorRecord, Stamp], bytes]


def record_id(descriptor: Descriptor) -> str:
    """Country, institution and descriptor id, as the user group's mapping asks."""
    return f"{settings.ARCHIVE_COUNTRY}-{settings.ARCHIVE_CODE}-{descriptor.id}"


def stamp_of(descriptor: Descriptor, day: date | None = None) -> Stamp:
    agency_code = f"{settings.ARCHIVE_COUNTRY}-{settings.ARCHIVE_CODE}"
    return Stamp(record_id(descriptor), settings.ARCHIVE_NAME, agency_code, day or timezone.localdate())


def as_eac(
    descriptor: Descriptor, record: DescriptorRecord, write: EacWriter, day: date | None = None
) -> bytes:
    """With the definitions of the own fields that it fills."""
    filled = [f for f in descriptor.thesaurus.own_fields.all() if f.element_key in record.description]
    record.kept = record.kept + own_definitions.as_kept(filled)
    return write(record, stamp_of(descriptor, day))


def export_eac(folder: Path, include_hidden: bool, write: EacWriter = eac.write) -> Iterator[Path]:
    for descriptor, record in authority_records(include_hidden):
        path = folder / f"{record_id(descriptor).replace('/', '-')}.xml"
        with whole_file(path) as out:
            out.write(as_eac(descriptor, record, write))
        yield path


def export_eac2(folder: Path, include_hidden: bool) -> Iterator[Path]:
    return export_eac(folder, include_hidden, eac.write_version_2)


def authority_records(
    include_hidden: bool, wanted: Q = _ALL
) -> Iterator[tuple[Descriptor, DescriptorRecord]]:
    return descriptor_records(wanted & Q(kind__in=AUTHORITY_KINDS), include_hidden, cites_record_ids=True)


def exported(include_hidden: bool) -> QuerySet[Descriptor]:
    """A stand-in is no record until an archivist has marked it as controlled."""
    descriptors = Descriptor.objects.all() if include_hidden else visibility.public_descriptors()
    return descriptors.filter(Q(stand_in_key=None) | Q(controlled=True))


def descriptor_records(
    wanted: Q, include_hidden: bool, with_links: bool = True, cites_record_ids: bool = False
) -> Iterator[tuple[Descriptor, DescriptorRecord]]:
    relations = Relation.objects.all() if include_hidden else visibility.public_relations()
    resources = ResourceRelation.objects.all() if include_hidden else visibility.public_resources()
    links = Link.objects.all() if include_hidden else visibility.public_links()
    references = Reference.objects.all() if include_hidden else visibility.public_references()
    if not with_links:
        resources, links = resources.filter(link=None), links.none()
    records = exported(include_hidden).filter(wanted)
    loaded = (
        records.order_by("id")
        .select_related("thesaurus")
        .prefetch_related(
            "thesaurus__own_fields",
            "names",
            "identifiers",
            Prefetch("references", references.select_related("heading", "target")),
            Prefetch("relations", relations.select_related("heading", "target", "role")),
            Prefetch("resources", resources.select_related("link__unit")),
            # An internal link goes out with its unit only: EAC-CPF cannot mark it.
            Prefetch(
                "links",
                links.filter(heading=None, resource=None, internal=False).select_related("unit", "function"),
            ),
        )
    )
    for descriptor in loaded.iterator(500):
        untied = [resource for resource in descriptor.resources.all() if not hasattr(resource, "link")]
        hinting = visibility.hinting_at_hidden_units(untied)
        if include_hidden:
            record = _record(descriptor, cites_record_ids)
            record.kept = record.kept + withheld.as_kept(_hidden_ties(descriptor, record, hinting))
            record.kept += withheld.fields_as_kept(withheld_among(descriptor.thesaurus, record.description))
        else:
            record = _record(descriptor, cites_record_ids, without_resources=hinting)
            _remove_internal(record, descriptor)
        yield descriptor, record


def _remove_internal(record: DescriptorRecord, descriptor: Descriptor) -> None:
    record.description = shown_description(descriptor)
    hidden = descriptor.thesaurus.hidden_fields
    record.kept = [kept for kept in without_internal(record.kept) if not eac.stood_in(kept, hidden)]
    record.dates = without_internal(record.dates)
    ties: list[RelationRecord | ResourceRecord] = [*record.relations, *record.resources]
    for tie in ties:
        if any(span.internal for span in tie.dates):
            tie.dates, tie.xml = without_internal(tie.dates), ""


def _hidden_ties(descriptor: Descriptor, record: DescriptorRecord, hinting: set[int]) -> list[Statement]:
    """The record's ties that tell of a hidden descriptor or unit."""
    others: list[Reference | Relation] = [*descriptor.references.all(), *descriptor.relations.all()]
    hidden = [not tie.target.public if tie.target else tie.withheld for tie in others]
    hidden += [
        r.link.unit.hidden if hasattr(r, "link") else r.withheld or r.id in hinting
        for r in descriptor.resources.all()
    ]
    hidden += [link.unit.hidden for link in descriptor.links.all()]
    ties: list[Statement] = [*record.references, *record.relations, *record.resources]
    return [tie for tie, is_hidden in zip(ties, hidden, strict=True) if is_hidden]


def _record(
    descriptor: Descriptor, cites_record_ids: bool, without_resources: Collection[int] = ()
) -> DescriptorRecord:
    names = sorted(descriptor.names.all(), key=lambda name: name.form != NameForm.PREFERRED)
    related = _related_record if cites_record_ids else _target
    return DescriptorRecord(
        kind=Kind(descriptor.kind),
        names=[NameRecord(name.text, NameForm(name.form), name.language, name.xml) for name in names],
        source_id=descriptor.source_id,
        agency=descriptor.agency,
        identifiers=[
            IdentifierRecord(identifier.value, identifier.scheme, identifier.xml)
            for identifier in descriptor.identifiers.all()
            if not identifier.is_source_id
        ],
        dates=descriptor.dates,
        description=descriptor.description,
        references=[ReferenceRecord(ReferenceKind(r.kind), _target(r)) for r in descriptor.references.all()],
        relations=[
            RelationRecord(r.given_role or r.role.key, related(r), r.note, r.dates, r.role.category, r.xml)
            for r in descriptor.relations.all()
        ],
        resources=[
            ResourceRecord(r.given_function, r.identifier, r.text, r.note, r.dates, r.xml)
            for r in descriptor.resources.all()
            if r.id not in without_resources
        ]
        + [_resource(link) for link in descriptor.links.all()],
        latitude=descriptor.latitude,
        longitude=descriptor.longitude,
        kept=descriptor.kept,
        publishable=descriptor.publishable,
        controlled=descriptor.controlled,
        linkable=descriptor.linkable,
    )


def _target(tie: Reference | Relation) -> Mention:
    if tie.heading:
        return tie.heading.mention
    if tie.target:
        return Mention(Kind(tie.target.kind), tie.target.name, tie.target.source_id or record_id(tie.target))
    assert isinstance(tie, Relation)  # Only a relation can be entered without a target.
    return Mention(Kind.AGENT, tie.target_name, tie.target_identifier)


def _related_record(tie: Reference | Relation) -> Mention:
    """By its record id, as the user group's mapping asks. An identifier from a file goes back as it came."""
    target = _target(tie)
    if tie.target and tie.target.is_authority and not (tie.heading and target.identifier):
        return replace(target, identifier=record_id(tie.target), source="")
    return target


def _resource(link: Link) -> ResourceRecord:
    return ResourceRecord(link.function.key, link.unit.identifier, str(link.unit), link.note, link.dates)
