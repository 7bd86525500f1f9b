"""The hits of both indexes as one list."""

from bisect import bisect_left
from collections.abc import Sequence

from holdings.models import Unit
from search.clauses import NOTHING, After, AllOf, AnyOf, Clause, Term
from search.documents.fields import sort_value
from search.engines.base import Engine, Request
from search.layout import HIDDEN, STAFF, SUPERSEDED, UNITS
from search.queries import UnitQuery
from search.readiness import ready_engine
from search.staff.links import StaffLinkClauses
from search.unit_clauses import UnitClauses, whole_code

_SORT = "sort_reference"


class StaffHits:
    """Ids by reference code, but that very code leads. Django's `Paginator` can page it."""

    def __init__(self, query: UnitQuery, hidden: bool | None = None) -> None:
        """`hidden` keeps only the hidden units, or only the public ones. Raises `Unavailable`."""
        engine = ready_engine()
        clause = UnitClauses(query, StaffLinkClauses(engine)).matching()
        if hidden is not None:
            mark = [Term("marks", HIDDEN)]
            clause = AllOf(filters=[clause, *mark]) if hidden else AllOf(filters=[clause], excluded=mark)
        codes = whole_code(query.text)
        coded = AllOf(filters=[clause, AnyOf(codes)]) if codes else NOTHING
        self._ranks = [_Merged(engine, coded), _Merged(engine, AllOf(filters=[clause], excluded=codes))]

    def __len__(self) -> int:
        return sum(rank.count for rank in self._ranks)

    def __getitem__(self, page: slice) -> list[int]:
        start, stop, _ = page.indices(len(self))
        ids = []
        for rank in self._ranks:
            if max(start, 0) < min(stop, rank.count):
                ids += rank.page(max(start, 0), stop - max(start, 0))
            start, stop = start - rank.count, stop - rank.count
        return ids

    def all_ids(self) -> list[int]:
        return sorted({id for rank in self._ranks for id in rank.all_ids()})


def not_superseded(clause: Clause) -> Clause:
    """For the public index, so that no unit is found twice."""
    return AllOf(scored=[clause], excluded=[Term("marks", SUPERSEDED)])


class _Merged:
    def __init__(self, engine: Engine, clause: Clause) -> None:
        self._engine, self._staff, self._public = engine, clause, not_superseded(clause)
        (self._in_staff,) = engine.counts(STAFF, [self._staff])
        (self._in_public,) = engine.counts(UNITS, [self._public])
        self.count = self._in_staff + self._in_public

    def page(self, offset: int, limit: int) -> list[int]:
        """How many of the hits before the page are of the staff's index is found by bisection."""
        low, high = max(offset - self._in_public, 0), min(offset, self._in_staff)
        passed = low + bisect_left(range(low, high), offset, key=self._place_of)
        ids = [
            *self._engine.search(STAFF, Request(self._staff, _SORT, passed, limit)).ids,
            *self._engine.search(UNITS, Request(self._public, _SORT, offset - passed, limit)).ids,
        ]
        return _by_code(ids)[:limit]

    def all_ids(self) -> list[int]:
        return [*self._engine.all_ids(STAFF, self._staff), *self._engine.all_ids(UNITS, self._public)]

    def _place_of(self, number: int) -> int:
        """Among all hits, of that hit of the staff's index."""
        value = self._engine.search(STAFF, Request(self._staff, _SORT, number, 1)).last_sort_value
        if not value:  # It has gone since it was counted.
            return self.count
        (later,) = self._engine.counts(UNITS, [AllOf(filters=[self._public, After(_SORT, value)])])
        return number + self._in_public - later


def _by_code(ids: Sequence[int]) -> list[int]:
    keys = dict(Unit.objects.filter(id__in=ids).values_list("id", "reference_key"))
    return sorted(keys, key=lambda id: sort_value(keys[id], id))
