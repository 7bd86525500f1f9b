"""The facets of a hit list. Each number equals the hits after choosing that value."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from django.utils.translation import gettext

from descriptors.models import Function, Thesaurus
from descriptors.visibility import public_descriptors, public_functions, public_thesauri
from formats.isad import LEVELS
from holdings.visibility import public_units, without_internal
from search import link_tokens
from search.clauses import AllOf, Clause
from search.engines.base import ALL_VALUES, Engine, Request, Result
from search.hits import FacetValue
from search.layout import UNITS
from search.parameters import ANY_LINK
from search.queries import LinkQuery, UnitQuery
from search.unit_clauses import LinkClauses

MOST_VALUES = 20
"""Of fonds, of an archive's own levels, and of each thesaurus' descriptors."""

_Counts = list[tuple[str, int]]


class UnitFacets:
    def __init__(self, query: UnitQuery, engine: Engine, described: Clause, links: LinkClauses) -> None:
        self._query, self._engine, self._described, self._links = query, engine, described, links
        self._thesauri = list(public_thesauri())
        self._period_field = "decade" if query.periods else "century"

    def wanted(self) -> dict[str, int]:
        few = ["level_name", "fonds", *map(_descriptor_field, self._thesauri)]
        return dict.fromkeys(few, MOST_VALUES) | dict.fromkeys(
            ["level", self._period_field, "thesaurus", "function"], ALL_VALUES
        )

    def values(self, result: Result) -> dict[str, list[FacetValue]]:
        counted = result.facets
        if result.count and self._query.link != LinkQuery():
            counted = counted | self._of_the_same_link()
        levels = dict(counted["level"])
        functions = public_functions().filter(id__in=[id for id, _ in counted["function"]])
        return {
            "level": [
                FacetValue(key, gettext(label), levels[key]) for key, label in LEVELS.items() if key in levels
            ],
            "level_name": [FacetValue(name, name, count) for name, count in counted["level_name"]],
            "period": self._periods(counted[self._period_field]),
            "fonds": _fonds(counted["fonds"]),
            "thesaurus": _entries(self._thesauri, counted["thesaurus"]),
            "function": _entries(functions, counted["function"]),
            "descriptor": self._descriptors(counted),
        }

    def _of_the_same_link(self) -> dict[str, _Counts]:
        """A thesaurus or function narrows the link that was asked for, not just any link of a hit."""
        link = self._query.link
        holders = AllOf(filters=self._links(replace(link, descendants=False))[:1])
        possible = self._engine.search(UNITS, Request(holders, facets={"function": ALL_VALUES}))
        candidates = {
            "thesaurus": [str(thesaurus.id) for thesaurus in self._thesauri],
            "function": [value for value, _ in possible.facets["function"]],
        }
        recounted = {}
        for name, values in candidates.items():
            chosen = getattr(link, f"{name}_id")
            values = [str(chosen)] if chosen else values
            changes: list[dict[str, Any]] = [{f"{name}_id": int(value)} for value in values]
            clauses = [AllOf(filters=[self._described, *self._links(replace(link, **c))]) for c in changes]
            recounted[name] = list(zip(values, self._engine.counts(UNITS, clauses), strict=True))
        return recounted

    def _periods(self, counts: _Counts) -> list[FacetValue]:
        """Centuries, or the decades within the period that is chosen."""
        starts = {int(value.partition("-")[0]): (value, count) for value, count in counts}
        return [
            FacetValue(value, value.replace("-", "–"), count)
            for start, (value, count) in sorted(starts.items())
            if all(first <= start <= last for first, last in self._query.periods)
        ]

    def _descriptors(self, counted: dict[str, _Counts]) -> list[FacetValue]:
        found = [(t, id, count) for t in self._thesauri for id, count in counted[_descriptor_field(t)]]
        names = _names([id for _, id, _ in found])
        suffix = ANY_LINK if self._query.link.is_qualified else ""
        return [
            FacetValue(f"{id}{suffix}", names[int(id)], count, thesaurus.key)
            for thesaurus, id, count in found
            if int(id) in names
        ]


def _descriptor_field(thesaurus: Thesaurus) -> str:
    return f"linked.{link_tokens.facet_name(thesaurus.id)}"


def _names(ids: list[str]) -> dict[int, str]:
    """Namesakes are told apart by their dates."""
    rows = list(public_descriptors().filter(id__in=ids).values_list("id", "name", "dates"))
    repeats = Counter(name for _, name, _ in rows)
    dates = {
        id: "; ".join(span.label for span in without_internal(spans))
        for id, name, spans in rows
        if repeats[name] > 1
    }
    return {id: f"{name} ({dates[id]})" if dates.get(id) else name for id, name, _ in rows}


def _fonds(counts: _Counts) -> list[FacetValue]:
    units = public_units().only("reference_code", "title").in_bulk([int(id) for id, _ in counts])
    return [
        FacetValue(id, unit.title or str(unit), count) for id, count in counts if (unit := units.get(int(id)))
    ]


def _entries(entries: Iterable[Thesaurus | Function], counts: _Counts) -> list[FacetValue]:
    """In the order of their list."""
    by_id = dict(counts)
    return [
        FacetValue(entry.key, entry.label, count) for entry in entries if (count := by_id.get(str(entry.id)))
    ]
