"""Store what a PREMIS file holds: as a new package, or as the new state of an earlier one."""

import posixpath
from collections import Counter
from dataclasses import dataclass, field

from formats.premis.pointers import is_worldwide, key_of
from formats.premis.records import Document, EventRecord, ObjectRecord
from formats.text import bounded
from holdings.bulk import batches, delete_rows, insert_rows
from preservation import objects, statements, ties
from preservation.models import Key, Package, Place, Pointer
from preservation.pairing import delivery_of


@dataclass(slots=True)
class Stored:
    package: Package
    objects: Counter[str] = field(default_factory=Counter)
    """As `objects.Written.tally`."""
    displaced: Package | None = None
    """Another package, which was read from the same path before."""


def store(document: Document, path: str, digest: str, replace: bool = False) -> Stored:
    """In the caller's transaction."""
    if not Package.objects.filter(is_transfer=False).exists():
        ties.read_missing_pointers()
    there = Package.objects.filter(places__path=bounded(path)).first()
    if twin := Package.objects.filter(digest=digest).first():
        stored = Stored(twin, Counter(unchanged=len(document.objects)))
    else:
        is_same = there and (replace or _is_later_state(document, there))
        package = there if there and is_same else Package()
        package.path, package.digest = path, digest
        package.identifier, package.kept = document.identifier, document.kept
        package.save()
        identities = objects.distinct(next(iter(record.names), "") for record in document.objects)
        written = objects.write(
            package, {i: (r, "") for i, r in zip(identities, document.objects, strict=True)}
        )
        statements.write(package, document.statements)
        stored = Stored(package, written.tally, None if is_same else there)
    package = stored.package
    Place.objects.update_or_create(
        path=bounded(path), defaults={"package": package, "delivery": delivery_of(path)}
    )
    _name(package, document)
    statements.tie(package)
    ties.settle(ties.drawn_to(package))
    return stored


def remove(package: Package) -> None:
    """Its pointers are open again, unless another package has their objects."""
    ids = list(Pointer.objects.filter(object__package=package).values_list("id", flat=True))
    objects.remove(package.digital_objects.all())
    package.delete()
    for batch in batches(ids):
        ties.settle(Pointer.objects.filter(id__in=batch))


def _name(package: Package, document: Document) -> None:
    """By all that an `aipReference` may call it."""
    names = {document.identifier}
    for record in document.objects:
        names.update(record.intellectual_entities)
        if record.category in ("intellectualentity", "representation"):
            names.update(identifier.value for identifier in record.identifiers)
    for path in package.places.values_list("path", flat=True):
        names.add(posixpath.basename(posixpath.dirname(path)).removesuffix(".zip"))
    delete_rows(Key.objects.filter(package=package, object=None))
    insert_rows(Key, [{"package_id": package.id, "key": key} for key in {*map(key_of, names)} - {""}])


def _is_later_state(document: Document, package: Package) -> bool:
    """Ids are no evidence: the next delivery to the same folder counts from "object-id_1" again."""
    old = [item.record for item in package.digital_objects.all()]
    if not old or (package.identifier and package.identifier == document.identifier):
        return True
    marks = {mark for record in document.objects for mark in _marks(record)}
    telling = [found for found in map(_marks, old) if found]
    if 2 * sum(not marks.isdisjoint(found) for found in telling) > len(telling):
        return True
    old_events = [s.record for s in package.statements.all() if isinstance(s.record, EventRecord)]
    new_events = {_moment(s) for s in document.statements if isinstance(s, EventRecord)}
    return (
        bool(old_events)
        and all(_moment(event) in new_events for event in old_events)
        and (_names(old) <= _names(document.objects))
    )


def _marks(record: ObjectRecord) -> set[str]:
    marks = {*(fixity.digest.lower() for fixity in record.fixity), *filter(is_worldwide, record.names)}
    return marks or {record.original_name} - {""}


def _moment(event: EventRecord) -> tuple[str, ...]:
    return (*event.names, event.type, event.time)


def _names(records: list[ObjectRecord]) -> set[str]:
    return {record.original_name for record in records}
