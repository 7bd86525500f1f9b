"""The page of the map, and what its script fetches for each view."""

from typing import Any

from csp.decorators import csp_update
from django.http import HttpRequest, HttpResponse, HttpResponseBase, JsonResponse, QueryDict
from django.shortcuts import render
from django.template.loader import render_to_string

from portal.map import places
from portal.map.tiles import tile_server
from portal.map.viewpoint import viewpoint
from portal.pages import refinement
from portal.pages.addressing import changed, hidden_inputs, pager
from portal.pages.errors import public_page
from search import parameters
from search.grid import WORLD, ZOOMS, Box
from search.hits import Hits
from search.place_search import PlaceSearch
from search.queries import LinkQuery, UnitQuery
from search.unit_search import count_units

_PLACES_ON_A_PAGE = 50


def map_page(request: HttpRequest) -> HttpResponseBase:
    # Leaflet cancels a tile by giving it an empty picture.
    with_tiles = csp_update({"img-src": [tile_server().origin, "data:"]})
    return with_tiles(_page)(request)


@public_page
def _page(request: HttpRequest) -> HttpResponse:
    query, seen, tiles = parameters.unit_query(request.GET), viewpoint(request.GET), tile_server()
    lists, everywhere = places.HitLists(query, request.GET), PlaceSearch(query)
    drawn = [box for box in query.boxes if box != WORLD]
    options = {"narrower": query.link.narrower, "descendants": query.link.descendants}
    shown = PlaceSearch(query, seen.view) if seen.view else everywhere
    context = _list(shown, seen.view, query, request.GET) | {
        "query": query,
        "total": count_units(query),
        "located": everywhere.count(),
        "all_hits": lists.address(),
        "located_hits": lists.address() if query.boxes else lists.of_box(WORLD),
        "conditions": list(refinement.conditions(request.GET)),
        "options": refinement.link_options(request.GET, options) if query.link != LinkQuery() else [],
        # Other words have other places, so the view does not stay.
        "hidden_inputs": hidden_inputs(request.GET, "q", "view", "zoom"),
        "without_view": changed(request.GET, view="", zoom=""),
        "seen": seen,
        "tiles": tiles,
        "zooms": ZOOMS,
        "start": seen.view or (drawn[-1] if drawn else everywhere.heartland()) or tiles.extent or WORLD,
        "extent": everywhere.extent(),
        "drawn": " ".join(map(str, drawn)),
    }
    return render(request, "portal/map.html", context)


@public_page
def view_of_map(request: HttpRequest) -> HttpResponse:
    query, seen = parameters.unit_query(request.GET), viewpoint(request.GET)
    search = PlaceSearch(query, seen.view or WORLD, seen.zoom or ZOOMS[-1])
    context = _list(search, seen.view, query, request.GET)
    return JsonResponse(
        {
            "markers": list(places.markers(search, places.HitLists(query, request.GET))),
            "list": render_to_string("portal/parts/map_places.html", context, request),
        }
    )


def _list(search: PlaceSearch, view: Box | None, query: UnitQuery, given: QueryDict) -> dict[str, Any]:
    window, lists = parameters.window(given, _PLACES_ON_A_PAGE), places.HitLists(query, given)
    rows = places.rows(search.places[window.offset : window.offset + window.size], lists)
    listed = Hits(len(search.places), [row.descriptor for row in rows], window)
    return {
        "rows": rows,
        "listed": listed,
        "is_complete": search.is_complete,
        "pager": pager(listed, given),
        "in_view": search.count() if view else None,
        "hits_in_view": lists.of_box(view) if view else "",
    }
