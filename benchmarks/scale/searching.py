"""Whole requests for a hit list with all facets, beside PostgreSQL and beside the engine's share of them."""

import json
from collections import defaultdict
from statistics import median
from typing import NamedTuple

from benchmarks.scale.baseline import Baseline
from benchmarks.scale.figures import ms, percentile, print_table, times
from benchmarks.scale.queries import query_mix
from benchmarks.scale.site import Site


class _Timed(NamedTuple):
    request: float
    again: float
    engine: float
    baseline: float
    hits: int
    baseline_hits: int


def measure(site: Site, postgres_url: str, of_each_kind: int) -> None:
    """Either side gets each query in turn, after a round of others has warmed both up."""
    baseline = Baseline(postgres_url, site.shape, site.files)
    queries, by_kind = query_mix(site.shape, of_each_kind + 1), defaultdict(list)
    with site.serving() as client:
        for number, query in enumerate(queries):
            reply = client.ask(address := query.address(client), anew=True)
            again = client.ask(address).seconds
            seconds, baseline_hits = baseline.search(query)
            hits = json.loads(client.ask(address.replace("/search/", "/api/v1/units/")).body)["count"]
            if number >= len(queries) // (of_each_kind + 1):
                by_kind[query.kind].append(
                    _Timed(reply.seconds, again, reply.engine_seconds, seconds, hits, baseline_hits)
                )
    by_kind["all"] = [timed for some in by_kind.values() for timed in some]
    print_table(
        [
            "95th percentile",
            "Median hits",
            "PostgreSQL's",
            "Request",
            "PostgreSQL",
            "Faster",
            "Engine",
            "Beside it",
            "Asked again",
        ],
        [_row(kind, timed) for kind, timed in by_kind.items()],
    )


def _row(kind: str, timed: list[_Timed]) -> list[str]:
    requests, again, engines, baselines, *counts = zip(*timed, strict=True)
    request, engine, baseline = (percentile(seconds, 95) for seconds in (requests, engines, baselines))
    return [
        kind.capitalize(),
        *(f"{median(hits):,.0f}" for hits in counts),
        *(ms(request), ms(baseline), times(baseline / request), ms(engine), times(request / engine)),
        ms(percentile(again, 95)),
    ]
