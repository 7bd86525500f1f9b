"""Keeps the pointers of units true to their descriptions, and tied to the objects that they mean."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from django.db.models import Q, QuerySet

from formats.premis.pointers import key_of, references_in
from holdings import outbox
from holdings.bulk import batches, delete_rows, insert_rows, update_rows
from holdings.models import Source, Unit
from preservation import pairing
from preservation.matching import Candidate, Evidence, answering, choose, speaks_worldwide
from preservation.models import Key, Package, Pairing, Place, Pointer

_MAY_POINT = Q(description__contains='"xpointer"') | Q(description__contains='_locator"')
_SETTLED = ("object_id", "ambiguous", "delivery", "aip")


def with_files(unit_ids: Iterable[int]) -> set[int]:
    """Those of the units that show the public a digital file. The outbox notes each change of that."""
    shown = Pointer.objects.filter(object__isnull=False, internal=False).values_list("unit_id", flat=True)
    return {id for batch in batches(unit_ids) for id in shown.filter(unit_id__in=batch).distinct()}


def read_pointers(unit_ids: Iterable[int]) -> None:
    """From the units' descriptions. They are to be `settle`d afterwards."""
    for batch in batches(unit_ids):
        old = Pointer.objects.filter(unit_id__in=batch)
        tied = {(p.unit_id, p.key, p.reference.path): p.object_id for p in old}
        if tied:
            delete_rows(old)
        rows = [
            {"unit_id": id, "position": position, "reference": reference, "key": reference.key}
            | {"internal": reference.internal, "worldwide": speaks_worldwide(reference)}
            | {"object_id": tied.get((id, reference.key, reference.path))}
            for id, description in Unit.objects.filter(_MAY_POINT, id__in=batch).values_list(
                "id", "description"
            )
            for position, reference in enumerate(references_in(description))
        ]
        insert_rows(Pointer, rows)


def read_missing_pointers() -> None:
    """Of units that a release without files has imported."""
    ids = list(Unit.objects.filter(_MAY_POINT, pointers=None).values_list("id", flat=True))
    read_pointers(ids)
    if ids:
        settle(Pointer.objects.filter(delivery=0))


def untie(pointers: QuerySet[Pointer]) -> None:
    outbox.note(outbox.Changed.UNIT, set(pointers.values_list("unit_id", flat=True)))
    pointers.update(object=None)


def drawn_to(package: Package) -> QuerySet[Pointer]:
    """The pointers whose object may be another, now that the package has come or changed."""
    keys = Key.objects.filter(package=package)
    evidence = (
        Q(worldwide=True)
        | Q(delivery__in=package.places.values("delivery"))
        | Q(aip__in=keys.filter(object=None).values("key"))
        | Q(unit__source__in=package.pairings.values("source"))
        | Q(object=None, ambiguous=False)
        | Q(object=None, reference__contains="/")  # It may name a file in another folder.
    )
    return Pointer.objects.filter(Q(evidence, key__in=keys.values("key")) | Q(object__package=package))


def assign(package: Package, source: Source | None) -> None:
    """On someone's word, the package belongs to that finding aid and to no other."""
    package.pairings.all().delete()
    if source:
        Pairing.objects.create(package=package, source=source)
    settle(drawn_to(package))


def settle_source(source: Source) -> None:
    """After its import. Another finding aid of its folder may no longer be the only one to use an id."""
    own = Pointer.objects.filter(unit__source=source)
    settle(own)
    if Place.objects.filter(delivery=(delivery := pairing.delivery_of(source.path))).exists():
        rivals = Pointer.objects.filter(delivery=delivery, key__in=own.values("key"), object__isnull=False)
        settle(rivals.exclude(unit__source=source))


