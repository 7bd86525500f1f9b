"""The page of the map."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from portal.pages import refinement
from portal.pages.errors import public_page
from search import parameters


@public_page
def map_page(request: HttpRequest) -> HttpResponse:
    parameters.unit_query(request.GET)
    return render(request, "portal/map.html", {"conditions": list(refinement.conditions(request.GET))})
