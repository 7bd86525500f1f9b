"""The facets of each thesaurus: its most frequent descriptors, and the way down its hierarchy."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator

from descriptors import hierarchy
from descriptors.models import Thesaurus
from descriptors.visibility import public_descriptors
from formats.records import ReferenceKind
from holdings.visibility import without_internal
from search import link_tokens
from search.clauses import AllOf, AnyOf, Term, Terms
from search.descriptor_search import names_containing
from search.engines.base import ALL_VALUES, Engine, Request
from search.hits import FacetValue
from search.layout import DESCRIPTORS, UNITS
from search.queries import ANY_LINK, UnitQuery
from search.unit_clauses import UnitClauses

Counts = list[tuple[str, int]]

MOST_VALUES = 20
"""Of fonds, of an archive's own levels, and of each thesaurus' descriptors."""
_MOST_BRANCHES = 1000
"""A broader descriptor is never rarer than a narrower one, so these form a tree from the top."""


class DescriptorFacets:
    def __init__(
        self, query: UnitQuery, engine: Engine, clauses: UnitClauses, thesauri: list[Thesaurus]
    ) -> None:
        self._query, self._engine, self._clauses, self._thesauri = query, engine, clauses, thesauri
        self._branched = [thesaurus for thesaurus in thesauri if thesaurus.kind in link_tokens.BRANCHED_KINDS]

    def wanted(self) -> dict[str, int]:
        return {_field("linked", thesaurus): MOST_VALUES for thesaurus in self._thesauri} | {
            _field("branches", thesaurus): _MOST_BRANCHES for thesaurus in self._branched
        }

    def values(self, counted: dict[str, Counts]) -> dict[str, list[FacetValue]]:
        linked = [
            (thesaurus, int(id), count)
            for thesaurus in self._thesauri
            for id, count in self._asked_for(thesaurus, "linked", counted)
        ]
        link = self._query.link
        chosen = [*self._query.branches, *(link.descriptors if link.narrower else ())]
        opened = set(hierarchy.walk(chosen, ReferenceKind.BROADER))
        branches = [(t, *branch) for t in self._branched for branch in self._branches(t, counted, opened)]
        names = _names({row[1] for row in linked} | {row[1] for row in branches})
        suffix = ANY_LINK if self._query.link.is_qualified else ""
        return {
            "descriptor": [
                FacetValue(f"{id}{suffix}", names[id], n, t.key) for t, id, n in linked if id in names
            ],
            "branch": [
                FacetValue(str(id), names[id], n, t.key, depth) for t, id, n, depth in branches if id in names
            ],
        }

    def _asked_for(self, thesaurus: Thesaurus, group: str, counted: dict[str, Counts]) -> Counts:
        """The facet's counts, or those of the descriptors whose name has the words that are looked for."""
        field = _field(group, thesaurus)
        if not (text := self._query.facet_words.get(thesaurus.key)):
            return counted[field]
        named = AllOf(filters=[names_containing(text), Term("thesaurus", str(thesaurus.id))])
        ids = set(self._engine.all_ids(DESCRIPTORS, named))
        # Only their own units are counted, or more frequent descriptors could crowd them out.
        holding = "broader_links" if group == "branches" else "links"
        tokens = [link_tokens.of_descriptor(id) for id in ids]
        theirs = AnyOf([Terms(name, tokens) for name in {"links", holding}])
        request = Request(AllOf(filters=[self._clauses.matching(), theirs]), facets={field: ALL_VALUES})
        found = {
            value.rpartition(">")[2]: n for value, n in self._engine.search(UNITS, request).facets[field]
        }
        return [(id, count) for id, count in found.items() if int(id) in ids][:MOST_VALUES]

    def _branches(
        self, thesaurus: Thesaurus, counted: dict[str, Counts], opened: Collection[int]
    ) -> Iterator[tuple[int, int, int]]:
        """Each descriptor with its count and depth."""
        narrower: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for value, count in self._asked_for(thesaurus, "branches", counted):
            above, _, id = value.rpartition(">")
            narrower[int(above or 0)].append((int(id), count))

        def below(id: int, depth: int) -> Iterator[tuple[int, int, int]]:
            found = sorted(narrower.pop(id, []), key=lambda pair: pair[0] not in opened)[:MOST_VALUES]
            for other, count in found:
                yield other, count, depth
                # Choosing a value that nearly all hits have would narrow little, so it is open at once.
                if other in opened or count >= 0.8 * sum(n for _, n in found):
                    yield from below(other, depth + 1)

        return below(0, 0)


def _field(group: str, thesaurus: Thesaurus) -> str:
    return f"{group}.{link_tokens.facet_name(thesaurus.id)}"


def _names(ids: set[int]) -> dict[int, str]:
    """Namesakes are told apart by their dates."""
    found = public_descriptors().filter(id__in=ids).only("name", "translations", "dates")
    rows = [(descriptor.id, descriptor.label, descriptor.dates) for descriptor in found]
    repeats = Counter(name for _, name, _ in rows)
    dates = {
        id: "; ".join(span.label for span in without_internal(spans))
        for id, name, spans in rows
        if repeats[name] > 1
    }
    return {id: f"{name} ({dates[id]})" if dates.get(id) else name for id, name, _ in rows}
