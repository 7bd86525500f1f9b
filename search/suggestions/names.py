"""Descriptors for a name that is being typed. The index proposes, and the database has the last word."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from descriptors.models import Descriptor, Name
from descriptors.visibility import public_descriptors
from holdings.bulk import batches
from search.analysis import tokens
from search.clauses import AllOf, AnyOf, Clause, Part, Term, Terms
from search.engines.base import Request
from search.layout import DESCRIPTORS
from search.name_spellings import spellings, spelt_words
from search.readiness import ready_engine
from search.unit_search import unit_counts

_FIELD = "name_spellings"
_MOST_CANDIDATES = 200
"""The index does not know whether the words stand in one form of a name, so some candidates drop out."""
_PLACES_FOR_THE_VERY_NAME = 2

Places = list[tuple[int, int]]


@dataclass(frozen=True, slots=True)
class NamedDescriptor:
    descriptor: Descriptor
    name: str
    """The form that has the typed words."""
    places: Places
    """Where they stand in it."""
    unit_count: int

    @property
    def variant(self) -> str:
        return "" if self.name == self.descriptor.name else self.name


class _Typed:
    """Words in any order, of which the last is only begun."""

    def __init__(self, text: str) -> None:
        self.words = [spelt for _, spelt in spelt_words(text)]

    def clauses(self) -> list[Clause]:
        *whole, begun = self.words
        last = AnyOf([Part(_FIELD, token, at_start=True) for token in sorted(begun)])
        return [*(Terms(_FIELD, word) for word in whole), last]

    def places_in(self, name: str) -> Places:
        """None at all, unless the name has every word."""
        *whole, begun = self.words
        held = spelt_words(name)
        found = [[place for place, spelt in held if spelt & word] for word in whole]
        found.append([place for place, spelt in held if any(t.startswith(tuple(begun)) for t in spelt)])
        return sorted({place for places in found for place in places}) if all(found) else []


def descriptors_by_name(text: str, thesaurus_id: int | None, limit: int) -> list[NamedDescriptor]:
    """The most used first. That very name is among them however rare, since no more typing would bring it."""
    typed = _Typed(text)
    if not typed.words:
        return []
    among = [] if thesaurus_id is None else [Term("thesaurus", str(thesaurus_id))]
    very_name = Terms("whole_names", {tokens(spelling) for spelling in spellings(text)})
    sure = min(_PLACES_FOR_THE_VERY_NAME, limit - 1)
    found = dict(islice(_fitting(typed, [very_name, *among], sure + limit), sure))
    for descriptor, match in _fitting(typed, [*typed.clauses(), *among], _MOST_CANDIDATES):
        found.setdefault(descriptor, match)
        if len(found) == limit:
            break
    counts = unit_counts([descriptor.id for descriptor in found])
    named = [NamedDescriptor(d, name, places, counts[d.id]) for d, (name, places) in found.items()]
    return sorted(named, key=lambda one: -one.unit_count)


def _fitting(
    typed: _Typed, filters: list[Clause], most: int
) -> Iterator[tuple[Descriptor, tuple[str, Places]]]:
    """Each with the form that fits: the preferred one, else the shortest."""
    ids = ready_engine().search(DESCRIPTORS, Request(AllOf(filters=filters), "sort_use", limit=most)).ids
    for batch in batches(ids, 20):
        loaded = public_descriptors().select_related("thesaurus").defer("kept", "description").in_bulk(batch)
        forms = defaultdict(list)
        for id, form in Name.objects.filter(descriptor_id__in=loaded).values_list("descriptor_id", "text"):
            forms[id].append(form)
        for descriptor in filter(None, map(loaded.get, batch)):
            for form in [descriptor.name, *sorted(forms[descriptor.id], key=len)]:
                if places := typed.places_in(form):
                    yield descriptor, (form, places)
                    break
