"""Write the names, identifiers, references and relations of incoming records."""

from collections.abc import Collection, Sequence
from typing import Any

from descriptors import hierarchy, labels, lives, resources
from descriptors.headings import Resolver
from descriptors.identifiers import identifier_key
from descriptors.models import Identifier, Link, Name, Reference, Relation, ResourceRelation
from descriptors.overruled import Statement, mark_of
from descriptors.vocabulary import Vocabulary
from formats.records import DescriptorRecord, NameForm
from formats.text import name_key, sort_key
from holdings import outbox
from holdings.bulk import delete_rows, insert_rows, with_fresh_ids
from ingest.authorities.identity import Incoming

_FormerTies = dict[tuple[int | None, str, str], tuple[int | None, bool]]
"""By descriptor, identifier and text of a resource relation: its unit, and whether it was withheld."""


def leave_out_overruled(record: DescriptorRecord, edited: Collection[str]) -> None:
    if edited:
        record.names = record.names[:1] + [name for name in record.names[1:] if mark_of(name) not in edited]
        for name in ("identifiers", "references", "relations", "resources"):
            setattr(record, name, [part for part in getattr(record, name) if mark_of(part) not in edited])


def replace(
    batch: Sequence[Incoming],
    stored_ids: list[int],
    renamed: Collection[int],
    vocabulary: Vocabulary,
    resolver: Resolver,
) -> None:
    """The `renamed` descriptors have their preferred name from an archivist."""
    former_ties = _former_ties(stored_ids)
    name_keys, identifier_keys = _clear(stored_ids, resolver)
    names = [row for incoming in batch for row in _names(incoming, incoming.id in renamed)]
    identifiers = [row for incoming in batch for row in _identifiers(incoming)]
    insert_rows(Name, names)
    labels.refresh({row["descriptor_id"] for row in names})
    insert_rows(Identifier, identifiers)
    resolver.reconsider(
        name_keys | {row["key"] for row in names}, identifier_keys | {row["key"] for row in identifiers}
    )
    _add_references(batch, resolver)
    _add_relations(batch, vocabulary, resolver)
    _add_resources(batch, vocabulary, former_ties)


def _former_ties(ids: list[int]) -> _FormerTies:
    rows = ResourceRelation.objects.filter(descriptor_id__in=ids).values_list(
        "descriptor_id", "identifier", "text", "link__unit_id", "withheld"
    )
    return {(id, identifier, text): (unit_id, withheld) for id, identifier, text, unit_id, withheld in rows}


def _is_withheld(incoming: Incoming, tie: Statement) -> bool:
    return bool(incoming.withheld) and mark_of(tie) in incoming.withheld


def _clear(ids: list[int], resolver: Resolver) -> tuple[set[str], set[str]]:
    """Remove what earlier imports brought. Returns the keys of the names and identifiers."""
    if not ids:
        return set(), set()
    imported = {"descriptor_id__in": ids, "imported": True}
    name_keys = set(Name.objects.filter(**imported).values_list("key", flat=True))
    identifier_keys = set(Identifier.objects.filter(**imported).values_list("key", flat=True))
    hierarchy.note_change(Reference.objects.filter(**imported))
    for tie in (Reference, Relation):
        resolver.release(tie.objects.filter(**imported).values_list("heading_id", flat=True))
    links = Link.objects.filter(descriptor_id__in=ids, resource__imported=True)
    unit_ids = set(links.values_list("unit_id", flat=True))
    outbox.note(outbox.Changed.UNIT, unit_ids)
    delete_rows(links)
    lives.follow_units(unit_ids)
    for model in (Name, Identifier, Reference, Relation, ResourceRelation):
        delete_rows(model.objects.filter(**imported))
    return name_keys, identifier_keys


def _part(incoming: Incoming, **columns: Any) -> dict[str, Any]:
    return {"descriptor_id": incoming.id, "imported": True, **columns}


def _names(incoming: Incoming, renamed: bool) -> list[dict[str, Any]]:
    return [
        _part(
            incoming,
            text=name.text,
            form=(NameForm.VARIANT if renamed and name.form is NameForm.PREFERRED else name.form).value,
            language=name.language,
            xml=name.xml,
            key=name_key(name.text),
        )
        for name in incoming.record.names
    ]


def _identifiers(incoming: Incoming) -> list[dict[str, Any]]:
    record = incoming.record
    own = [(record.source_id, "", "", True)] if record.source_id else []
    return [
        _part(incoming, value=value, scheme=scheme, xml=xml, is_source_id=is_own, key=identifier_key(value))
        for value, scheme, xml, is_own in own
        + [(i.value, i.scheme, i.xml, False) for i in record.identifiers]
    ]


def _add_references(batch: Sequence[Incoming], resolver: Resolver) -> None:
    stated = [(incoming, reference) for incoming in batch for reference in incoming.record.references]
    headings = resolver.headings([reference.target for _, reference in stated], of_link=False)
    rows = [
        _part(
            incoming,
            id=id,
            kind=reference.kind.value,
            heading_id=headings[reference.target].id,
            target_id=headings[reference.target].descriptor_id,
            withheld=_is_withheld(incoming, reference),
        )
        for (incoming, reference), id in with_fresh_ids(Reference, stated)
    ]
    insert_rows(Reference, rows)
    hierarchy.note_change(Reference(**row) for row in rows)
    resolver.tied_reference_ids.update(row["id"] for row in rows)


def _add_relations(batch: Sequence[Incoming], vocabulary: Vocabulary, resolver: Resolver) -> None:
    stated = [(incoming, relation) for incoming in batch for relation in incoming.record.relations]
    headings = resolver.headings([relation.target for _, relation in stated], of_link=False)
    rows = [
        _part(
            incoming,
            role_id=vocabulary.role_id(relation.role, relation.category),
            given_role=relation.role,
            heading_id=headings[relation.target].id,
            target_id=headings[relation.target].descriptor_id,
            target_name=relation.target.name,
            target_identifier=relation.target.identifier,
            note=relation.note,
            dates=relation.dates,
            xml=relation.xml,
            withheld=_is_withheld(incoming, relation),
        )
        for incoming, relation in stated
    ]
    insert_rows(Relation, rows)


def _add_resources(batch: Sequence[Incoming], vocabulary: Vocabulary, former_ties: _FormerTies) -> None:
    stated = [(incoming, resource) for incoming in batch for resource in incoming.record.resources]
    rows = [
        _part(
            incoming,
            id=id,
            function_id=vocabulary.function_id(resource.function),
            given_function=resource.function,
            identifier=resource.identifier,
            identifier_key=resources.unit_key(resource.identifier),
            text=resource.text,
            text_key=sort_key(resource.text),
            note=resource.note,
            dates=resource.dates,
            xml=resource.xml,
            withheld=_is_withheld(incoming, resource),
        )
        for (incoming, resource), id in with_fresh_ids(ResourceRelation, stated)
    ]
    former_units = {}
    for row in rows:
        unit_id, withheld = former_ties.get(
            (row["descriptor_id"], row["identifier"], row["text"]), (None, False)
        )
        former_units[row["id"]], row["withheld"] = unit_id, row["withheld"] or withheld
    insert_rows(ResourceRelation, rows)
    resources.tie(former_units, former_units)
