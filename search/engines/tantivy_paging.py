"""Sorted pages at any depth.

Tantivy fetches the sort value of every hit before a page, which takes seconds for 100,000. But it counts
quickly. So a value just before the page is found among a sample, and the search begins after that.
"""

from bisect import bisect_right
from typing import Any

from tantivy import Index, Order, Query, Searcher

from search.engines.tantivy_queries import following

_SAMPLE_SIZE = 500


def count(searcher: Searcher, query: Query) -> int:
    found: Any = searcher.search(query, limit=1)
    return int(found.count)


def shortcut(index: Index, searcher: Searcher, query: Query, sort: str, offset: int) -> tuple[Query, int]:
    """A query and a smaller offset that lead to the same hits, in ascending order."""
    if offset <= 2 * _SAMPLE_SIZE:
        return query, offset
    total, values = count(searcher, query), _sample(index, searcher, sort)

    def after(value: str) -> Query:
        return query.and_must_match(following(index, sort, value))

    def passed(value: str) -> int:
        return total - count(searcher, after(value))

    place = bisect_right(values, offset, key=passed)
    return (after(values[place - 1]), offset - passed(values[place - 1])) if place else (query, offset)


def _sample(index: Index, searcher: Searcher, sort: str) -> list[str]:
    """The stored sort values of documents whose ids are evenly spread, in order."""
    first, last = (
        searcher.search(Query.all_query(), 1, order_by_field="id", order=order).hits[0][0]
        for order in (Order.Asc, Order.Desc)
    )
    ids = list(range(first, last + 1, (last - first) // _SAMPLE_SIZE + 1))
    sample = Query.term_set_query(index.schema, "id", ids)
    return [
        value for value, _ in searcher.search(sample, len(ids), order_by_field=sort, order=Order.Asc).hits
    ]
