"""An archive as plain values, and what is left of it when some units lose their links."""

import random
from collections import defaultdict
from collections.abc import Collection

from msgspec import Struct

from curation.naming.values import Described, Links, Term

_SEED = 1


class Tie(Struct, array_like=True):
    unit: int
    descriptor: int
    words: str
    """The name that the unit's file gives."""


class Sample(Struct):
    terms: list[Term]
    stand_ins: set[int]
    units: list[Described]
    ties: list[Tie]

    def links(self, unit_ids: Collection[int]) -> Links:
        linked = defaultdict(set)
        for tie in self.ties:
            if tie.unit in unit_ids:
                linked[tie.unit].add(tie.descriptor)
        return {id: frozenset(ids) for id, ids in linked.items()}

    def terms_known_from(self, unit_ids: Collection[int]) -> list[Term]:
        """A stand-in is made of links, so it has only the names that these units give it, or is not there."""
        names = defaultdict(set)
        for tie in self.ties:
            if tie.unit in unit_ids:
                names[tie.descriptor].add(tie.words)
        return [
            term._replace(names=tuple(sorted(names[term.id]))) if term.id in self.stand_ins else term
            for term in self.terms
            if term.id in names or term.id not in self.stand_ins
        ]


def parted(unit_ids: Collection[int], parts: int) -> list[set[int]]:
    """At random, and alike on each run."""
    ids = sorted(unit_ids)
    random.Random(_SEED).shuffle(ids)
    return [set(ids[part::parts]) for part in range(parts)]
