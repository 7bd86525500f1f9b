"""Uncontrolled descriptors that stand in for records which have not arrived."""

from collections.abc import Collection, Mapping
from typing import Any

from django.db.models import Exists, OuterRef
from django.db.models.functions import Left
from django.dispatch import Signal

from descriptors import labels
from descriptors.identifiers import identifier_key
from descriptors.matching import likely_kind, stand_in_key
from descriptors.models import (
    Descriptor,
    Heading,
    Identifier,
    Link,
    MergedRecord,
    Name,
    NameWord,
    Portrait,
    Reference,
    Relation,
)
from descriptors.vocabulary import standard_thesaurus_ids
from formats.records import Mention, NameForm
from formats.text import name_key, sort_key
from holdings import outbox
from holdings.bulk import batches, delete_rows, insert_rows, with_fresh_ids
from holdings.models import FormerAddress

retiring = Signal()
"""Sent before stand-ins or merged descriptors are removed. `successors` has what replaces each, or None."""


def provide(mentions: Collection[Mention]) -> dict[Mention, int]:
    """The stand-in of each mention. `descriptors.derivation` settles the name of one that several share."""
    keys = {mention: stand_in_key(mention) for mention in mentions}
    ids: dict[str | None, int] = {}
    for batch in batches(set(keys.values())):
        ids.update(Descriptor.objects.filter(stand_in_key__in=batch).values_list("stand_in_key", "id"))

    if missing := {key: mention for mention, key in keys.items() if key not in ids}:
        _make(missing, ids)
    return {mention: ids[key] for mention, key in keys.items()}


def _make(missing: dict[str, Mention], ids: dict[str | None, int]) -> None:
    thesauri = standard_thesaurus_ids()
    descriptors, identifiers = [], []
    names: list[dict[str, Any]] = []
    for (key, mention), id in with_fresh_ids(Descriptor, missing.items()):
        ids[key], name = id, mention.name or mention.identifier
        descriptors.append(
            {
                "id": id,
                "thesaurus_id": thesauri[likely_kind(mention)],
                "kind": likely_kind(mention).value,
                "name": name,
                "sort_key": sort_key(name),
                "controlled": False,
                "stand_in_key": key,
            }
        )
        part = {"descriptor_id": id, "imported": True}
        names.append(part | {"text": name, "form": NameForm.PREFERRED.value, "key": name_key(name)})
        if value := mention.identifier:
            identifiers.append(
                part | {"value": value, "scheme": mention.source, "key": identifier_key(value)}
            )
    insert_rows(Descriptor, descriptors)
    insert_rows(Name, names)
    insert_rows(Identifier, identifiers)


def retire(successors: Mapping[int, int | None]) -> set[str]:
    """Remove those of these descriptors that are stand-ins for no heading any more.

    Each gives what archivists added, and its address, to its successor. One with additions and
    no successor stays. Returns the name keys of those that went.
    """
    name_keys: set[str] = set()
    # Headings that say less only borrow a stand-in. The caller settles them anew, by the name keys.
    own = Heading.objects.filter(descriptor_id=OuterRef("id"), certainty=Left(OuterRef("stand_in_key"), 1))
    in_use = Exists(own)
    for batch in batches(successors):
        unused = Descriptor.objects.filter(~in_use, id__in=batch).only("stand_in_key", "public")
        going = [stand_in for stand_in in unused if stand_in.stand_in_key]
        curated = worked_on([stand_in.id for stand_in in going])
        for id in curated:
            if successor := successors[id]:
                _hand_over(id, successor)
        going = [stand_in for stand_in in going if successors[stand_in.id] or stand_in.id not in curated]
        ids = [stand_in.id for stand_in in going]
        name_keys.update(Name.objects.filter(descriptor_id__in=ids).values_list("key", flat=True))
        _leave_addresses(going, successors)
        remove({id: successors[id] for id in ids})
    return name_keys


