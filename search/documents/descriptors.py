"""The index documents of descriptors."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator

from django.db.models import Count

from descriptors import hierarchy
from descriptors.identifiers import tail, whole
from descriptors.models import Descriptor, Identifier, Name
from descriptors.own_fields import shown_description, shown_fields, with_fields
from descriptors.own_values import wordings_of
from descriptors.visibility import open_links, public_descriptors
from formats.elements import Element
from formats.isaar import is_own
from formats.records import ReferenceKind, Value
from holdings.bulk import batches
from holdings.visibility import without_internal
from search import name_spellings, own_tokens
from search.analysis import analysed, field_values, words
from search.days import day_fields
from search.documents.fields import sort_value
from search.engines.base import Document
from search.grid import point_at
from search.layout import DESCRIPTOR_ELEMENTS, DESCRIPTOR_FIELDS, element_field
from search.queries import IDENTIFIERS

TOP = "top"
"""It has no broader descriptor in its own thesaurus."""
AUTHORITY = "authority"
IN_ALL_FIELDS = ("dates", *DESCRIPTOR_ELEMENTS)
"""Not those about the record itself, which thousands of records share."""

_MOST_USES = 10**10 - 1


def identifier_token(value: str) -> str:
    return whole(value.strip()).casefold()[:500]


def descriptor_documents(ids: Collection[int]) -> Iterator[Document]:
    names, identifiers = defaultdict(list), defaultdict(list)
    spellings: dict[int, set[str]] = defaultdict(set)
    for id, text in (
        Name.objects.filter(descriptor_id__in=ids).order_by("id").values_list("descriptor_id", "text")
    ):
        names[id].append(analysed(text))
        spellings[id].update(
            token for spelling in name_spellings.spellings(text) for token in words(spelling)
        )
    for id, value in (
        Identifier.objects.filter(descriptor_id__in=ids).order_by("id").values_list("descriptor_id", "value")
    ):
        identifiers[id].append(value)
    broader = hierarchy.neighbours(ids, ReferenceKind.BROADER)
    thesaurus_of: dict[int, int] = {}
    for batch in batches({id for others in broader.values() for id in others}):
        thesaurus_of.update(Descriptor.objects.filter(id__in=batch).values_list("id", "thesaurus_id"))
    links = open_links().filter(descriptor_id__in=ids).order_by().values_list("descriptor_id")
    uses = dict(links.annotate(Count("unit_id", distinct=True)))

    descriptors = public_descriptors().filter(id__in=ids).select_related("thesaurus").defer("kept")
    for descriptor in with_fields(descriptors):
        id, above = descriptor.id, broader.get(descriptor.id, set())
        values = {
            key: field_values(map(analysed, texts))
            for key, texts in field_texts(descriptor, identifiers[id]).items()
        }
        searched = [value for key in in_all_fields(values) for value in values[key]]
        marks = {
            TOP: all(thesaurus_of[other] != descriptor.thesaurus_id for other in above),
            AUTHORITY: descriptor.is_authority,
        }
        point = point_at(descriptor.longitude, descriptor.latitude)
        yield {
            "id": id,
            "names": field_values(names[id]),
            "whole_names": [name.plain[:500] for name in names[id]],
            "name_spellings": spellings[id],
            "text": [*field_values(names[id]), *searched],
            **{element_field(key): some for key, some in values.items() if not is_own(key)},
            own_tokens.FIELD: _own_tokens(descriptor),
            "identifiers": {
                identifier_token(form) for value in identifiers[id] for form in (value, tail(value))
            },
            "marks": [mark for mark, holds in marks.items() if holds],
            "broader": {str(other) for other in above},
            **day_fields([days for span in without_internal(descriptor.dates) if (days := span.days)]),
            "thesaurus": str(descriptor.thesaurus_id),
            **(point._asdict() if point else {}),
            "sort_name": sort_value(descriptor.sort_key, id),
            "sort_use": sort_value(f"{_MOST_USES - uses.get(id, 0):010}{descriptor.sort_key}", id),
        }


def field_texts(descriptor: Descriptor, identifiers: Iterable[str]) -> dict[str, list[str]]:
    """What the public reads in each field that is filled, but for the names."""
    elements = DESCRIPTOR_FIELDS | {field.element_key: field.element for field in shown_fields(descriptor)}
    description = shown_description(descriptor)
    texts = {key: _texts(elements[key], values) for key, values in description.items() if key in elements}
    texts["dates"] = [text for span in without_internal(descriptor.dates) for text in (span.label, span.note)]
    texts[IDENTIFIERS] = list(identifiers)
    return {key: filled for key, some in texts.items() if (filled := list(filter(None, some)))}


def in_all_fields(keys: Collection[str]) -> list[str]:
    """Those of these keys that a search in all fields takes in."""
    return [key for key in IN_ALL_FIELDS if key in keys] + list(filter(is_own, keys))


def _own_tokens(descriptor: Descriptor) -> set[str]:
    return {
        token
        for field in shown_fields(descriptor)
        for token in own_tokens.own_tokens(
            field.element, without_internal(descriptor.description[field.element_key])
        )
    }


def _texts(element: Element, values: list[Value]) -> list[str]:
    return [
        text
        for value in values
        for text in (
            *wordings_of(element, value.text),
            value.attributes.get("uri", ""),
            *(span.label for span in value.dates),
            *_texts(element, value.parts),
        )
    ]
