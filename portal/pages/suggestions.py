"""The options that `suggestions.js` shows below a field."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from descriptors import reading
from formats.records import ReferenceKind
from portal.pages.errors import public_page
from search.highlight import marked_at
from search.suggestions import suggest, suggestion_query


@public_page
def options(request: HttpRequest) -> HttpResponse:
    found = suggest(suggestion_query(request.GET))
    broader = reading.referred_to([one.descriptor.id for one in found.descriptors], ReferenceKind.BROADER)
    context = {
        "descriptors": [
            (one, marked_at(one.name, one.places), broader[one.descriptor.id][:1])
            for one in found.descriptors
        ],
        "units": found.units,
        "count": len(found.descriptors) + len(found.units),
    }
    return render(request, "portal/parts/suggestions.html", context)
