"""The page of a unit."""

from collections import defaultdict

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.vary import vary_on_headers

from descriptors.models import Function
from descriptors.standard import CREATOR
from formats import isad
from formats.elements import Element
from formats.records import Value
from holdings.inheritance import Sourced, reference_code_of
from portal.addresses import origin, public_unit
from portal.details import UnitDetails, unit_details
from portal.pages.errors import public_page
from portal.pages.files import files_context
from portal.pages.plan import branch_context
from portal.pages.rows import Row, Shown, ShownLink, by_area, shown_dates, shown_values
from portal.presentation import presentation
from portal.representations.offers import offers_of
from portal.representations.views import instead_of_page
from portal.viewing.citations import citation
from portal.viewing.elsewhere import external_file
from portal.viewing.hyperlinks import addresses_worth_following
from portal.viewing.neighbours import neighbours_of
from portal.viewing.siblings import siblings_of
from portal.viewing.viewer import viewer_of
from preservation.reading import FilesOfUnit
from search.queries import Window

_LOCATORS = "primary_locator"


@vary_on_headers("Accept")
@public_page
def unit_page(request: HttpRequest, id: int) -> HttpResponse:
    unit = public_unit(id)
    if reply := instead_of_page(request, unit):
        return reply
    details, files = unit_details(unit), FilesOfUnit(unit)
    named = {link.descriptor_id for link in details.links} | {each.id for each in details.creators.values}
    addresses = addresses_worth_following(named, unit)
    links = [ShownLink(link, addresses.get(link.descriptor_id, "")) for link in details.links]

    description = files.beside(details.description)
    locators = [(value, external_file(value)) for value in description.get(_LOCATORS, Sourced([])).values]
    description[_LOCATORS] = Sourced([value for value, external in locators if not external])

    rows = _rows(details, description, addresses, links)
    context = {
        "unit": unit,
        "details": details,
        "areas": by_area(rows, isad.AREAS, isad.area_of),
        "links": [shown for shown in links if not _is_field(shown.link.function)],
        "external_files": [external for _, external in locators if external],
        "viewer": viewer_of(unit, files, request.GET),
        "citation": citation(details.listed, details.creators.values, presentation().name, origin(request)),
        "exports": offers_of(unit),
        "neighbours": neighbours_of(unit, request.GET),
        "earlier": siblings_of(unit, earlier=True),
        "later": siblings_of(unit, earlier=False),
    }
    context |= files_context(files, request.GET) | branch_context(unit, Window(size=25))
    return render(request, "portal/unit.html", context)


def _rows(
    details: UnitDetails,
    description: dict[str, Sourced[Value]],
    addresses: dict[int, str],
    links: list[ShownLink],
) -> list[Row]:
    unit, dates, creators = details.listed.unit, details.listed.dates, details.creators
    element = isad.ELEMENTS
    code = reference_code_of(details.listed.line)
    names = [Shown(creator.label, address=addresses.get(creator.id, "")) for creator in creators.values]
    filled = {
        "reference_code": ([Shown(text) for text in code.values], code.inherited_from),
        "level": ([Shown(unit.level_label)] if unit.level_label else [], None),
        "dates": (shown_dates(dates.values), dates.inherited_from),
        "creator": (names if creators.inherited_from else [], creators.inherited_from),
    }
    for key, sourced in description.items():
        filled[key] = shown_values(element[key], sourced.values), sourced.inherited_from
    rows = [
        Row(
            element[key],
            *filled.get(key, ([], None)),
            aggregated=key == "dates" and dates.aggregated,
            from_below=shown_values(element[key], details.aggregated.get(key, [])),
        )
        for key in element
    ]
    # They follow the creator in the context area, and the standard's own elements in any other.
    fields, place = _link_rows(links), list(element).index("creator") + 1
    beside = [row for row in fields if isad.area_of(row.element) == isad.area_of(element["creator"])]
    return [*rows[:place], *beside, *rows[place:], *(row for row in fields if row not in beside)]


def _link_rows(links: list[ShownLink]) -> list[Row]:
    """One for each function that is shown as a field. The creator's is the first."""
    by_function: dict[Function, list[ShownLink]] = defaultdict(list)
    for shown in links:
        by_function[shown.link.function].append(shown)
    functions = sorted(filter(_is_field, by_function), key=lambda f: (f.key != CREATOR, f.sort_number, f.id))
    return [Row(Element(f.key, f.area, f.label), [], links=by_function[f]) for f in functions]


def _is_field(function: Function) -> bool:
    return function.as_field or function.key == CREATOR