def remove(successors: Mapping[int, int | None]) -> None:
    """Delete descriptors that no link, heading, reference or relation points to any more."""
    if not (ids := list(successors)):
        return
    retiring.send(Descriptor, successors=successors)
    merged = MergedRecord.objects.filter(successor_id__in=ids)
    for id in set(merged.values_list("successor_id", flat=True)):
        if successors[id]:
            merged.filter(successor_id=id).update(successor_id=successors[id])
    delete_rows(merged)
    for model in (Name, NameWord, Identifier, Portrait):
        delete_rows(model.objects.filter(descriptor_id__in=ids))
    delete_rows(Descriptor.objects.filter(id__in=ids))
    outbox.note(outbox.Changed.DESCRIPTOR, ids)


_POINTERS: list[tuple[Any, str]] = [
    (Link, "descriptor_id"),
    (Reference, "descriptor_id"),
    (Reference, "target_id"),
    (Relation, "descriptor_id"),
    (Relation, "target_id"),
]


def worked_on(descriptor_ids: Collection[int]) -> set[int]:
    """The stand-ins among these that archivists have edited, or added something to."""
    descriptors = Descriptor.objects.filter(id__in=descriptor_ids).values_list("id", "stand_in_key", "edited")
    edits = {id: edited for id, key, edited in descriptors if key}
    if not (ids := list(edits)):
        return set()
    found = [
        model.objects.filter(heading=None, **{f"{to}__in": ids}).values_list(to, flat=True)
        for model, to in _POINTERS
    ]
    found += [
        model.objects.filter(descriptor_id__in=ids, imported=False).values_list("descriptor_id", flat=True)
        for model in (Name, Identifier)
    ]
    found.append(Portrait.objects.filter(descriptor_id__in=ids).values_list("descriptor_id", flat=True))
    return {id for ids_found in found for id in ids_found} | {id for id in ids if edits[id]}


def _hand_over(stand_in_id: int, successor_id: int) -> None:
    for model, to in [*_POINTERS, (Heading, "descriptor_id")]:
        model.objects.filter(**{to: stand_in_id}).update(**{to: successor_id})
    entered = {"descriptor_id": stand_in_id, "imported": False}
    Name.objects.filter(**entered, form=NameForm.PREFERRED).update(form=NameForm.VARIANT)
    Name.objects.filter(**entered).update(descriptor_id=successor_id)
    labels.refresh([successor_id])
    Identifier.objects.filter(**entered).update(descriptor_id=successor_id)
    if not Portrait.objects.filter(descriptor_id=successor_id).exists():
        Portrait.objects.filter(descriptor_id=stand_in_id).update(descriptor_id=successor_id)

    stand_in, successor = (Descriptor.objects.get(id=id) for id in (stand_in_id, successor_id))
    description, edited = successor.description, set(successor.edited)
    for key, values in stand_in.description.items():
        description[key] = description.get(key, []) + values
        edited.add(key)
    changes: dict[str, Any] = {"description": description}
    for name in ("dates", "latitude", "longitude"):
        if getattr(stand_in, name) not in (None, []) and getattr(successor, name) in (None, []):
            changes[name] = getattr(stand_in, name)
            edited.add(name)
    if not stand_in.publishable:
        changes["publishable"] = False
        edited.add("publishable")
    Descriptor.objects.filter(id=successor_id).update(**changes, edited=sorted(edited))
    outbox.note(outbox.Changed.DESCRIPTOR_IN_USE, [successor_id])


def _leave_addresses(going: list[Descriptor], successors: Mapping[int, int | None]) -> None:
    addresses = FormerAddress.objects.filter(kind="descriptor")
    leading_here = addresses.filter(successor_id__in=[stand_in.id for stand_in in going])
    for id in set(leading_here.values_list("successor_id", flat=True)):
        addresses.filter(successor_id=id).update(successor_id=successors[id or 0])
    insert_rows(
        FormerAddress,
        [
            {"kind": "descriptor", "record_id": stand_in.id, "successor_id": successors[stand_in.id]}
            for stand_in in going
            if stand_in.public
        ],
    )
