"""Run a query, for units or for authority records."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace

from formats.cql.diagnostics import Diagnostic
from formats.cql.tree import Boolean, Node, Query, Search
from search.clauses import MOST_LEADING_WILDCARDS, AllOf, AnyOf, Clause, Fixed
from search.cql.conditions import Condition, condition_of
from search.cql.descriptors import Authorities
from search.cql.sorting import order_of
from search.cql.units import Units
from search.engines.base import Engine, Request, Result
from search.layout import Layout
from search.readiness import ready_engine

_MOST_CLAUSES = 1000
"""OpenSearch takes 1,024."""
_DEEP = 1000
_LEADING_MASK = re.compile(r"(?<![\w*?\\])[*?]+(?=\w)")


@dataclass(frozen=True, slots=True)
class Found:
    count: int
    scores: dict[int, float]
    """By id, in the order of the hits. The best match has 1, and so has every hit that nothing ranks."""


def find(query: Query, offset: int, limit: int, authorities: bool = False) -> Found:
    """Raises `Diagnostic` and `Unavailable`. The caller checks that the hits are still public."""
    if _leading_masks(query.root) > MOST_LEADING_WILDCARDS:
        raise Diagnostic(30, MOST_LEADING_WILDCARDS)
    engine = ready_engine()
    records = Authorities() if authorities else Units(engine)
    sort, descending = order_of(query.sort, records.sorts) if query.sort else (records.order, False)
    wanted: list[Condition] = []
    clause = AllOf(filters=[_clause(query.root, records, wanted), records.among])
    if _size(clause) > _MOST_CLAUSES:
        raise Diagnostic(38, "The query has too many words and clauses")
    ranked = replace(clause, optional=[] if query.sort or not limit else records.scores(wanted))
    if not ranked.optional or _size(ranked) > _MOST_CLAUSES:
        result = _page(engine, records.layout, Request(clause, sort, offset, limit, descending=descending))
        return Found(result.count, dict.fromkeys(result.ids, 1.0))
    result = _page(engine, records.layout, Request(ranked, None, offset, limit))
    first = engine.search(records.layout, Request(ranked, limit=1)) if offset and result.ids else result
    best = max(first.scores + result.scores, default=0.0)
    scores = [score / best if best else 1.0 for score in result.scores]
    return Found(result.count, dict(zip(result.ids, scores, strict=True)))


def _clause(node: Node, records: Units | Authorities, wanted: list[Condition]) -> Clause:
    """It adds to `wanted` the conditions that a hit may meet."""
    if isinstance(node, Search):
        wanted.append(condition_of(node))
        return records.clause(wanted[-1])
    if node.operator == "prox":
        raise Diagnostic(39, node.operator)
    if node.modifiers:
        raise Diagnostic(46, node.modifiers[0].name)
    if node.operator == "not":
        return AllOf(
            filters=[_clause(node.left, records, wanted)], excluded=[_clause(node.right, records, [])]
        )
    parts = [_clause(part, records, wanted) for part in _operands(node, node.operator)]
    return AnyOf(parts) if node.operator == "or" else AllOf(filters=parts)


def _operands(node: Node, operator: str) -> Iterator[Node]:
    if isinstance(node, Boolean) and node.operator == operator and not node.modifiers:
        yield from _operands(node.left, operator)
        yield from _operands(node.right, operator)
    else:
        yield node


def _leading_masks(node: Node) -> int:
    if isinstance(node, Boolean):
        return _leading_masks(node.left) + _leading_masks(node.right)
    return len(_LEADING_MASK.findall(node.term))


def _size(clause: Clause) -> int:
    match clause:
        case AllOf(scored, filters, excluded, optional):
            return sum(map(_size, [*scored, *filters, *excluded, *optional])) or 1
        case AnyOf(clauses):
            return sum(map(_size, clauses)) or 1
        case Fixed(inner):
            return _size(inner)
    return 1


def _page(engine: Engine, layout: Layout, request: Request) -> Result:
    """Engines reach a deep page quickly only in ascending order, and pass every hit to one beyond the end."""
    if request.offset <= _DEEP:
        return engine.search(layout, request)
    whole = engine.search(layout, Request(request.clause))
    limit = min(request.limit, whole.count - request.offset)
    if limit <= 0:
        return whole
    if not request.descending:
        return engine.search(layout, request)
    mirrored = replace(request, offset=whole.count - request.offset - limit, limit=limit, descending=False)
    return replace(whole, ids=engine.search(layout, mirrored).ids[::-1])
