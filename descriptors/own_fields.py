"""Which fields the descriptors of a thesaurus have: the standard ones that it does not hide, and its own."""

from collections.abc import Collection

from django.db.models import QuerySet

from descriptors.models import Descriptor, Thesaurus
from formats.elements import Element
from formats.isaar import DESCRIPTION_ELEMENTS


def elements_of(
    thesaurus: Thesaurus | None, kind: str | None = None, filled: Collection[str] = ()
) -> dict[str, Element]:
    """What archivists see, by the keys of `description`. Check a value with `own_values.checked`.

    Without a kind, the elements of every kind. The filled ones come too if they are another kind's.
    """
    hidden = thesaurus.hidden_fields if thesaurus else []
    standard = {
        key: element
        for key, element in DESCRIPTION_ELEMENTS.items()
        if key not in hidden and (not kind or kind in element.kinds or key in filled)
    }
    own = thesaurus.own_fields.all() if thesaurus and thesaurus.id else []
    return standard | {field.element_key: field.element for field in own if not field.hidden}


def holders(thesaurus_id: int, key: str) -> QuerySet[Descriptor]:
    """Those with a value in this field. Within a text, JSON would have escaped the quotation marks."""
    return Descriptor.objects.filter(thesaurus_id=thesaurus_id, description__contains=f'"{key}":[{{')
