"""Which descriptors must not be proposed for a unit again.

A record that one import removes and a later one brings back has a new id. So a rejection that has lost its
unit or descriptor holds for any that is called alike.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable

from curation.models import Decision
from curation.naming.values import Term
from formats.digest import digest
from formats.text import name_key
from holdings.models import Unit


def unit_mark(reference_code: str, title: str) -> int:
    return digest((reference_code, title))


def descriptor_mark(kind: str, name: str) -> int:
    return digest((str(kind), name_key(name)))


class Refusals:
    def __init__(self, terms: Iterable[Term]) -> None:
        orphans = Decision.objects.filter(descriptor=None, accepted=False)
        wanted = set(orphans.values_list("descriptor_mark", flat=True))
        self._called_alike = defaultdict(set)
        for term in terms if wanted else ():
            for mark in wanted.intersection(descriptor_mark(term.kind, name) for name in term.names):
                self._called_alike[mark].add(term.id)

    def of(self, unit_ids: Collection[int]) -> dict[int, set[int]]:
        """The ids of the descriptors, by unit."""
        marked = defaultdict(list)
        for id, code, title in Unit.objects.filter(id__in=unit_ids).values_list(
            "id", "reference_code", "title"
        ):
            marked[unit_mark(code, title)].append(id)
        own = Decision.objects.filter(unit_id__in=unit_ids)
        orphans = Decision.objects.filter(unit=None, accepted=False, unit_mark__in=list(marked))
        refused = defaultdict[int, set[int]](set)
        for decision in [*own, *orphans]:
            ids = {decision.descriptor_id} if decision.descriptor_id else self._heirs(decision)
            for unit_id in [decision.unit_id] if decision.unit_id else marked[decision.unit_mark]:
                refused[unit_id] |= ids
        return dict(refused)

    def _heirs(self, decision: Decision) -> set[int]:
        return set() if decision.accepted else self._called_alike[decision.descriptor_mark]
