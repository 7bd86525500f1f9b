"""Which of a unit's descriptors are hyperlinks on its page."""

from collections.abc import Collection

from django.db.models import Exists, OuterRef, Q

from descriptors.models import Descriptor, Identifier, Name, Portrait
from descriptors.own_fields import shown_description, with_fields
from descriptors.visibility import open_links, public_references, public_relations, public_resources
from formats import isaar
from holdings.models import Unit
from holdings.visibility import without_internal
from registers.visibility import public_object_links

# The control area is about the record, and files fill it whether they know anything or not.
_TELLING = {key for key, element in isaar.ELEMENTS.items() if not element.number.startswith("5.4")} | {
    "sources"
}


def addresses_worth_following(descriptor_ids: Collection[int], unit: Unit) -> dict[int, str]:
    """Of those descriptors whose page has more to tell the public than the name and this one unit."""
    own, aimed_at = Q(descriptor=OuterRef("id")), Q(target=OuterRef("id"))
    tied = [
        open_links().filter(own).exclude(unit=unit),
        Name.objects.filter(own).exclude(text=OuterRef("name")),
        Identifier.objects.filter(own, Q(is_source_id=False) | Q(value__startswith="http")),
        Portrait.objects.filter(own),
        public_relations().filter(own),
        public_relations().filter(aimed_at),
        public_references().filter(own, target__isnull=False),
        public_references().filter(aimed_at),
        public_resources().filter(own, link=None),
        public_object_links().filter(own),
    ]
    has_more = Q(*map(Exists, tied), _connector=Q.OR)
    descriptors = Descriptor.objects.select_related("thesaurus").annotate(has_more=has_more)
    needed = descriptors.only("dates", "description", "latitude", "thesaurus__hidden_fields")
    found = list(needed.filter(id__in=descriptor_ids))
    with_fields(found)
    return {
        descriptor.id: descriptor.get_absolute_url()
        for descriptor in found
        if descriptor.has_more or _is_described(descriptor)
    }


def _is_described(descriptor: Descriptor) -> bool:
    return bool(
        descriptor.latitude is not None
        or without_internal(descriptor.dates)
        or any(key in _TELLING or isaar.is_own(key) for key in shown_description(descriptor))
    )
