"""The home page."""

from contextlib import suppress

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render

from portal import listing
from portal.pages.errors import public_page
from portal.pages.timeline import timeline
from search.descriptor_search import find_descriptors
from search.engines.base import Unavailable
from search.queries import DescriptorQuery, UnitQuery, Window
from search.unit_search import branch_counts, count_units, periods_of


@public_page
def home(request: HttpRequest) -> HttpResponse:
    tops = listing.children(None, Window(size=12))
    counts, context = {}, dict[str, object]()
    with suppress(Unavailable):
        everything = UnitQuery()
        counts = branch_counts([unit.id for unit in tops.records])
        context |= {
            "unit_count": count_units(everything),
            "descriptors": find_descriptors(DescriptorQuery(), Window(size=0)),
            "timeline": timeline(periods_of(everything), QueryDict()),
        }
    rows = [(listed, counts.get(listed.unit.id)) for listed in listing.listed_units(tops.records)]
    return render(request, "portal/home.html", context | {"tops": rows, "top_count": tops.count})
