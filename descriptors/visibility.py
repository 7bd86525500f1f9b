"""What the public may see of descriptors. Every public page, reply, export and index document starts here."""

from collections import defaultdict
from collections.abc import Iterable, Iterator

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.dispatch import Signal

from descriptors.matching import Certainty, certainty_in, kinds_fit
from descriptors.models import (
    Descriptor,
    Function,
    Link,
    Name,
    Reference,
    Relation,
    ResourceRelation,
    Role,
    Thesaurus,
)
from descriptors.standard import FUNCTION_KEYS, THESAURUS_KEYS
from formats.records import Kind
from formats.roles import ROLES
from formats.text import natural_key
from holdings import outbox
from holdings.bulk import batches, update_rows
from holdings.models import Unit

public_changed = Signal()
"""Sent with `ids`, of descriptors that became public or ceased to be, inside the transaction."""

_TELLS_OF_NOTHING_HIDDEN = Q(target=None, withheld=False) | Q(target__public=True)
_KIND_AND_KEY = ("descriptor__kind", "descriptor__stand_in_key")
_MOST_PARTS_SEARCHED = 100
_MOST_CODE_PARTS = 10


def is_public(publishable: bool, controlled: bool, stands_in: bool, has_open_link: bool) -> bool:
    """A stand-in is no more than a name in some units, so it must not tell of hidden ones."""
    return publishable and (controlled or not stands_in or has_open_link)


def public_descriptors() -> QuerySet[Descriptor]:
    return Descriptor.objects.filter(public=True)


def open_links() -> QuerySet[Link]:
    """Those that are public if their descriptor is."""
    return Link.objects.filter(internal=False, unit__hidden=False)


def public_links() -> QuerySet[Link]:
    return open_links().filter(descriptor__public=True)


def public_relations() -> QuerySet[Relation]:
    return Relation.objects.filter(_TELLS_OF_NOTHING_HIDDEN, descriptor__public=True)


def public_references() -> QuerySet[Reference]:
    return Reference.objects.filter(_TELLS_OF_NOTHING_HIDDEN, descriptor__public=True)


def public_resources() -> QuerySet[ResourceRelation]:
    """An authority record's words about a hidden unit are hidden with it."""
    return ResourceRelation.objects.filter(
        Q(link=None, withheld=False) | Q(link__unit__hidden=False, link__internal=False),
        descriptor__public=True,
    )


def hinting_at_hidden_units(resources: Iterable[ResourceRelation]) -> set[int]:
    """Of resource relations without a link, those whose text holds the reference code of a hidden unit.

    Such as "G 1.1 (Mündelakte)": too loose for a link, and yet it tells of that unit.
    """
    holders = defaultdict(set)
    for resource in resources:
        for key in codes_within(resource.text):
            holders[key].add(resource.id)
    hinting: set[int] = set()
    for keys in batches(holders):
        for key in Unit.objects.filter(reference_key__in=keys, hidden=True).values_list(
            "reference_key", flat=True
        ):
            hinting |= holders[key]
    return hinting


def codes_within(text: str) -> Iterator[str]:
    """The key of each run of its words that could be a reference code."""
    parts = natural_key(text).split()[:_MOST_PARTS_SEARCHED]
    for start in range(len(parts)):
        # Within a text, one number or word alone is too common to be taken for a code.
        for end in range(start + (2 if start else 1), min(start + _MOST_CODE_PARTS, len(parts)) + 1):
            yield " ".join(parts[start:end])


def public_thesauri() -> QuerySet[Thesaurus]:
    """Of each list the standard entries and those in public use: others may have come with hidden records."""
    used = Exists(public_descriptors().filter(thesaurus=OuterRef("id")))
    return Thesaurus.objects.filter(Q(key__in=THESAURUS_KEYS.values()) | used)


def public_functions() -> QuerySet[Function]:
    return Function.objects.filter(
        Q(key__in=FUNCTION_KEYS) | Exists(public_links().filter(function=OuterRef("id")))
    )


def public_roles() -> QuerySet[Role]:
    used = public_relations().filter(Q(role=OuterRef("id")) | Q(role=OuterRef("inverse")))
    return Role.objects.filter(Q(key__in=ROLES) | Exists(used))


def refresh(ids: Iterable[int]) -> None:
    """Store the answer of `is_public` for these descriptors."""
    linked_openly = Exists(open_links().filter(descriptor_id=OuterRef("id")))
    for batch in batches(ids):
        descriptors = Descriptor.objects.filter(id__in=batch).annotate(linked=linked_openly)
        doubtful = _may_mean_hidden_records(batch)
        flipped = [
            {"id": id, "public": not public}
            for id, public, publishable, controlled, stand_in_key, linked in descriptors.values_list(
                "id", "public", "publishable", "controlled", "stand_in_key", "linked"
            )
            if public != is_public(publishable, controlled, bool(stand_in_key), linked and id not in doubtful)
        ]
        update_rows(Descriptor, flipped)
        outbox.note(outbox.Changed.DESCRIPTOR_IN_USE, [row["id"] for row in flipped])
        public_changed.send(Descriptor, ids=[row["id"] for row in flipped])


def _may_mean_hidden_records(ids: list[int]) -> set[int]:
    """The stand-ins for a bare name that fits an unpublishable record, and a namesake too."""
    names = Name.objects.filter(descriptor_id__in=ids).order_by()
    by_name = defaultdict(list)
    for key, id, kind, stands_in in names.values_list("key", "descriptor_id", *_KIND_AND_KEY):
        if (certainty := certainty_in(stands_in)) > Certainty.IDENTIFIER:
            by_name[key].append((id, Kind.ANY if certainty is Certainty.NAME else Kind(kind)))
    doubtful = set()
    for keys in batches(by_name):
        hidden = Name.objects.filter(key__in=keys, descriptor__publishable=False).order_by()
        for key, kind, stands_in in hidden.values_list("key", *_KIND_AND_KEY):
            doubtful |= {id for id, meant in by_name[key] if not stands_in and kinds_fit(meant, kind)}
    return doubtful
