"""What the public may see of descriptors. Every public page, reply, export and index document starts here."""

from collections.abc import Iterable

from django.db.models import Exists, OuterRef, Q, QuerySet

from descriptors.models import (
    Descriptor,
    Function,
    Link,
    Reference,
    Relation,
    ResourceRelation,
    Role,
    Thesaurus,
)
from descriptors.standard import FUNCTION_KEYS, THESAURUS_KEYS
from formats.roles import ROLES
from holdings import outbox
from holdings.bulk import batches, update_rows

_TELLS_OF_NOTHING_HIDDEN = Q(target=None, withheld=False) | Q(target__public=True)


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
        flipped = [
            {"id": id, "public": not public}
            for id, public, publishable, controlled, stand_in_key, linked in descriptors.values_list(
                "id", "public", "publishable", "controlled", "stand_in_key", "linked"
            )
            if public != is_public(publishable, controlled, bool(stand_in_key), linked)
        ]
        update_rows(Descriptor, flipped)
        outbox.note(outbox.Changed.DESCRIPTOR_IN_USE, [row["id"] for row in flipped])
