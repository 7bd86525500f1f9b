"""Run a query for units."""

from collections.abc import Collection

from holdings.models import Unit
from holdings.visibility import public_units
from search import link_tokens
from search.analysis import code_keys
from search.clauses import AllOf, Clause, Ids, Term
from search.engines.base import ALL_VALUES, Request
from search.facets import UnitFacets, periods
from search.hits import FacetValue, Hits, fetch, fetch_ranked, still_public
from search.layout import UNITS
from search.link_clauses import LinkClauses
from search.queries import Sort, UnitQuery, Window
from search.readiness import ready_engine
from search.unit_clauses import UnitClauses, description_clause


def find_units(query: UnitQuery, window: Window = Window(), with_facets: bool = True) -> Hits[Unit]:  # noqa: B008
    engine = ready_engine()
    links = LinkClauses(engine)
    clauses = UnitClauses(query, links)
    facets = UnitFacets(query, engine, description_clause(query, links), links) if with_facets else None
    wanted = facets.wanted() if facets else {}
    passed = None
    if query.sort is not Sort.RELEVANCE:
        result, passed = fetch(engine, UNITS, clauses.matching(), f"sort_{query.sort}", window, wanted)
    elif clauses.has_ranking:
        result, passed = fetch(engine, UNITS, clauses.ranked(), None, window, wanted)
    elif ranks := _ranks(query, clauses):
        result = fetch_ranked(engine, UNITS, clauses.matching(), ranks, "sort_reference", window, wanted)
    else:
        result, passed = fetch(engine, UNITS, clauses.matching(), "sort_reference", window, wanted)
    units, cursor = still_public(public_units().defer("kept"), result)
    if not facets:
        return Hits(result.count, units, window, {}, cursor, passed)
    return Hits(result.count, units, window, facets.values(result), cursor, passed, facets.timeline(result))


def count_units(query: UnitQuery) -> int:
    return find_units(query, Window(size=0), with_facets=False).count


def unit_counts(descriptor_ids: Collection[int]) -> dict[int, int]:
    """How many public units each descriptor is linked to: the length of the list that the number opens."""
    clauses = [Term("links", link_tokens.of_descriptor(id)) for id in descriptor_ids]
    return dict(zip(descriptor_ids, ready_engine().counts(UNITS, clauses), strict=True))


def branch_counts(unit_ids: Collection[int]) -> dict[int, int]:
    """How many public units each branch has, its top included."""
    clauses = [Term("line", str(id)) for id in unit_ids]
    return dict(zip(unit_ids, ready_engine().counts(UNITS, clauses), strict=True))


def digital_among(unit_ids: Collection[int]) -> set[int]:
    """Those that the filter for digital files finds."""
    return set(ready_engine().all_ids(UNITS, AllOf(filters=[Ids(unit_ids), Term("digital", "true")])))


def periods_of(query: UnitQuery) -> list[FacetValue]:
    """`Hits.timeline` alone."""
    engine = ready_engine()
    clause = UnitClauses(query, LinkClauses(engine)).matching()
    counted = engine.search(UNITS, Request(clause, facets=dict.fromkeys(["century", "decade"], ALL_VALUES)))
    return periods.timeline(query, counted.facets["century"], counted.facets["decade"])


def _ranks(query: UnitQuery, clauses: UnitClauses) -> list[Clause]:
    """Without words to score, hits go by reference code. But that very code, or that very name, leads."""
    if query.reference:
        return [Term("code", key) for key in code_keys(query.reference)]
    if query.link.name and not query.exact:
        as_typed = clauses.links(query.link, exact=True)
        return [] if as_typed == clauses.links(query.link, exact=False) else [AllOf(filters=as_typed)]
    return []
