"""What tells a descriptor from its namesakes, for staff."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import Count, QuerySet

from descriptors import hierarchy
from descriptors.models import Descriptor, Link
from formats.records import ReferenceKind

_MOST_LEVELS = 12


@dataclass(frozen=True, slots=True)
class Distinguished:
    descriptor: Descriptor
    above: list[str]
    """The names on one way from the top of the thesaurus down to its broader descriptor."""
    link_count: int

    @property
    def place(self) -> str:
        return "\\".join([self.descriptor.thesaurus.label, *self.above])

    @property
    def id_name(self) -> str:
        r"""As scopeArchiv has it: "maison rurale (Matières\M)"."""
        return f"{self.descriptor.name} ({self.place})"

    @property
    def dates(self) -> str:
        return "; ".join(span.label for span in self.descriptor.dates)


def listed() -> QuerySet[Descriptor]:
    """All descriptors, with what a list needs of them."""
    return Descriptor.objects.select_related("thesaurus").defer("description", "kept")


def distinguished(descriptors: Sequence[Descriptor], public: bool = False) -> list[Distinguished]:
    """Of one page of `listed` descriptors. With `public`, a hidden descriptor ends the way up."""
    ids = [descriptor.id for descriptor in descriptors]
    links = Link.objects.filter(descriptor_id__in=ids).values_list("descriptor_id")
    counts: dict[int, int] = dict(links.annotate(count=Count("*")))
    graph = hierarchy.walk(ids, ReferenceKind.BROADER, public)
    broader = Descriptor.objects.only("name", "sort_key").in_bulk(set().union(*graph.values()))

    def above(id: int) -> list[str]:
        names: list[str] = []
        while len(names) < _MOST_LEVELS and (others := graph[id] & broader.keys()):
            id = min(others, key=lambda other: (broader[other].sort_key, other))
            names.insert(0, broader[id].name)
        return names

    return [Distinguished(one, above(one.id), counts.get(one.id, 0)) for one in descriptors]
