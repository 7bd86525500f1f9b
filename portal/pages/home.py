"""The home page."""

from contextlib import suppress

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from portal import listing
from portal.pages.errors import public_page
from search.descriptor_search import find_descriptors
from search.engines.base import Unavailable
from search.queries import DescriptorQuery, UnitQuery, Window
from search.unit_search import count_units


@public_page
def home(request: HttpRequest) -> HttpResponse:
    tops = listing.children(None, Window(size=8))
    context: dict[str, object] = {"tops": listing.listed_units(tops.records), "top_count": tops.count}
    with suppress(Unavailable):
        context |= {
            "unit_count": count_units(UnitQuery()),
            "descriptors": find_descriptors(DescriptorQuery(), Window(size=0)),
        }
    return render(request, "portal/home.html", context)
