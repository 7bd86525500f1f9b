"""One page of hits, and how it is fetched."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Generic, TypeVar

from django.db.models import Model, QuerySet

from search.clauses import After, AllOf, Clause
from search.engines.base import Engine, Request, Result
from search.layout import Layout
from search.queries import Window

M = TypeVar("M", bound=Model)


@dataclass(frozen=True, slots=True)
class FacetValue:
    value: str
    """With this as its parameter, the query has `count` hits."""
    label: str
    count: int
    thesaurus: str = ""
    """The key of a descriptor's thesaurus."""


@dataclass(frozen=True, slots=True)
class Hits(Generic[M]):
    count: int
    records: list[M]
    window: Window
    facets: dict[str, list[FacetValue]] = field(default_factory=dict)
    """By parameter."""
    cursor: str = ""

    @property
    def has_next(self) -> bool:
        return self.window.offset + self.window.size < self.count


def fetch(
    engine: Engine,
    layout: Layout,
    clause: Clause,
    sort: str | None,
    window: Window,
    facets: Mapping[str, int],
) -> Result:
    if not (sort and window.after):
        return engine.search(layout, Request(clause, sort, window.offset, window.size, facets))
    rest = engine.search(
        layout, Request(AllOf(filters=[clause, After(sort, window.after)]), sort, 0, window.size)
    )
    whole = engine.search(layout, Request(clause, facets=facets))
    return replace(whole, ids=rest.ids, last_sort_value=rest.last_sort_value)


def still_public(public: QuerySet[M], ids: list[int]) -> list[M]:
    """The index may lag. A record that was just withdrawn is gone all the same."""
    loaded = public.in_bulk(ids)
    return [loaded[id] for id in ids if id in loaded]
