"""The tables, in Markdown, and the list of faults."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from statistics import fmean
from textwrap import shorten

from benchmarks.relevance.records import Record
from benchmarks.relevance.scores import Outcome

FINDING = {"Recall": "recall", "nDCG@10": "ndcg", "False hits": "false_share"}
NOT_FINDING = {"Forbidden units returned": "forbidden_share"}


def table(product: Sequence[Outcome], baseline: Sequence[Outcome], figures: Mapping[str, str]) -> list[str]:
    """A row for each kind. Each figure is a mean over queries, with the baseline's beside it."""
    kinds = defaultdict(list)
    for pair in zip(product, baseline, strict=True):
        kinds[pair[0].case.kind].append(pair)
    head = ["Kind", "Queries", *[label for figure in figures for label in (figure, "FTS5")]]
    rows = [head, ["---"] * len(head)]
    for kind, pairs in kinds.items():
        means = [fmean(getattr(p[side], name) for p in pairs) for name in figures.values() for side in (0, 1)]
        rows.append([kind, str(len(pairs)), *[f"{mean:.3f}" for mean in means]])
    return [f"| {' | '.join(row)} |" for row in rows]


def faults(outcomes: Sequence[Outcome], records: Mapping[int, Record], most: int) -> Iterator[str]:
    for outcome in outcomes:
        case, misses, false_hits = outcome.case, outcome.misses, outcome.false_hits
        if misses or false_hits:
            yield (
                f'{case.kind}, "{case.query}": {len(misses)} missed, '
                f"{len(false_hits)} of {len(outcome.hits)} hits false"
            )
        for fault, ids in (("missed", misses), ("false", false_hits)):
            for id in ids[:most]:
                yield f"    {fault:<6} {shorten(f'{records[id].code} {records[id].title}', 160)}"
