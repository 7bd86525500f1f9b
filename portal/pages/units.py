"""The page of a unit."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from formats import isad
from holdings.inheritance import reference_code_of
from portal.addresses import public_unit
from portal.details import UnitDetails, unit_details
from portal.pages.errors import public_page
from portal.pages.files import files_context
from portal.pages.plan import branch_context
from portal.pages.rows import Row, Shown, by_area, shown_dates, shown_values
from preservation.reading import FilesOfUnit
from search.queries import Window


@public_page
def unit_page(request: HttpRequest, id: int) -> HttpResponse:
    unit = public_unit(id)
    details, files = unit_details(unit), FilesOfUnit(unit)
    areas = by_area(_rows(details, files), isad.AREAS, isad.area_of)
    context = {"unit": unit, "details": details, "areas": areas} | files_context(files, request.GET)
    return render(request, "portal/unit.html", context | branch_context(unit, Window(size=25)))


def _rows(details: UnitDetails, files: FilesOfUnit) -> list[Row]:
    unit, dates, creators = details.listed.unit, details.listed.dates, details.creators
    element = isad.ELEMENTS
    code = reference_code_of(details.listed.line)
    names = [Shown(creator.name, address=creator.get_absolute_url()) for creator in creators.values]
    rows = {
        "reference_code": ([Shown(text) for text in code.values], code.inherited_from),
        "level": ([Shown(unit.level_label)] if unit.level_label else [], None),
        "dates": (shown_dates(dates.values), dates.inherited_from),
        "creator": (names, creators.inherited_from),
    }
    for key, sourced in files.beside(details.description).items():
        rows[key] = shown_values(element[key], sourced.values), sourced.inherited_from
    return [
        Row(
            element[key],
            *rows.get(key, ([], None)),
            aggregated=key == "dates" and dates.aggregated,
            from_below=shown_values(element[key], details.aggregated.get(key, [])),
        )
        for key in element
    ]
