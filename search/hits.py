"""One page of hits, and how it is fetched."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Generic, TypeVar

from django.db.models import Model, QuerySet

from search.clauses import After, AllOf, Clause
from search.engines.base import Engine, Request, Result
from search.layout import LONGEST_SORT_VALUE, Layout
from search.queries import Window

M = TypeVar("M", bound=Model)

_DEEP = 1000


@dataclass(frozen=True, slots=True)
class FacetValue:
    value: str
    """With this as its parameter, the query has `count` hits."""
    label: str
    count: int
    thesaurus: str = ""
    """The key of a descriptor's thesaurus."""
    depth: int | None = None
    """Of a descriptor in the hierarchy, from 0. It stands below the last one before it of a lesser depth."""
    added: int | None = None
    """Where other values are chosen and any will do: how many hits choosing this one too would add."""


@dataclass(frozen=True, slots=True)
class Hits(Generic[M]):
    count: int
    records: list[M]
    window: Window
    facets: dict[str, list[FacetValue]] = field(default_factory=dict)
    """By parameter."""
    cursor: str = ""
    passed: int | None = None
    """How many hits come before this page, if a cursor led to it. Records may have come and gone since."""
    timeline: list[FacetValue] = field(default_factory=list)
    """Values of `period` from the first to the last that has hits, with the empty ones between."""

    @property
    def remaining(self) -> int:
        passed = self.window.offset if self.passed is None else self.passed
        return max(self.count - passed - self.window.size, 0)

    @property
    def has_next(self) -> bool:
        return self.remaining > 0


def fetch(
    engine: Engine,
    layout: Layout,
    clause: Clause,
    sort: str | None,
    window: Window,
    facets: Mapping[str, int],
) -> tuple[Result, int | None]:
    """With `Hits.passed`."""
    if sort and not window.after and window.offset > _DEEP:
        return _fetch_deep(engine, layout, Request(clause, sort, window.offset, window.size, facets)), None
    if not (sort and window.after):
        return engine.search(layout, Request(clause, sort, window.offset, window.size, facets)), None
    rest = engine.search(
        layout,
        Request(
            AllOf(filters=[clause, After(sort, window.after[:LONGEST_SORT_VALUE])]), sort, 0, window.size
        ),
    )
    whole = engine.search(layout, Request(clause, facets=facets))
    return replace(whole, ids=rest.ids, last_sort_value=rest.last_sort_value), whole.count - rest.count


def _fetch_deep(engine: Engine, layout: Layout, request: Request) -> Result:
    """An engine passes every hit before the page. So a page near the end is fetched from the end."""
    whole = engine.search(layout, replace(request, offset=0, limit=0))
    left = whole.count - request.offset
    if left <= 0:
        return whole
    if left > _DEEP:
        page = engine.search(layout, replace(request, facets={}))
        return replace(whole, ids=page.ids, last_sort_value=page.last_sort_value)
    limit = min(request.limit, left)
    backwards = replace(request, offset=left - limit, limit=limit, facets={}, descending=True)
    return replace(whole, ids=engine.search(layout, backwards).ids[::-1])


def fetch_ranked(
    engine: Engine,
    layout: Layout,
    clause: Clause,
    ranks: Sequence[Clause],
    sort: str,
    window: Window,
    facets: Mapping[str, int],
) -> Result:
    """Those that meet the first rank, then the next, then all others, and each group sorted."""
    ids: list[int] = []
    whole, offset = engine.search(layout, Request(clause, facets=facets)), window.offset
    for place in range(len(ranks) + 1):
        if len(ids) >= min(window.size, whole.count - window.offset):
            break
        in_rank = AllOf(filters=[clause, *ranks[place : place + 1]], excluded=ranks[:place])
        result = engine.search(layout, Request(in_rank, sort, offset, window.size - len(ids)))
        ids += result.ids
        offset = max(offset - result.count, 0)
    return replace(whole, ids=ids)


def still_public(public: QuerySet[M], result: Result) -> tuple[list[M], str]:
    """The records and their cursor. One that was just withdrawn is gone, even while the index lags."""
    loaded = public.in_bulk(result.ids)
    # A cursor spells out the last hit's title, code or name.
    cursor = result.last_sort_value if result.ids and result.ids[-1] in loaded else ""
    return [loaded[id] for id in result.ids if id in loaded], cursor