def settle(pointers: QuerySet[Pointer]) -> None:
    """Decide anew what each means."""
    by_source: dict[int | None, list[int]] = defaultdict(list)
    documents: dict[int, set[str]] = defaultdict(set)
    for id, source_id, reference in pointers.values_list("id", "unit__source_id", "reference").iterator():
        by_source[source_id].append(id)
        if source_id and reference.document:
            documents[source_id].add(reference.document)
    sources = Source.objects.in_bulk(filter(None, by_source))
    paired = pairing.pair({sources[id]: names for id, names in documents.items()})
    for owner, ids in by_source.items():
        for batch in batches(ids, 400):
            _settle(sources.get(owner), batch)
    if paired:  # What had a package's objects on weaker evidence has to give them up.
        owners = Pairing.objects.filter(package_id__in=paired).values("source")
        settle(Pointer.objects.filter(object__package_id__in=paired).exclude(unit__source__in=owners))


def _settle(source: Source | None, ids: list[int]) -> None:
    found = Pointer.objects.filter(id__in=ids).select_related("unit", "object")
    pointers = list(found.only(*(f.name for f in Pointer._meta.fields), "unit__path", "object__package"))
    keys, delivery = {pointer.key for pointer in pointers}, pairing.delivery_of(source.path) if source else 0
    aips = _aips({pointer.unit for pointer in pointers})
    of_aip = defaultdict(set)
    for key, package in Key.objects.filter(object=None, key__in=aips.values()).values_list("key", "package"):
        of_aip[key].add(package)
    paired = list(Pairing.objects.filter(source=source).order_by("-id").values_list("package", flat=True))
    nearby = set(Place.objects.filter(delivery=delivery).values_list("package", flat=True))
    rivals = Pointer.objects.filter(delivery=delivery, key__in=keys).exclude(unit__source=source)
    contested = set(rivals.values_list("key", flat=True)) if nearby else set()
    # A unit whose finding aid is gone keeps what it has.
    kept = {} if source else {p.id: [p.object.package_id] for p in pointers if p.object}
    likely = set().union(paired, nearby, *of_aip.values(), *kept.values())
    candidates = _candidates(keys, likely, {p.key for p in pointers if p.worldwide}, paired)
    elsewhere = set(
        Key.objects.filter(key__in=keys, package__is_transfer=False).values_list("key", flat=True)
    )

    rows, retied = [], set()
    for pointer in pointers:
        aip, near = aips[pointer.unit_id], () if pointer.key in contested else nearby
        fitting = answering(pointer.reference, candidates[pointer.key])
        chosen = choose(pointer.reference, fitting, Evidence(of_aip[aip], kept.get(pointer.id, paired), near))
        answered = bool(fitting) or (pointer.key in elsewhere and not pointer.reference.is_address)
        new = (chosen.id if chosen else None, answered and not chosen, delivery, aip)
        if new != tuple(getattr(pointer, name) for name in _SETTLED):
            rows.append({"id": pointer.id, **dict(zip(_SETTLED, new, strict=True))})
        if bool(chosen) != bool(pointer.object_id):
            retied.add(pointer.unit_id)
    update_rows(Pointer, rows)
    outbox.note(outbox.Changed.UNIT, retied)


def _candidates(
    keys: Collection[str], packages: Collection[int], worldwide: Collection[str], paired: Collection[int]
) -> dict[str, list[Candidate]]:
    anywhere = Q(key__in=worldwide, package__is_transfer=False)
    found = Key.objects.filter(Q(key__in=keys, package__in=packages) | anywhere, object__isnull=False)
    claimed = Pairing.objects.filter(package__in=found.values("package")).values_list("package", flat=True)
    of_others = set(claimed) - set(paired)
    candidates = defaultdict(list)
    for key, id, package, record, of_transfer in found.values_list(
        "key", "object", "package", "object__record", "package__is_transfer"
    ):
        candidates[key].append(Candidate(id, package, record, of_transfer, package in of_others))
    return candidates


def _aips(units: Collection[Unit]) -> dict[int, str]:
    """The key of each unit's AIP reference, its own or inherited."""
    lines = {unit.id: [unit.id, *reversed(unit.ancestor_ids)] for unit in units}
    given = {}
    for batch in batches({id for line in lines.values() for id in line}):
        naming = Unit.objects.filter(id__in=batch, description__contains='"aip_reference"')
        for id, description in naming.values_list("id", "description"):
            for value in description.get("aip_reference", [])[:1]:
                given[id] = key_of(value.text)
    return {unit: next((given[id] for id in line if id in given), "") for unit, line in lines.items()}
