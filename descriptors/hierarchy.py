"""Broader and narrower descriptors. A descriptor may have several broader ones, but never itself."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from django.db.models import Q

from descriptors.models import Reference
from formats.records import ReferenceKind
from holdings import outbox
from holdings.bulk import batches

_BROADER, _NARROWER = ReferenceKind.BROADER, ReferenceKind.NARROWER
CONVERSE = {_BROADER: _NARROWER, _NARROWER: _BROADER, ReferenceKind.SEE_ALSO: ReferenceKind.SEE_ALSO}

Graph = dict[int, set[int]]


def neighbours(ids: Iterable[int], kind: ReferenceKind, public: bool = True) -> Graph:
    """For each descriptor that has any: its broader, narrower or see-also ones, whichever side said so."""
    found: Graph = defaultdict(set)
    for batch in batches(ids):
        for near, far, stated in (("descriptor", "target", kind), ("target", "descriptor", CONVERSE[kind])):
            conditions: dict[str, object] = {f"{near}_id__in": batch, "kind": stated}
            if public:
                conditions[f"{far}__public"] = True
            references = Reference.objects.filter(**conditions).order_by()
            for id, other in references.values_list(f"{near}_id", f"{far}_id"):
                if other and other != id:
                    found[id].add(other)
    return dict(found)


def walk(ids: Iterable[int], kind: ReferenceKind, public: bool = True) -> Graph:
    """As `neighbours`, for these descriptors and all that they lead to. A hidden one ends the way."""
    graph: Graph = {}
    frontier = set(ids)
    while frontier:
        step = neighbours(frontier, kind, public)
        graph |= {id: step.get(id, set()) for id in frontier}
        frontier = {other for others in step.values() for other in others if other not in graph}
    return graph


def reached_from(id: int, graph: Mapping[int, Collection[int]]) -> set[int]:
    reached: set[int] = set()
    waiting = [id]
    while waiting:
        for other in graph.get(waiting.pop(), ()):
            if other not in reached:
                reached.add(other)
                waiting.append(other)
    return reached


def ends(reference: Reference) -> tuple[int, int] | None:
    """The narrower and the broader descriptor, if it is a tied reference of the hierarchy."""
    if reference.kind == ReferenceKind.SEE_ALSO or not (reference.target_id and reference.descriptor_id):
        return None
    pair = reference.descriptor_id, reference.target_id
    return pair if reference.kind == _BROADER else (pair[1], pair[0])


def closes_cycle(narrower_id: int, broader_id: int) -> bool:
    return narrower_id in walk([broader_id], _BROADER, public=False)


def would_cycle(id: int | None, broader: set[int], narrower: set[int]) -> bool:
    """If these were all its broader and narrower descriptors. It has no id while it is new."""
    graph = {other: above - {id} for other, above in walk(broader, _BROADER, public=False).items()}
    above = broader.union(*[reached_from(other, graph) for other in broader])
    return id in broader | narrower or not above.isdisjoint(narrower)


def note_change(references: Iterable[Reference]) -> None:
    """Tell the index that these references are coming or going."""
    outbox.note(outbox.Changed.DESCRIPTOR_IN_USE, {pair[0] for pair in map(ends, references) if pair})


def open_cycles(reference_ids: Iterable[int]) -> list[Reference]:
    """Untie those of these newly tied references that close a cycle, and return them."""
    new: dict[tuple[int, int], Reference] = {}
    for batch in batches(sorted(reference_ids)):
        new |= {pair: ref for ref in Reference.objects.filter(id__in=batch) if (pair := ends(ref))}
    refused = [pair for pair in new if pair[0] == pair[1]]
    graph = walk({narrower for narrower, _ in new}, _BROADER, public=False)
    while cycle := _a_cycle(graph):
        steps = [(narrower, broader) for broader, narrower in pairwise(cycle)]
        narrower, broader = max(steps, key=lambda pair: new[pair].id if pair in new else 0)
        graph[narrower].remove(broader)
        refused.append((narrower, broader))
    for narrower, broader in refused:
        Reference.objects.filter(
            Q(descriptor_id=narrower, kind=_BROADER, target_id=broader)
            | Q(descriptor_id=broader, kind=_NARROWER, target_id=narrower)
        ).update(target=None, withheld=True)
    return [new[pair] for pair in refused if pair in new]


def follow_opened() -> None:
    """After references went: tie those that `open_cycles` left open, where the cycle is gone."""
    opened = Reference.objects.filter(target=None, heading__descriptor__isnull=False)
    for reference in opened.select_related("heading"):
        reference.target_id = reference.heading.descriptor_id if reference.heading else None
        if (pair := ends(reference)) and not closes_cycle(*pair):
            Reference.objects.filter(id=reference.id).update(target_id=reference.target_id)
            note_change([reference])


def _a_cycle(graph: Graph) -> list[int]:
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        return list(error.args[1])
    return []
