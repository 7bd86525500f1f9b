"""Exact counts of facets. Their time grows with the hits, and is most of a large hit list's."""

import os
import threading
import time
from collections import OrderedDict
from collections.abc import Hashable, Iterable, Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import Any, NamedTuple

from tantivy import Index, Query, Searcher

from search.engines.base import ALL_VALUES, Facets
from search.engines.tantivy_paging import count

_LISTS_REMEMBERED = 32
_MOST_CORES = 4
_SECONDS_FOR_A_HIT = 3e-7
"""What running a query for each facet may cost: about a third of counting them."""
_FEW_VALUES = 50
_FROM_EACH_SEGMENT = 1000


class Searched(NamedTuple):
    reader: Index
    searcher: Searcher
    query: Query


class Counter:
    """It remembers the large lists, since each of their pages and each order has the same facets."""

    def __init__(self) -> None:
        self._recent: OrderedDict[Hashable, Facets] = OrderedDict()
        self._lock = threading.Lock()

    def of_many(self, searched: Searched, sizes: Mapping[str, int], key: Hashable) -> Facets:
        """`key` is equal only for the same query on the same state of the index."""
        key = (key, tuple(sizes.items()))
        with self._lock:
            facets = self._recent.get(key)
        facets = facets or _on_all_cores(searched, sizes)
        with self._lock:
            self._recent[key] = facets
            self._recent.move_to_end(key)
            if len(self._recent) > _LISTS_REMEMBERED:
                self._recent.popitem(last=False)
        return {name: list(values) for name, values in facets.items()}


def counted(searched: Searched, sizes: Mapping[str, int]) -> Facets:
    # Counts are exact only if no segment cuts its own list short.
    found = _aggregated(searched, sizes, 100 * ALL_VALUES)
    return {name: _in_order(_pairs(found[name])) for name in sizes}


def _on_all_cores(searched: Searched, sizes: Mapping[str, int]) -> Facets:
    """Each share runs the query again. If that is quick, small shares keep the cores evenly busy."""
    cores = min(os.cpu_count() or 1, _MOST_CORES)
    wanted = sorted(sizes.items(), key=lambda pair: "." not in pair[0])  # Groups have the most values.
    start, hits = time.perf_counter(), count(searched.searcher, searched.query)
    with ThreadPoolExecutor(cores) as pool:
        if (time.perf_counter() - start) * len(sizes) < hits * _SECONDS_FOR_A_HIT:
            found = pool.map(lambda pair: _of_one(searched, *pair), wanted)
        else:
            shares = [dict(wanted[first::cores]) for first in range(min(cores, len(wanted)))]
            found = pool.map(lambda share: counted(searched, share), shares)
        return {name: values for facets in found for name, values in facets.items()}


def _of_one(searched: Searched, name: str, size: int) -> Facets:
    if "." in name and size <= _FEW_VALUES and (leading := _leading(searched, name, size)) is not None:
        return {name: leading}
    return counted(searched, {name: size})


def _leading(searched: Searched, name: str, size: int) -> list[tuple[str, int]] | None:
    """The most frequent of very many values. None if too many others come near them.

    Merging the segments' whole lists takes thrice as long as counting. Their beginnings give counts that
    are too low by a known amount at most, so only the values within that reach are counted again.
    """
    found = _aggregated(searched, {name: 3 * size}, _FROM_EACH_SEGMENT)[name]
    pairs, error = _in_order(_pairs(found)), found["doc_count_error_upper_bound"]
    if not error:
        return pairs[:size]
    near = [value for value, least in pairs if least + error >= pairs[:size][-1][1]]
    if len(near) == len(pairs) or not all(value.isalnum() for value in near):
        return None
    having = {value: searched.reader.parse_query(f'{name}:"{value}"') for value in near}
    exact = {value: count(searched.searcher, searched.query.and_must_match(having[value])) for value in near}
    return _in_order(exact.items())[:size]


def _aggregated(searched: Searched, sizes: Mapping[str, int], from_each_segment: int) -> dict[str, Any]:
    wanted = {
        name: {"terms": {"field": name, "size": size, "segment_size": from_each_segment}}
        for name, size in sizes.items()
    }
    return searched.searcher.aggregate(searched.query, wanted)


def _pairs(found: dict[str, Any]) -> list[tuple[str, int]]:
    return [(bucket["key"], bucket["doc_count"]) for bucket in found["buckets"]]


def _in_order(pairs: Iterable[tuple[str, int]]) -> list[tuple[str, int]]:
    return sorted(pairs, key=lambda pair: (-pair[1], pair[0]))
