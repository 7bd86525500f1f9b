"""Gathers what the page of a descriptor shows."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.vary import vary_on_headers

from descriptors import reading
from descriptors.models import Descriptor, Portrait, ResourceRelation
from descriptors.visibility import hinting_at_hidden_units, public_resources
from formats import isaar
from formats.elements import Element
from formats.records import NameForm, ReferenceKind
from portal.addresses import public_descriptor
from portal.descriptor_page import in_holdings
from portal.descriptor_page.external_links import in_order, link_in, link_of
from portal.descriptor_page.figures import figures_of
from portal.descriptor_page.own_rows import own_rows
from portal.descriptor_page.relation_list import by_role
from portal.details import DescriptorDetails, descriptor_details
from portal.listing import listed_units
from portal.pages.errors import public_page
from portal.pages.objects import objects_context
from portal.pages.rows import Row, by_area, shown_dates, shown_values
from portal.pages.thesauri import branch_context
from portal.representations.offers import offers_of
from portal.representations.views import instead_of_page
from search.engines.base import Unavailable
from search.queries import Window

_MOST_RESOURCES_SHOWN = 200


@vary_on_headers("Accept")
@public_page
def descriptor_page(request: HttpRequest, id: int) -> HttpResponse:
    descriptor = public_descriptor(id)
    if reply := instead_of_page(request, descriptor):
        return reply
    details = descriptor_details(descriptor, units_shown=10)
    names = details.listed.other_names
    context = {
        "descriptor": descriptor,
        "details": details,
        "line": reading.line_above(descriptor),
        "portrait": Portrait.objects.defer("image").filter(descriptor=descriptor).first(),
        "is_on_map": descriptor.latitude is not None and descriptor.longitude is not None,
        "variants": [name for name in names if name.form == NameForm.VARIANT],
        "other_forms": [name for name in names if name.form != NameForm.VARIANT],
        "roles": by_role(details.relations),
        "figures": figures_of(descriptor, details.relations),
        "units": listed_units(details.first_units),
        "periods": in_holdings.periods(details.timeline, details.facets.get("period", [])),
        "companions": in_holdings.companions(id, details.facets.get("descriptor", [])),
        "exports": offers_of(descriptor),
        **objects_context(descriptor, Window(size=25)),
        **elsewhere(descriptor, details),
        **_areas(details),
    }
    try:
        context |= branch_context(descriptor.thesaurus, descriptor, Window(size=25))
        context["wider"] = in_holdings.wider_searches(id, details.listed.unit_count)
    except Unavailable:
        narrower = reading.referred_to([id], ReferenceKind.NARROWER)[id]
        context |= {"thesaurus": descriptor.thesaurus, "narrower": narrower}
    return render(request, "portal/descriptor.html", context)


def _areas(details: DescriptorDetails) -> dict[str, object]:
    # Those that lead somewhere are among the external links.
    unlinked = [value for value in details.description.get("external_links", []) if not link_in(value)]
    description = details.description | {"external_links": unlinked}
    rows = [
        Row(element, shown_values(element, description.get(key, [])))
        if key != "dates"
        else Row(element, shown_dates(details.listed.dates))
        for key, element in isaar.ELEMENTS.items()
    ] + own_rows(details)
    *described, control = isaar.AREAS.items()
    return {
        "described": by_area(rows, dict(described), _area_of),
        "control": by_area(rows, dict([control]), _area_of),
    }


def _area_of(element: Element) -> str:
    """A reader looks for the sources below the history, not among the notes on the record's upkeep."""
    return isaar.area_of(isaar.ELEMENTS["history"] if element.key == "sources" else element)


def elsewhere(descriptor: Descriptor, details: DescriptorDetails) -> dict[str, Any]:
    """The external links, and the identifiers and records that are not among them."""
    resources, left_out = _untied_resources(descriptor)
    identified = [
        (identifier, link_of(identifier.value, identifier.scheme)) for identifier in details.identifiers
    ]
    links = [link for _, link in identified]
    links += [link_in(value) for value in details.description.get("external_links", [])]
    links += [link_of(r.identifier) for r in details.relations if r.role.key == "same-as" and r.identifier]
    links += [link for r in resources if (link := link_of(r.identifier, text=r.text)) and link.site]
    return {
        "external_links": in_order([link for link in links if link]),
        "identifiers": [identifier for identifier, link in identified if not link],
        "resources": resources,
        "resources_left_out": left_out,
    }


def _untied_resources(descriptor: Descriptor) -> tuple[list[ResourceRelation], int]:
    """With the number of those beyond the limit."""
    untied = public_resources().filter(descriptor=descriptor, link=None).select_related("function")
    resources = list(untied[:_MOST_RESOURCES_SHOWN])
    hinting = hinting_at_hidden_units(resources)
    left_out = max(untied.count() - _MOST_RESOURCES_SHOWN, 0)
    return [resource for resource in resources if resource.id not in hinting], left_out
