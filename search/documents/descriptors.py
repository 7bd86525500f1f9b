"""The index documents of descriptors."""

from collections import defaultdict
from collections.abc import Collection, Iterator

from descriptors import hierarchy
from descriptors.identifiers import tail, whole
from descriptors.models import Descriptor, Identifier, Name
from descriptors.visibility import public_descriptors
from formats.records import ReferenceKind
from holdings.bulk import batches
from holdings.visibility import without_internal
from search.analysis import analysed, field_values
from search.days import day_fields
from search.documents.fields import element_fields, sort_value
from search.engines.base import Document
from search.layout import DESCRIPTOR_ELEMENTS

TOP = "top"
"""It has no broader descriptor in its own thesaurus."""
AUTHORITY = "authority"


def identifier_token(value: str) -> str:
    return whole(value.strip()).casefold()[:500]


def descriptor_documents(ids: Collection[int]) -> Iterator[Document]:
    names, identifiers = defaultdict(list), defaultdict(list)
    for id, text in Name.objects.filter(descriptor_id__in=ids).values_list("descriptor_id", "text"):
        names[id].append(analysed(text))
    for id, value in Identifier.objects.filter(descriptor_id__in=ids).values_list("descriptor_id", "value"):
        identifiers[id].append(value)
    broader = hierarchy.neighbours(ids, ReferenceKind.BROADER)
    thesaurus_of: dict[int, int] = {}
    for batch in batches({id for others in broader.values() for id in others}):
        thesaurus_of.update(Descriptor.objects.filter(id__in=batch).values_list("id", "thesaurus_id"))

    for descriptor in public_descriptors().filter(id__in=ids).defer("kept"):
        id, above = descriptor.id, broader.get(descriptor.id, set())
        elements = element_fields(descriptor.description, DESCRIPTOR_ELEMENTS)
        marks = {
            TOP: all(thesaurus_of[other] != descriptor.thesaurus_id for other in above),
            AUTHORITY: descriptor.is_authority,
        }
        yield {
            "id": id,
            "names": field_values(names[id]),
            "whole_names": [name.plain[:500] for name in names[id]],
            "text": [*field_values(names[id]), *[value for values in elements.values() for value in values]],
            **elements,
            "identifiers": {
                identifier_token(form) for value in identifiers[id] for form in (value, tail(value))
            },
            "marks": [mark for mark, holds in marks.items() if holds],
            "broader": [str(other) for other in above],
            **day_fields([days for span in without_internal(descriptor.dates) if (days := span.days)]),
            "thesaurus": str(descriptor.thesaurus_id),
            "sort_name": sort_value(descriptor.sort_key, id),
        }
