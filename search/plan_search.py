"""The hits of a query in their places in the archive plan."""

from dataclasses import dataclass

from holdings.models import Unit
from holdings.tree import in_plan_order
from holdings.visibility import public_units
from search.clauses import AllOf, Ids, Term
from search.engines.base import ALL_VALUES, Request
from search.hits import Hits
from search.layout import UNITS, step_name
from search.link_clauses import LinkClauses
from search.queries import UnitQuery, Window
from search.readiness import ready_engine
from search.unit_clauses import UnitClauses

_FEW_HITS = 20
"""A branch with no more is opened unasked."""
_MOST_OPENED = 25
"""Each takes two calls to the engine."""


@dataclass(frozen=True, slots=True)
class Place:
    """A unit that is a hit, or has one below it."""

    unit: Unit
    is_hit: bool
    hits_below: int
    opened: "Branch | None"


@dataclass(frozen=True, slots=True)
class Branch:
    page: Hits[Unit]
    places: list[Place]
    hit_count: int
    """At any depth, and on all pages."""


def hits_in_plan(query: UnitQuery, parent: Unit | None, window: Window) -> Branch:
    """Below `parent`, or from the top. The first ways that are short or do not fork are open."""
    return _Walk(query, window.size).branch(parent, window)


class _Walk:
    def __init__(self, query: UnitQuery, size: int) -> None:
        self._engine, self._size, self._left = ready_engine(), size, _MOST_OPENED
        self._clause = UnitClauses(query, LinkClauses(self._engine)).matching()

    def branch(self, parent: Unit | None, window: Window) -> Branch:
        counts = self._counts(parent)
        siblings = in_plan_order(public_units(), parent.id if parent else None).values_list("id", flat=True)
        ids = [id for id in siblings if id in counts] if counts else []
        shown = ids[window.offset :][: window.size]
        units = public_units().defer("kept").in_bulk(shown)
        hits = set(self._engine.all_ids(UNITS, AllOf(filters=[self._clause, Ids(shown)])))
        page = Hits(len(ids), [units[id] for id in shown if id in units], window)
        places = [self._place(u, u.id in hits, counts[u.id], alone=len(ids) == 1) for u in page.records]
        return Branch(page, places, sum(counts[id] for id in ids))

    def _place(self, unit: Unit, is_hit: bool, count: int, alone: bool) -> Place:
        below, opened = count - is_hit, None
        if below and self._left and (alone or below <= _FEW_HITS):
            self._left -= 1
            opened = self.branch(unit, Window(size=self._size))
        return Place(unit, is_hit, below, opened)

    def _counts(self, parent: Unit | None) -> dict[int, int]:
        """For each unit directly below `parent` that has any: the hits in its branch, itself included."""
        within = [Term("line", str(parent.id))] if parent else []
        field = f"steps.{step_name(len(parent.ancestor_ids) + 1 if parent else 0)}"
        request = Request(AllOf(filters=[self._clause, *within]), facets={field: ALL_VALUES})
        return {int(id): count for id, count in self._engine.search(UNITS, request).facets[field]}
