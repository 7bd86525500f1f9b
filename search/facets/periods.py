"""The facet of centuries and decades, and its histogram."""

from datetime import date

from search.facets.descriptors import Counts
from search.hits import FacetValue
from search.queries import UnitQuery

_MOST_DECADES = 40


def drill_down(query: UnitQuery, centuries: Counts, decades: Counts) -> list[FacetValue]:
    """Centuries, or the decades within the period that is chosen."""
    length, counts = (10, decades) if query.periods else (100, centuries)
    return [
        _value(start, length, count)
        for start, count in sorted(_by_start(counts).items())
        if all(first <= start <= last for first, last in query.periods)
    ]


def timeline(query: UnitQuery, centuries: Counts, decades: Counts) -> list[FacetValue]:
    """Within the years that are asked for, although a hit may reach beyond them."""
    firsts = [first for first, _ in query.periods] + [date.fromordinal(query.first_day or 1).year]
    lasts = [last for _, last in query.periods] + [
        date.fromordinal(query.last_day or date.max.toordinal()).year
    ]
    starts, length, counts = range(0), 10, dict[int, int]()
    for length, counted in ((10, decades), (100, centuries)):
        counts = {s: n for s, n in _by_start(counted).items() if max(firsts) < s + length and s <= min(lasts)}
        starts = range(min(counts, default=1), max(counts, default=0) + 1, length)
        if len(starts) <= _MOST_DECADES:
            break
    return [_value(start, length, counts.get(start, 0)) for start in starts]


def _by_start(counts: Counts) -> dict[int, int]:
    return {int(value.partition("-")[0]): count for value, count in counts}


def _value(start: int, length: int, count: int) -> FacetValue:
    return FacetValue(f"{start}-{start + length - 1}", f"{start}–{start + length - 1}", count)
