"""Descriptors for a name that an archivist types, hidden ones too. Each query runs along an index."""

from django.db.models import Q, QuerySet

from descriptors.identifiers import identifier_key
from descriptors.models import Descriptor, Identifier, Name, NameWord
from descriptors.words import spellings
from formats.text import LAST_CHARACTER, name_key, sort_key

_MOST_WORDS = 10
_MOST_IDENTIFIED = 100


def matching(descriptors: QuerySet[Descriptor], text: str) -> QuerySet[Descriptor]:
    """Each typed word begins a word in one of its names, or the text is one of its identifiers."""
    text = _storable(text)
    named = Q()
    for spelt in spellings(text)[:_MOST_WORDS]:
        words = NameWord.objects.filter(Q(*[_begins("word", word) for word in spelt], _connector=Q.OR))
        named &= Q(id__in=words.values("descriptor_id"))
    identifiers = Identifier.objects.filter(key=identifier_key(text)).order_by()
    identified = list(identifiers.values_list("descriptor_id", flat=True)[:_MOST_IDENTIFIED])
    return descriptors.filter(named | Q(id__in=identified))


def best(descriptors: QuerySet[Descriptor], text: str, limit: int) -> list[Descriptor]:
    """Those of that very name first, then those whose name begins so, then the other matches."""
    text = _storable(text)
    ranks = [descriptors.filter(id__in=Name.objects.filter(key=name_key(text)).values("descriptor_id"))]
    if key := sort_key(text):
        ranks.append(descriptors.filter(_begins("sort_key", key)))
    found: dict[int, Descriptor] = {}
    for rank in [*ranks, matching(descriptors, text)]:
        if len(found) < limit:
            rest = rank.exclude(id__in=list(found)).order_by("sort_key", "id")
            found |= {descriptor.id: descriptor for descriptor in rest[: limit - len(found)]}
    return list(found.values())


def _begins(column: str, start: str) -> Q:
    """As a range, since LIKE uses no index on SQLite."""
    return Q(**{f"{column}__gte": start, f"{column}__lt": start + LAST_CHARACTER})


def _storable(text: str) -> str:
    return text.replace("\0", " ").strip()
