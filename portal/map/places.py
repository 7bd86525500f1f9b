"""Places as rows of the list and as markers, each with the hit list that its number opens."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass

from django.http import QueryDict
from django.urls import reverse
from django.utils.translation import gettext, ngettext

from descriptors import reading
from descriptors.models import Descriptor
from descriptors.visibility import public_descriptors
from formats.records import ReferenceKind
from portal.map.viewpoint import PARAMETERS
from portal.pages.addressing import changed
from portal.templatetags.portal import grouped
from search.clusters import Cluster
from search.grid import DEGREE, Box, Point
from search.place_search import PlaceSearch
from search.place_tokens import Place
from search.queries import ANY_LINK, UnitQuery

_NAMED_IN_A_CLUSTER = 5


class HitLists:
    """The addresses of a search with one more condition."""

    def __init__(self, query: UnitQuery, parameters: QueryDict) -> None:
        self._query, self._parameters = query, parameters

    def address(self, **changes: list[str]) -> str:
        return reverse("search") + changed(self._parameters, **dict.fromkeys(PARAMETERS, ""), **changes)

    def of_place(self, id: int) -> str:
        value = f"{id}{ANY_LINK if self._query.link.is_qualified else ''}"
        return self.address(descriptor=list(dict.fromkeys([*self._parameters.getlist("descriptor"), value])))

    def of_box(self, box: Box) -> str:
        """A wider box around it would say nothing more."""
        others = [other for other in self._query.boxes if not other.encloses(box)]
        return self.address(box=list(map(str, [*others, box])))


@dataclass(frozen=True, slots=True)
class Row:
    descriptor: Descriptor
    broader: list[Descriptor]
    """It tells namesakes apart."""
    hits: int
    address: str
    position: list[float]


def rows(places: list[Place], lists: HitLists) -> list[Row]:
    loaded = _loaded([place.id for place in places])
    broader = reading.referred_to(list(loaded), ReferenceKind.BROADER)
    return [
        Row(loaded[id], broader[id][:1], hits, lists.of_place(id), position(point))
        for id, point, hits in places
        if id in loaded
    ]


def markers(search: PlaceSearch, lists: HitLists) -> Iterator[dict[str, object]]:
    """For map.js. Where only the most frequent places are known, each marker is a cluster."""
    clusters = search.clusters()
    loaded = _loaded([place.id for cluster, _ in clusters for place in cluster.places[:_NAMED_IN_A_CLUSTER]])
    for cluster, hits in sorted(clusters, key=lambda pair: -pair[1]):
        named = [place for place in cluster.places[:_NAMED_IN_A_CLUSTER] if place.id in loaded]
        if len(cluster.places) == 1 and not named:  # It was just withdrawn, and the index lags.
            continue
        is_single = search.is_complete and len(cluster.places) == 1
        yield {
            "position": position(cluster.point),
            "box": corners(cluster.box),
            "spread": None if is_single else corners(_spread(cluster, search.is_complete)),
            "title": loaded[named[0].id].label if is_single else _title(cluster, search.is_complete),
            "hits": hits,
            "number": grouped(hits),
            "units": _units(hits),
            "address": lists.of_place(named[0].id) if is_single else lists.of_box(cluster.box),
            "page": loaded[named[0].id].get_absolute_url() if is_single else None,
            "places": [
                {"name": loaded[id].label, "number": grouped(n), "address": lists.of_place(id)}
                for id, _, n in named
            ],
        }


def position(point: Point) -> list[float]:
    """As Leaflet takes it."""
    return [point.north / DEGREE, point.east / DEGREE]


def corners(box: Box) -> list[list[float]]:
    return list(map(position, box.corners))


def _loaded(ids: Collection[int]) -> dict[int, Descriptor]:
    return public_descriptors().defer("description", "kept").in_bulk(ids)


def _spread(cluster: Cluster, is_complete: bool) -> Box:
    return (
        Box.around(place.point for place in cluster.places) if is_complete and cluster.places else cluster.box
    )


def _title(cluster: Cluster, is_complete: bool) -> str:
    if not is_complete:
        return gettext("Places in this area")
    count = len(cluster.places)
    return ngettext("%(number)s place", "%(number)s places", count) % {"number": grouped(count)}


def _units(count: int) -> str:
    return ngettext("%(number)s unit", "%(number)s units", count) % {"number": grouped(count)}
