"""The facets of a hit list. Each number equals the hits with that value as its parameter."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext, gettext_lazy

from descriptors.models import Function, Thesaurus
from descriptors.visibility import public_functions, public_thesauri
from formats.isad import ELEMENTS, LEVELS
from holdings.bulk import batches
from holdings.visibility import public_units
from search.analysis import tokens, words
from search.clauses import AllOf, Clause
from search.engines.base import ALL_VALUES, Engine, Request, Result
from search.facets import periods
from search.facets.descriptors import MOST_VALUES, Counts, DescriptorFacets
from search.hits import FacetValue
from search.layout import UNITS
from search.link_clauses import LinkClauses
from search.queries import Access, LinkQuery, UnitQuery, each
from search.unit_clauses import UnitClauses, open_to_read

__all__ = ["ACCESS_LABELS", "MOST_VALUES", "UnitFacets"]

ACCESS_LABELS = {
    Access.OPEN: gettext_lazy("Can be ordered freely"),
    Access.CLOSED: gettext_lazy("On request"),
}

_ANY_OF = {"level": "levels", "level_name": "level_name", "fonds": "fonds", "form": "forms"}
"""Fields of which a unit has one value, each with the query's attribute that chooses among them."""


class UnitFacets:
    def __init__(self, query: UnitQuery, engine: Engine, described: Clause, links: LinkClauses) -> None:
        """`described` is all of the query but its `link`."""
        self._query, self._engine, self._described = query, engine, described
        self._clauses = UnitClauses(query, links)
        self._thesauri = list(public_thesauri())
        self._descriptors = DescriptorFacets(query, engine, self._clauses, self._thesauri)

    def wanted(self) -> dict[str, int]:
        sizes = {
            name: self._size(name) for name, chosen in _ANY_OF.items() if not getattr(self._query, chosen)
        }
        whole = dict.fromkeys(["century", "decade", "thesaurus", "function", "digital"], ALL_VALUES)
        return sizes | whole | self._descriptors.wanted()

    def values(self, result: Result) -> dict[str, list[FacetValue]]:
        query, counted = self._query, result.facets | self._without_their_own_choice()
        level_names = {name: name for name, _ in counted["level_name"][:MOST_VALUES]}
        functions = public_functions()
        facets = {
            "level": _labelled(counted["level"], _translated(LEVELS)),
            "level_name": _labelled(counted["level_name"], level_names),
            "fonds": self._fonds(counted["fonds"]),
            "form": _labelled(counted["form"], _translated(ELEMENTS["form"].choices or {})),
            "access": self._access(result.count),
        }
        for name, values in facets.items():
            if chosen := list(map(str, each(getattr(query, _ANY_OF.get(name, name))))):
                facets[name] = [v if v.value in chosen else replace(v, added=v.count) for v in values]
        return facets | {
            "period": periods.drill_down(query, counted["century"], counted["decade"]),
            "digital": _labelled(counted["digital"], {"true": gettext("With digital files")}),
            "thesaurus": self._of_links("thesaurus", self._thesauri, result),
            "function": self._of_links("function", functions, result),
            **self._descriptors.values(counted),
        }

    def timeline(self, result: Result) -> list[FacetValue]:
        return periods.timeline(self._query, result.facets["century"], result.facets["decade"])

    def _size(self, name: str) -> int:
        return (
            MOST_VALUES
            if name == "fonds" and not (self._query.fonds or self._query.facet_words)
            else ALL_VALUES
        )

    def _without_their_own_choice(self) -> dict[str, Counts]:
        """Or no second value could be chosen."""
        counted: dict[str, Counts] = {}
        for name, chosen in _ANY_OF.items():
            if getattr(self._query, chosen):
                request = Request(self._clauses.matching(**{chosen: ()}), facets={name: self._size(name)})
                counted |= self._engine.search(UNITS, request).facets
        return counted

    def _access(self, count: int) -> list[FacetValue]:
        """Counted when asked, since records open without a change to the index."""
        whole = self._clauses.matching(access=())
        asked = [AllOf(filters=[whole, open_to_read()]), *[whole] * bool(self._query.access)]
        open_count, total, *_ = [*self._engine.counts(UNITS, asked), count]
        labels = {access.value: str(label) for access, label in ACCESS_LABELS.items()}
        return _labelled(list(zip(labels, [open_count, total - open_count], strict=True)), labels)

    def _fonds(self, counts: Counts) -> list[FacetValue]:
        """The most frequent of those that fit the words, and the chosen ones."""
        asked, values = words(self._query.facet_words.get("fonds", "")), list[FacetValue]()
        chosen = {str(id) for id in each(self._query.fonds)}
        for batch in batches(
            counts if asked else sorted(counts, key=lambda pair: pair[0] not in chosen)[:100]
        ):
            units = public_units().only("reference_code", "title").in_bulk([int(id) for id, _ in batch])
            values += [
                FacetValue(id, unit.title or str(unit), count)
                for id, count in batch
                if (unit := units.get(int(id))) and all(word in tokens(str(unit)) for word in asked)
            ]
        return values[: max(MOST_VALUES, len(chosen))]

    def _of_links(
        self, name: str, entries: Iterable[Thesaurus | Function], result: Result
    ) -> list[FacetValue]:
        """A thesaurus or function narrows the link that was asked for, not just any link of a hit."""
        link, attribute = self._query.link, f"{name}_id"
        if link == LinkQuery() or not result.count:
            counts = dict(result.facets[name])
            return [FacetValue(e.key, e.label, counts[str(e.id)]) for e in entries if str(e.id) in counts]

        def links(ids: tuple[int, ...], **more: Any) -> LinkQuery:
            more[attribute] = ids
            return replace(link, **more)

        def counted(choices: list[tuple[int, ...]]) -> list[int]:
            asked = [self._clauses.links(links(ids), self._query.exact) for ids in choices]
            return self._engine.counts(UNITS, [AllOf(filters=[self._described, *one]) for one in asked])

        if name == "function":
            holders = AllOf(filters=self._clauses.links(links((), descendants=False), self._query.exact)[:1])
            used = dict(self._engine.search(UNITS, Request(holders, facets={name: ALL_VALUES})).facets[name])
            entries = [entry for entry in entries if str(entry.id) in used]
        found = [(e, n) for e, n in zip(entries, counted([(e.id,) for e in entries]), strict=True) if n]
        chosen: tuple[int, ...] = each(getattr(link, attribute))
        others = [entry.id for entry, _ in found if chosen and entry.id not in chosen]
        totals = dict(zip(others, counted([(*chosen, id) for id in others]), strict=True))
        return [
            FacetValue(e.key, e.label, count, added=totals[e.id] - result.count if e.id in totals else None)
            for e, count in found
        ]


def _translated(labels: dict[str, str]) -> dict[str, str]:
    return {key: gettext(label) for key, label in labels.items()}


def _labelled(counts: Counts, labels: dict[str, str]) -> list[FacetValue]:
    """In the order of the labels."""
    by_value = dict(counts)
    return [
        FacetValue(value, label, by_value[value]) for value, label in labels.items() if by_value.get(value)
    ]
