"""The page of a unit."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from formats import isad
from portal.addresses import public_unit
from portal.details import UnitDetails, unit_details
from portal.pages.errors import public_page
from portal.pages.plan import branch_context
from portal.pages.rows import Row, Shown, by_area, shown_dates, shown_values
from search.queries import Window


@public_page
def unit_page(request: HttpRequest, id: int) -> HttpResponse:
    unit = public_unit(id)
    details = unit_details(unit)
    context = {"unit": unit, "details": details, "areas": by_area(_rows(details), isad.AREAS, isad.area_of)}
    return render(request, "portal/unit.html", context | branch_context(unit, Window(size=25)))


def _rows(details: UnitDetails) -> list[Row]:
    unit, dates, creators = details.listed.unit, details.listed.dates, details.creators
    element = isad.ELEMENTS
    rows = {
        key: Row(element[key], [Shown(text)] if text else [])
        for key, text in (("reference_code", unit.reference_code), ("level", unit.level_label))
    }
    rows["dates"] = Row(element["dates"], shown_dates(dates.values), dates.inherited_from, dates.aggregated)
    names = [Shown(creator.name, address=creator.get_absolute_url()) for creator in creators.values]
    rows["creator"] = Row(element["creator"], names, creators.inherited_from)
    for key, sourced in details.description.items():
        rows[key] = Row(element[key], shown_values(element[key], sourced.values), sourced.inherited_from)
    return [rows[key] for key in element if key in rows]
