"""The places of a query's hits, within one view of the map.

Each number is counted by the engine, and never summed here: one unit may have several places.
"""

from collections.abc import Iterable, Sequence
from functools import cached_property

from descriptors.visibility import public_descriptors
from holdings.bulk import batches
from search import link_tokens
from search.clauses import AllOf, Clause, Term
from search.clusters import Cluster, clustered
from search.engines.base import Request
from search.grid import WORLD, ZOOMS, Box, Cell, Grid, point_at
from search.layout import DESCRIPTORS, UNITS, cell_field
from search.link_clauses import LinkClauses
from search.place_clauses import places_in, units_in_cells
from search.place_tokens import Place, place_of
from search.queries import UnitQuery
from search.readiness import ready_engine
from search.unit_clauses import UnitClauses

MOST_VALUES = 5000
"""Of places, and of cells, that one request counts. OpenSearch gives no more than 10,000."""
MOST_COUNTED_SINGLY = 500
_MOST_CELLS_ACROSS = 30
_WORLD_IN_FEW_CELLS = Grid(6)
_OUTLYING = 0.04
"""The share of links on each side that the first view may leave out."""


class PlaceSearch:
    def __init__(self, query: UnitQuery, view: Box = WORLD, zoom: int = ZOOMS[-1]) -> None:
        self._engine, self._view = ready_engine(), view
        self._links = LinkClauses(self._engine)
        self._hits = UnitClauses(query, self._links).matching()
        self._grid = Grid.finest(view, _MOST_CELLS_ACROSS, zoom)
        self._cells = list(self._grid.covering(view))

    def count(self) -> int:
        """Of the hits that have a place in the view."""
        return self._counts([self._links.in_box(self._view)])[0]

    @property
    def is_complete(self) -> bool:
        """Whether all places are known, and not only the most frequent."""
        return self._known[1]

    @cached_property
    def places(self) -> list[Place]:
        """Those in the view: the most frequent first, then by name. One that was just withdrawn is gone."""
        found = {place.id: place for place in self._known[0] if self._view.holds(place.point)}
        keys: dict[int, str] = {}
        for batch in batches(found):
            keys.update(public_descriptors().filter(id__in=batch).values_list("id", "sort_key"))
        return sorted((found[id] for id in keys), key=lambda place: (-place.hits, keys[place.id], place.id))

    def clusters(self) -> list[tuple[Cluster, int]]:
        """Each with the number of hits that have a place in its box."""
        counts, places = self._cell_counts(), self._known[0]
        # A cell that has only rare places would not know where its marker belongs.
        if bare := counts.keys() - {self._grid.cell_of(place.point) for place in places}:
            more = self._frequent_places(bare)
            places = places + [place for place in more if self._grid.cell_of(place.point) in bare]
        clusters = clustered(self._grid, counts, places)
        joined = [cluster.cells for cluster in clusters if len(cluster.cells) > 1]
        counted = self._counts([units_in_cells(self._grid, cells) for cells in joined])
        totals = {(cell,): n for cell, n in counts.items()} | dict(zip(joined, counted, strict=True))
        return [(cluster, totals[cluster.cells]) for cluster in clusters]

    def extent(self) -> Box | None:
        """What holds all the places."""
        if self.is_complete:
            return Box.around(place.point for place in self.places) if self.places else None
        grid = _WORLD_IN_FEW_CELLS
        found = dict(self._facet(cell_field(grid.zoom), self._cells))
        return grid.box_around(cell for cell in grid.covering(self._view) if cell.token in found)

    def heartland(self) -> Box | None:
        """The extent without a few far places, which would shrink all the others to one marker."""
        if not self.places:
            return None
        west, east = _trimmed([(place.point.east, place.hits) for place in self.places])
        south, north = _trimmed([(place.point.north, place.hits) for place in self.places])
        return Box(west, south, east, north)

    @cached_property
    def _known(self) -> tuple[list[Place], bool]:
        frequent = self._frequent_places(self._cells)
        if len(frequent) < MOST_VALUES:
            return frequent, True
        # A register of 10,000 places must not crowd the few in this view out with those elsewhere.
        near = places_in(self._grid.box_around(self._cells))
        found = self._engine.search(DESCRIPTORS, Request(near, limit=MOST_COUNTED_SINGLY))
        return (frequent, False) if found.count > len(found.ids) else (self._counted_singly(found.ids), True)

    def _frequent_places(self, cells: Iterable[Cell]) -> list[Place]:
        """Of the hits in these cells. So some lie elsewhere, and the numbers of those are too low."""
        return [place_of(token, hits) for token, hits in self._facet("places", cells)]

    def _counted_singly(self, ids: list[int]) -> list[Place]:
        rows = public_descriptors().filter(id__in=ids).values_list("id", "longitude", "latitude")
        points = {id: point for id, *degrees in rows if (point := point_at(*degrees))}
        counts = self._counts([Term("links", link_tokens.of_descriptor(id)) for id in points])
        places = [Place(id, points[id], hits) for id, hits in zip(points, counts, strict=True) if hits]
        return sorted(places, key=lambda place: -place.hits)

    def _cell_counts(self) -> dict[Cell, int]:
        counts = dict(self._facet(cell_field(self._grid.zoom), self._cells))
        if len(counts) == MOST_VALUES:
            rest = [cell for cell in self._cells if cell.token not in counts]
            counted = self._counts([units_in_cells(self._grid, [cell]) for cell in rest])
            counts.update(zip([cell.token for cell in rest], counted, strict=True))
        return {cell: counts[cell.token] for cell in self._cells if counts.get(cell.token)}

    def _facet(self, field: str, cells: Iterable[Cell]) -> list[tuple[str, int]]:
        there = AllOf(filters=[self._hits, units_in_cells(self._grid, cells)])
        return self._engine.search(UNITS, Request(there, facets={field: MOST_VALUES})).facets[field]

    def _counts(self, clauses: Sequence[Clause]) -> list[int]:
        return self._engine.counts(UNITS, [AllOf(filters=[self._hits, clause]) for clause in clauses])


def _trimmed(weighted: list[tuple[int, int]]) -> tuple[int, int]:
    """The least and the greatest value, but for the outlying ones."""

    def first(ordered: list[tuple[int, int]]) -> int:
        spare = _OUTLYING * sum(weight for _, weight in ordered)
        return next(value for value, weight in ordered if (spare := spare - weight) < 0)

    return first(sorted(weighted)), first(sorted(weighted, reverse=True))
