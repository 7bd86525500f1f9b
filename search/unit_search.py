"""Run a query for units."""

from collections.abc import Collection

from holdings.models import Unit
from holdings.visibility import public_units
from search import link_tokens
from search.analysis import code_keys
from search.clauses import AllOf, Term
from search.facets import UnitFacets
from search.hits import Hits, fetch, fetch_ranked, still_public
from search.layout import UNITS
from search.queries import Sort, UnitQuery, Window
from search.readiness import ready_engine
from search.unit_clauses import LinkClauses, description_clause


def find_units(query: UnitQuery, window: Window = Window(), with_facets: bool = True) -> Hits[Unit]:  # noqa: B008
    engine = ready_engine()
    links, described = LinkClauses(engine), description_clause(query)
    facets = UnitFacets(query, engine, described, links) if with_facets else None
    clause = AllOf([described], links(query.link))
    wanted = facets.wanted() if facets else {}
    sort = _sort_field(query)
    if sort and query.sort is Sort.RELEVANCE and query.reference:
        ranks = [Term("code", key) for key in code_keys(query.reference)]
        result, passed = fetch_ranked(engine, UNITS, clause, ranks, sort, window, wanted), None
    else:
        result, passed = fetch(engine, UNITS, clause, sort, window, wanted)
    units, cursor = still_public(public_units().defer("kept"), result)
    return Hits(result.count, units, window, facets.values(result) if facets else {}, cursor, passed)


def count_units(query: UnitQuery) -> int:
    return find_units(query, Window(size=0), with_facets=False).count


def unit_counts(descriptor_ids: Collection[int]) -> dict[int, int]:
    """How many public units each descriptor is linked to: the length of the list that the number opens."""
    clauses = [Term("links", link_tokens.of_descriptor(id)) for id in descriptor_ids]
    return dict(zip(descriptor_ids, ready_engine().counts(UNITS, clauses), strict=True))


def _sort_field(query: UnitQuery) -> str | None:
    if query.sort is not Sort.RELEVANCE:
        return f"sort_{query.sort}"
    return None if query.text or query.title or query.elements else "sort_reference"
