"""What a list says about each unit or descriptor, fetched a page at a time. Pages and API share it."""

from collections.abc import Sequence
from dataclasses import dataclass

from descriptors import reading
from descriptors.models import Descriptor, Name
from formats.dates import Span
from formats.records import ReferenceKind
from holdings import tree
from holdings.inheritance import Sourced, dates_of
from holdings.models import Unit
from holdings.visibility import public_units, without_internal
from search.alphabet import Entry
from search.hits import Hits
from search.queries import Window
from search.unit_search import unit_counts


@dataclass(frozen=True, slots=True)
class ListedUnit:
    unit: Unit
    ancestors: list[Unit]

    @property
    def line(self) -> list[Unit]:
        return [*self.ancestors, self.unit]

    @property
    def dates(self) -> Sourced[Span]:
        return dates_of(self.line)


def listed_units(units: Sequence[Unit]) -> list[ListedUnit]:
    ancestors = tree.ancestors_of(units)
    return [ListedUnit(unit, ancestors[unit.id]) for unit in units]


def children(parent_id: int | None, window: Window) -> Hits[Unit]:
    """In the archive plan's order. Without a parent, the top units."""
    units = tree.in_plan_order(public_units(), parent_id)
    count = units.count()
    page = units.defer("kept")[window.offset : window.offset + window.size] if window.offset < count else []
    return Hits(count, list(page), window)


@dataclass(frozen=True, slots=True)
class ListedDescriptor:
    descriptor: Descriptor
    unit_count: int
    other_names: list[Name]
    broader: list[Descriptor]
    see_also: list[Descriptor]

    @property
    def dates(self) -> list[Span]:
        return without_internal(self.descriptor.dates)


def listed_descriptors(
    descriptors: Sequence[Descriptor], counts: dict[int, int] | None = None
) -> list[ListedDescriptor]:
    """With the `counts` of their units at hand, the engine is not asked."""
    ids = [descriptor.id for descriptor in descriptors]
    counts, names = counts or unit_counts(ids), reading.other_names(ids)
    broader, see_also = (
        reading.referred_to(ids, kind) for kind in (ReferenceKind.BROADER, ReferenceKind.SEE_ALSO)
    )
    return [
        ListedDescriptor(d, counts[d.id], names[d.id], broader[d.id], see_also[d.id]) for d in descriptors
    ]


def listed_entries(entries: Sequence[Entry]) -> list[tuple[Entry, ListedDescriptor]]:
    return list(zip(entries, listed_descriptors([entry.descriptor for entry in entries]), strict=True))
