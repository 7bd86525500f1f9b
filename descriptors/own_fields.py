"""Which fields the descriptors of a thesaurus have, and which of them the public sees.

They have the standard ones that it does not hide, and its own. A value can outlast its field, or arrive
before it. It is then kept for staff.
"""

from collections.abc import Collection, Iterable

from django.db.models import QuerySet, prefetch_related_objects
from msgspec.structs import replace

from descriptors.models import Descriptor, OwnField, Thesaurus
from descriptors.visibility import public_thesauri
from formats.elements import Element, FieldType
from formats.isaar import DESCRIPTION_ELEMENTS, OWN_AREA, OWN_PREFIX, is_own
from formats.records import Description
from holdings.visibility import public_description


def elements_of(
    thesaurus: Thesaurus | None, kind: str | None = None, filled: Collection[str] = ()
) -> dict[str, Element]:
    """What archivists see, by the keys of `description`. Check a value with `own_values.checked`.

    Without a kind, the elements of every kind. The filled ones come too if they are another kind's, or
    another thesaurus's.
    """
    hidden = thesaurus.hidden_fields if thesaurus else []
    standard = {
        key: element
        for key, element in DESCRIPTION_ELEMENTS.items()
        if key not in hidden and (not kind or kind in element.kinds or key in filled)
    }
    own = {f.element_key: f for f in thesaurus.own_fields.all()} if thesaurus and thesaurus.id else {}
    strays = {
        key: Element(key, OWN_AREA, key.removeprefix(OWN_PREFIX), type=FieldType.LONG_TEXT, internal=True)
        for key in sorted(filled)
        if is_own(key) and key not in own
    }
    return standard | {key: field.element for key, field in own.items() if not field.hidden} | strays


def withheld_among(thesaurus: Thesaurus, keys: Iterable[str]) -> set[str]:
    """The keys of a description whose values the public must not see."""
    keys = set(keys)
    if own := set(filter(is_own, keys)):
        own -= {field.element_key for field in thesaurus.own_fields.all() if field.is_public}
    return own | keys.intersection(thesaurus.hidden_fields)


def shown_description(descriptor: Descriptor) -> Description:
    """Every public page, reply, export and index document takes a descriptor's description from here."""
    description = public_description(descriptor.description)
    withheld = withheld_among(descriptor.thesaurus, description) if description else ()
    return {key: values for key, values in description.items() if key not in withheld}


def shown_fields(descriptor: Descriptor) -> list[OwnField]:
    """The public own fields that it has filled, in their order."""
    if not any(map(is_own, descriptor.description)):
        return []
    fields = descriptor.thesaurus.own_fields.all()
    return [field for field in fields if field.is_public and field.element_key in descriptor.description]


def with_fields(descriptors: Iterable[Descriptor]) -> list[Descriptor]:
    """Spares the two functions above a query for each. Give it descriptors that have their thesaurus."""
    descriptors = list(descriptors)
    thesauri = [d.thesaurus for d in descriptors if any(map(is_own, d.description))]
    prefetch_related_objects(thesauri, "own_fields")
    return descriptors


def after_move(description: Description, former_id: int, thesaurus_id: int) -> Description:
    """Two thesauri may have a field of one key. A move must not publish what the former kept for staff."""
    if former_id == thesaurus_id or not any(map(is_own, description)):
        return description
    fields = OwnField.objects.filter(thesaurus_id__in=[former_id, thesaurus_id])
    withheld = {f.element_key for f in fields if f.thesaurus_id == former_id and not f.is_public}
    exposed = withheld & {f.element_key for f in fields if f.thesaurus_id == thesaurus_id and f.is_public}
    return {
        key: [replace(value, internal=True) for value in values] if key in exposed else values
        for key, values in description.items()
    }


def public_fields() -> QuerySet[OwnField]:
    return OwnField.objects.filter(internal=False, hidden=False, thesaurus__in=public_thesauri())


def holders(thesaurus_id: int, key: str) -> QuerySet[Descriptor]:
    """Those with a value in this field. Within a text, JSON would have escaped the quotation marks."""
    return Descriptor.objects.filter(thesaurus_id=thesaurus_id, description__contains=f'"{key}":[{{')
