"""All that the public is told about one unit or descriptor. Pages and API share it."""

from dataclasses import dataclass
from datetime import date

from django.utils import timezone

from descriptors import reading
from descriptors.models import Descriptor, Identifier, Link
from formats.records import Description, Value
from holdings.derivation import standing_of
from holdings.inheritance import Sourced, description_of
from holdings.models import Unit
from holdings.visibility import public_description
from portal.listing import ListedDescriptor, ListedUnit, listed_descriptors, listed_units
from search.hits import FacetValue
from search.queries import LinkQuery, UnitQuery, Window
from search.unit_search import find_units


@dataclass(frozen=True, slots=True)
class UnitDetails:
    listed: ListedUnit
    description: dict[str, Sourced[Value]]
    creators: Sourced[Descriptor]
    links: list[Link]
    closure_ends: date | None
    orderable: bool

    @property
    def closed_until(self) -> date | None:
        """A ruling can keep records closed beyond that day, and then it is no promise."""
        return self.closure_ends if self.closure_ends and self.closure_ends >= timezone.localdate() else None


def unit_details(unit: Unit) -> UnitDetails:
    (listed,) = listed_units([unit])
    standing = standing_of(listed.line)
    closure_ends = standing.closure_ends
    if standing.terms.stated_end is None and _counts_from_hidden_date(listed.line):
        closure_ends = None
    return UnitDetails(
        listed,
        description_of(listed.line),
        reading.creators_of(listed.line),
        reading.links_of([unit.id])[unit.id],
        date.fromordinal(closure_ends) if closure_ends else None,
        standing.orderable,
    )


def _counts_from_hidden_date(line: list[Unit]) -> bool:
    """Of a hidden unit below, or an internal one: the end of closure would give it away."""
    dated = [unit for unit in line if unit.end_day]
    # Closure counts from the file, or else from the nearest date.
    sources = [unit for unit in dated if not unit.above_file] + dated[-1:]
    return any(unit.end_day != unit.last_day for unit in sources)


@dataclass(frozen=True, slots=True)
class DescriptorDetails:
    listed: ListedDescriptor
    description: Description
    identifiers: list[Identifier]
    relations: list[reading.Related]
    functions: list[FacetValue]
    first_units: list[Unit]


def descriptor_details(descriptor: Descriptor, units_shown: int = 1) -> DescriptorDetails:
    (listed,) = listed_descriptors([descriptor])
    hits = find_units(UnitQuery(link=LinkQuery((descriptor.id,))), Window(size=units_shown))
    return DescriptorDetails(
        listed,
        public_description(descriptor.description),
        list(descriptor.identifiers.all()),
        reading.relations_of(descriptor),
        hits.facets["function"],
        hits.records,
    )
