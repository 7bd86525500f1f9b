"""Two descriptors that are to become one, and what follows from that. Nothing here writes."""

from dataclasses import dataclass
from functools import cached_property

from django.db.models import Q, QuerySet

from curation.bulk.drafts import state_of
from descriptors import hierarchy, stand_ins
from descriptors.models import Descriptor, Identifier, Name, Portrait, Reference, Relation
from descriptors.visibility import open_links
from formats.digest import digest
from formats.records import ReferenceKind
from registers.models import ObjectLink


@dataclass(frozen=True)
class Pair:
    winner: Descriptor
    loser: Descriptor

    @classmethod
    def of(cls, winner: Descriptor, loser: Descriptor) -> "Pair":
        """Turned round if the winner must not stay."""
        return cls(loser, winner) if _rank(loser) > _rank(winner) else cls(winner, loser)

    @property
    def ids(self) -> list[int]:
        return [self.winner.id, self.loser.id]

    @property
    def can_be_turned(self) -> bool:
        return _rank(self.winner) == _rank(self.loser)

    @cached_property
    def takes_only_links(self) -> bool:
        """The loser is a name that only hidden units give. As a variant, it would tell of them."""
        return _is_a_hidden_name(self.loser) and not self.is_withheld

    @cached_property
    def is_withheld(self) -> bool:
        """Whether the result is not publishable, since one of the two has something hidden."""
        return any(not one.public and not _is_a_hidden_name(one) for one in (self.winner, self.loser))

    @property
    def fingerprint(self) -> int:
        """Of all that the archivist decides by."""
        parts = [
            list(model.objects.filter(descriptor_id__in=self.ids).order_by("id").values_list("id", column))
            for model, column in ((Name, "text"), (Identifier, "value"), (Portrait, "sha256"))
        ]
        states = [(one.id, one.public, state_of(one)) for one in (self.winner, self.loser)]
        between = [list(ties.values_list("id", flat=True)) for ties in self.ties_between()]
        return digest((states, parts, between, self.is_withheld))

    def ties_between(self) -> tuple[QuerySet[Reference], QuerySet[Relation]]:
        """They would lead from the result to itself, and so they go."""
        between = Q(descriptor_id__in=self.ids) & (
            Q(target_id__in=self.ids) | Q(target=None, heading__descriptor_id__in=self.ids)
        )
        return Reference.objects.filter(between), Relation.objects.filter(between)

    def in_between(self) -> list[Descriptor]:
        """Those that are narrower than one of the two and broader than the other: a cycle, once merged."""
        ids = set(self.ids)
        graph = hierarchy.walk(ids, ReferenceKind.BROADER, public=False)
        between = [id for id in graph.keys() - ids if hierarchy.reached_from(id, graph) & ids]
        return list(Descriptor.objects.filter(id__in=between).order_by("sort_key"))


def _rank(descriptor: Descriptor) -> tuple[bool, bool]:
    """A record outlives a stand-in, and any stand-in outlives one that only hidden units name."""
    return descriptor.stand_in_key is None, not _is_a_hidden_name(descriptor)


def _is_a_hidden_name(descriptor: Descriptor) -> bool:
    return (
        descriptor.stand_in_key is not None
        and descriptor.publishable
        and not descriptor.public
        and not open_links().filter(descriptor=descriptor).exists()
        and not stand_ins.worked_on([descriptor.id])
        and not ObjectLink.objects.filter(descriptor=descriptor).exists()
    )
