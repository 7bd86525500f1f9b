"""Look through all descriptors for likely duplicates, and store the pairs for `queue`."""

from collections import defaultdict

from curation.duplicates import pairing
from curation.duplicates.names import form_of
from curation.duplicates.scoring import Profile, compare, identity, years_of
from curation.models import LikelyPair
from descriptors.models import Descriptor, Identifier, Name, Reference, Relation
from formats.records import NameForm, ReferenceKind
from holdings.bulk import batches, delete_rows, insert_rows
from holdings.locks import changing_archive
from jobs.running import Progress

_MOST_FORMS = 25
_CHUNK = 5000


def refresh(progress: Progress) -> None:
    profiles = _profiles()
    candidates = sorted(pairing.pairs(list(profiles.values())) - _told_apart())
    rows = []
    for number, batch in enumerate(batches(candidates, _CHUNK)):
        progress(number * _CHUNK, len(candidates))
        for first, second in batch:
            if verdict := compare(profiles[first], profiles[second]):
                rows.append({"first_id": first, "second_id": second, **verdict._asdict()})
    with changing_archive():
        delete_rows(LikelyPair.objects.all())
        insert_rows(LikelyPair, rows)


def _profiles() -> dict[int, Profile]:
    """Rows of a descriptor that has come while this reads are passed over."""
    found, agencies = {}, {}
    columns = ("id", "kind", "name", "dates", "latitude", "longitude", "agency")
    for id, kind, name, dates, north, east, agency in Descriptor.objects.values_list(*columns).iterator(
        _CHUNK
    ):
        point = None if north is None or east is None else (north, east)
        found[id], agencies[id] = Profile(id, kind, [form_of(name)], years_of(dates), point), agency
    names = Name.objects.exclude(form=NameForm.PREFERRED).values_list("descriptor_id", "text")
    for id, text in names.iterator(_CHUNK):
        if id in found and len(found[id].forms) < _MOST_FORMS:
            found[id].forms.append(form_of(text))
    identifiers = Identifier.objects.values_list("descriptor_id", "value", "scheme", "is_source_id")
    for id, value, scheme, is_own in identifiers.iterator(_CHUNK):
        if id in found and (key := identity(value, scheme or agencies[id] * is_own)):
            found[id].identifiers[key] = value
    for id, broader in _broader().items():
        if id in found:
            found[id].broader = tuple(sorted(broader))
    return found


def _broader() -> dict[int, set[int]]:
    found = defaultdict(set)
    tied = Reference.objects.exclude(target=None).order_by()
    for kind, ends in ((ReferenceKind.BROADER, 1), (ReferenceKind.NARROWER, -1)):
        for narrower, broader in tied.filter(kind=kind).values_list(*("descriptor_id", "target_id")[::ends]):
            found[narrower].add(broader)
    return found


def _told_apart() -> set[pairing.Pair]:
    """Somebody has stated how the two stand to each other: father and son, or a town and its district."""
    return {
        (min(one, other), max(one, other))
        for tie in (Reference, Relation)
        for one, other in tie.objects.order_by().values_list("descriptor_id", "target_id").iterator(_CHUNK)
        if other
    }
