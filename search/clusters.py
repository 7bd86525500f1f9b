"""Places gathered so that their markers do not cover each other.

A cluster is a rectangle of cells, and no two overlap. So the parameter `box` can ask for just its units.
"""

import math
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from search.grid import DEGREE, Box, Cell, Grid, Point
from search.place_tokens import Place

LEAST_PIXELS_APART = 42
_MAPS_END = 85
"""The latitude."""


@dataclass(frozen=True)
class Cluster:
    grid: Grid
    cells: tuple[Cell, ...]
    """Those with hits."""
    places: tuple[Place, ...]
    """The most frequent first. Of very many, only some are known."""

    @cached_property
    def box(self) -> Box:
        return self.grid.box_around(self.cells)

    @cached_property
    def point(self) -> Point:
        """Where its hits have their centre."""
        if not (total := sum(place.hits for place in self.places)):
            return self.box.middle
        east = sum(place.point.east * place.hits for place in self.places)
        north = sum(place.point.north * place.hits for place in self.places)
        return Point(east // total, north // total)

    @cached_property
    def pixel(self) -> tuple[float, float]:
        """In the Mercator projection of web maps."""
        latitude = math.radians(max(-_MAPS_END, min(self.point.north / DEGREE, _MAPS_END)))
        scale = 256 * 2**self.grid.zoom / math.tau
        return scale * math.radians(self.point.east / DEGREE), scale * math.asinh(math.tan(latitude))

    def collides_with(self, other: "Cluster") -> bool:
        return math.dist(self.pixel, other.pixel) < LEAST_PIXELS_APART or self.box.meets(other.box)

    def joined(self, other: "Cluster") -> "Cluster":
        places = sorted(self.places + other.places, key=lambda place: -place.hits)
        return Cluster(self.grid, self.cells + other.cells, tuple(places))


def clustered(grid: Grid, cells: Iterable[Cell], places: Iterable[Place]) -> list[Cluster]:
    """One for each of the cells, unless it has to join a neighbour. Places in other cells are left out."""
    by_cell = defaultdict(list)
    for place in places:
        by_cell[grid.cell_of(place.point)].append(place)
    settled: list[Cluster] = []
    for cell in sorted(cells):
        cluster = Cluster(grid, (cell,), tuple(by_cell[cell]))
        while other := next(filter(cluster.collides_with, reversed(settled)), None):
            settled.remove(other)
            cluster = other.joined(cluster)
        settled.append(cluster)
    return settled
