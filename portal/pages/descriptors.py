"""The descriptor search, and the page of a descriptor."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext

from descriptors import reading
from descriptors.visibility import hinting_at_hidden_units, public_resources, public_thesauri
from formats import isaar
from formats.records import ReferenceKind
from portal.addresses import public_descriptor
from portal.details import descriptor_details
from portal.listing import listed_descriptors, listed_units
from portal.pages.addressing import changed, hidden_inputs, pager
from portal.pages.errors import public_page
from portal.pages.refinement import Choice
from portal.pages.rows import Row, by_area, shown_dates, shown_values
from portal.pages.thesauri import branch_context
from search import parameters
from search.descriptor_search import find_descriptors
from search.engines.base import Unavailable
from search.highlight import Highlighter
from search.layout import DESCRIPTOR_ELEMENTS
from search.queries import ALL_FIELDS, LinkQuery, UnitQuery, Window
from search.unit_search import count_units

_MOST_RESOURCES_SHOWN = 200


@public_page
def hit_list(request: HttpRequest) -> HttpResponse:
    context: dict[str, object] = {
        "thesauri": [(thesaurus.key, thesaurus.label) for thesaurus in public_thesauri()],
        "fields": [
            (ALL_FIELDS, gettext("All fields")),
            *[(key, gettext(element.label)) for key, element in DESCRIPTOR_ELEMENTS.items()],
        ],
        "matches": [("begins", gettext("Begins with"))],
        "kinds": [("true", gettext("Authority records only")), ("false", gettext("Other descriptors only"))],
    }
    try:
        query, window = parameters.descriptor_query(request.GET), parameters.window(request.GET, 30)
    except parameters.BadParameter as error:
        return render(request, "portal/descriptors.html", context | {"error": error}, status=400)
    hits = find_descriptors(query, window)
    context |= {
        "hits": hits,
        "rows": listed_descriptors(hits.records),
        "marker": Highlighter(query.text, within_words=True),
        "facets": [
            Choice(facet.label, changed(request.GET, thesaurus=facet.value), count=facet.count)
            for facet in hits.facets["thesaurus"]
        ],
        "pager": pager(hits, request.GET),
        "hidden_inputs": hidden_inputs(
            request.GET, "q", "match", "field", "thesaurus", "from", "to", "authority"
        ),
    }
    return render(request, "portal/descriptors.html", context)


@public_page
def descriptor_page(request: HttpRequest, id: int) -> HttpResponse:
    descriptor = public_descriptor(id)
    details = descriptor_details(descriptor, units_shown=10)
    rows = [
        Row(element, shown_values(element, details.description.get(key, [])))
        if key != "dates"
        else Row(element, shown_dates(details.listed.dates))
        for key, element in isaar.ELEMENTS.items()
    ]
    untied = public_resources().filter(descriptor=descriptor, link=None).select_related("function")
    resources = list(untied[:_MOST_RESOURCES_SHOWN])
    hinting = hinting_at_hidden_units(resources)
    *described, control = isaar.AREAS.items()
    context = {
        "descriptor": descriptor,
        "details": details,
        "line": reading.line_above(descriptor),
        "described": by_area(rows, dict(described), isaar.area_of),
        "control": by_area(rows, dict([control]), isaar.area_of),
        "units": listed_units(details.first_units),
        "resources": [resource for resource in resources if resource.id not in hinting],
        "resources_left_out": max(untied.count() - _MOST_RESOURCES_SHOWN, 0),
    }
    try:
        context |= branch_context(descriptor.thesaurus, descriptor, Window(size=25))
        context["wider"] = _wider_searches(id, details.listed.unit_count)
    except Unavailable:
        narrower = reading.referred_to([id], ReferenceKind.NARROWER)[id]
        context |= {"thesaurus": descriptor.thesaurus, "narrower": narrower}
    return render(request, "portal/descriptor.html", context)


def _wider_searches(id: int, own_count: int) -> list[tuple[str, str, int]]:
    """Label, option and number of hits, for each option that finds more."""
    searches = [
        (gettext("With narrower descriptors"), "narrower", LinkQuery((id,), narrower=True)),
        (gettext("With the units below them"), "descendants", LinkQuery((id,), descendants=True)),
    ]
    counted = [(label, option, count_units(UnitQuery(link=link))) for label, option, link in searches]
    return [search for search in counted if search[2] > own_count]
