"""A search's hits in space and time, and the archive itself."""

from msgspec import Struct, to_builtins
from rest_framework.request import Request
from rest_framework.response import Response

from descriptors.visibility import public_descriptors
from portal.addresses import origin
from portal.api.base import ApiView
from portal.api.envelopes import Facet, Page, page_of
from portal.api.openapi import parameters as takes
from portal.api.openapi.operations import operation
from portal.api.paging import paged, whole_list
from portal.api.shapes import Named
from portal.map.places import position
from portal.map.viewpoint import viewpoint
from portal.presentation import presentation
from search import parameters
from search.clusters import Cluster as Gathered
from search.grid import WORLD, ZOOMS
from search.place_search import PlaceSearch
from search.place_tokens import Place
from search.unit_search import periods_of


class Point(Struct):
    latitude: float
    longitude: float
    unit_count: int


class LocatedPlace(Point):
    descriptor: Named


class PlacePage(Page):
    results: list[LocatedPlace]
    complete: bool


class Cluster(Point):
    box: str


class Archive(Struct):
    name: str
    welcome: str
    about: str
    visiting: str
    legal: str
    address: str
    email: str
    phone: str
    website: str
    logo: str | None


class Places(ApiView):
    @operation(
        "list_places", "The places of a search's hits, the most frequent first", PlacePage, takes.PLACES
    )
    def get(self, request: Request) -> Response:
        search = _search(request)
        response = paged(request, search.places, _located)
        response.data["complete"] = search.is_complete
        return response


class Clusters(ApiView):
    @operation("list_clusters", "Those places, gathered as on the map", page_of(Cluster), takes.CLUSTERS)
    def get(self, request: Request) -> Response:
        search = _search(request)
        present = {place.id for place in search.places}
        clusters = [
            Cluster(*_degrees(cluster), hits, str(cluster.box))
            for cluster, hits in search.clusters()
            if not search.is_complete or any(place.id in present for place in cluster.places)
        ]
        return whole_list(request, sorted(clusters, key=lambda cluster: (-cluster.unit_count, cluster.box)))


class Timeline(ApiView):
    @operation(
        "list_periods", "A search's hits by period", page_of(Facet), [*takes.UNIT_CONDITIONS, *takes.PAGE]
    )
    def get(self, request: Request) -> Response:
        periods = periods_of(parameters.unit_query(request.query_params))
        return whole_list(request, [{"value": p.value, "label": p.label, "count": p.count} for p in periods])


class About(ApiView):
    @operation("get_archive", "The archive's name, contact and texts", Archive)
    def get(self, request: Request) -> Response:
        shown = presentation()
        texts, profile = (shown.name, shown.welcome, shown.about, shown.visiting, shown.legal), shown.profile
        contact = profile.address, profile.email, profile.phone, profile.website
        logo = origin(request) + shown.logo_address if shown.logo_address else None
        return Response(to_builtins(Archive(*texts, *contact, logo)))


def _search(request: Request) -> PlaceSearch:
    query, seen = parameters.unit_query(request.query_params), viewpoint(request.query_params)
    return PlaceSearch(query, seen.view or WORLD, seen.zoom or ZOOMS[-1])


def _located(places: list[Place]) -> list[LocatedPlace]:
    loaded = public_descriptors().only("name").in_bulk([place.id for place in places])
    return [LocatedPlace(*_degrees(p), p.hits, Named.of(loaded[p.id])) for p in places if p.id in loaded]


def _degrees(located: Place | Gathered) -> tuple[float, float]:
    latitude, longitude = position(located.point)
    return latitude, longitude
