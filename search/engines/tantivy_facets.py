"""Exact counts of facets. Their time grows with the hits, and is most of a large hit list's."""

import os
import threading
from collections import OrderedDict
from collections.abc import Hashable, Mapping
from concurrent.futures import ThreadPoolExecutor
from typing import Any

from tantivy import Query, Searcher

from search.engines.base import ALL_VALUES

Facets = dict[str, list[tuple[str, int]]]

MANY_HITS = 20_000
_LISTS_REMEMBERED = 32
_MOST_CORES = 4
_SECONDS_OF_A_QUICK_QUERY = 0.03


class Counter:
    """It remembers the large lists, since each of their pages and each order has the same facets."""

    def __init__(self) -> None:
        self._recent: OrderedDict[Hashable, Facets] = OrderedDict()
        self._lock = threading.Lock()

    def of_many(
        self, searcher: Searcher, query: Query, sizes: Mapping[str, int], key: Hashable, seconds: float
    ) -> Facets:
        """`key` is equal only for the same query on the same state of the index. Its hits took `seconds`."""
        key = (key, tuple(sizes.items()))
        with self._lock:
            facets = self._recent.get(key)
        facets = facets or _on_all_cores(searcher, query, sizes, seconds)
        with self._lock:
            self._recent[key] = facets
            self._recent.move_to_end(key)
            if len(self._recent) > _LISTS_REMEMBERED:
                self._recent.popitem(last=False)
        return {name: list(values) for name, values in facets.items()}


def counted(searcher: Searcher, query: Query, sizes: Mapping[str, int]) -> Facets:
    # Counts are exact only if no segment cuts its own list short.
    wanted = {
        name: {"terms": {"field": name, "size": size, "segment_size": 100 * ALL_VALUES}}
        for name, size in sizes.items()
    }
    found: dict[str, Any] = searcher.aggregate(query, wanted)
    return {
        name: sorted(
            [(bucket["key"], bucket["doc_count"]) for bucket in found[name]["buckets"]],
            key=lambda pair: (-pair[1], pair[0]),
        )
        for name in wanted
    }


def _on_all_cores(searcher: Searcher, query: Query, sizes: Mapping[str, int], seconds: float) -> Facets:
    """Each share runs the query again. If that is quick, small shares keep the cores evenly busy."""
    cores = min(os.cpu_count() or 1, _MOST_CORES)
    # The facets of groups have the most values, so they go first.
    wanted = sorted(sizes.items(), key=lambda pair: "." not in pair[0])
    number = len(wanted) if seconds < _SECONDS_OF_A_QUICK_QUERY else min(cores, len(wanted))
    shares = [dict(wanted[first::number]) for first in range(number)]
    with ThreadPoolExecutor(cores) as pool:
        found = list(pool.map(lambda share: counted(searcher, query, share), shares))
    return {name: values for facets in found for name, values in facets.items()}
