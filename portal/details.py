"""All that the public is told about one unit or descriptor. Pages and API share it."""

from dataclasses import dataclass, field
from datetime import date

from django.db.models import Count, F
from django.db.models.lookups import Exact

from descriptors import reading
from descriptors.models import Descriptor, Function, Identifier, Link
from descriptors.own_fields import shown_description, with_fields
from descriptors.visibility import public_links
from formats.records import Description, Value
from holdings.aggregates import aggregated
from holdings.inheritance import Sourced, description_of
from holdings.models import Unit
from portal.listing import ListedDescriptor, ListedUnit, listed_descriptors, listed_units
from portal.opening import Opening, opening_of, openings_below
from search.engines.base import Unavailable
from search.hits import FacetValue, Hits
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
    closed_until: date | None = None
    aggregated: dict[str, list[Value]] = field(default_factory=dict)
    openings_below: tuple[Opening, Opening] | None = None

    @property
    def opening(self) -> Opening:
        """Of the unit's own records."""
        return Opening(self.orderable, self.closure_ends, self.closed_until)


def unit_details(unit: Unit) -> UnitDetails:
    (listed,) = listed_units([unit])
    opening = opening_of(listed.line)
    return UnitDetails(
        listed,
        description_of(listed.line),
        reading.creators_of(listed.line),
        reading.links_of([unit.id])[unit.id],
        opening.closure_ends,
        opening.orderable,
        opening.closed_until,
        aggregated(listed.line),
        openings_below(unit),
    )


@dataclass(frozen=True, slots=True)
class DescriptorDetails:
    listed: ListedDescriptor
    description: Description
    identifiers: list[Identifier]
    relations: list[reading.Related]
    functions: list[FacetValue]
    first_units: list[Unit]
    facets: dict[str, list[FacetValue]] = field(default_factory=dict)
    timeline: list[FacetValue] = field(default_factory=list)


def descriptor_details(descriptor: Descriptor, units_shown: int = 0) -> DescriptorDetails:
    with_fields([descriptor])
    window = Window(size=units_shown)
    try:
        hits = find_units(UnitQuery(link=LinkQuery((descriptor.id,))), window)
    except Unavailable:
        hits = _linked_in_database(descriptor, window)
    (listed,) = listed_descriptors([descriptor], {descriptor.id: hits.count})
    return DescriptorDetails(
        listed,
        shown_description(descriptor),
        list(descriptor.identifiers.all()),
        reading.relations_of(descriptor),
        hits.facets["function"],
        hits.records,
        hits.facets,
        hits.timeline,
    )


def _linked_in_database(descriptor: Descriptor, window: Window) -> Hits[Unit]:
    """The engine's answer, more slowly, so that the page opens while the engine is down."""
    links = public_links().filter(descriptor=descriptor)
    counts = dict(links.values_list("function_id").annotate(Count("unit_id", distinct=True)))
    functions = [FacetValue(f.key, f.label, counts[f.id]) for f in Function.objects.filter(id__in=counts)]
    units = Unit.objects.filter(id__in=links.values("unit_id"))
    first = units.order_by(Exact(F("reference_key"), ""), "reference_key", "id")[: window.size]
    return Hits(units.count(), list(first), window, {"function": functions})
