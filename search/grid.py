"""Points, boxes, and the grid of cells that the index keeps them in.

All are whole millionths of a degree in WGS 84, about a hand's width. So an address can name a cell exactly,
and no place falls between two cells.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import product
from typing import NamedTuple, Self

DEGREE = 1_000_000
ZOOMS = range(1, 19)
"""Those of web maps. Each has its own grid, whose cells are some 70 pixels wide at that zoom."""


class Point(NamedTuple):
    east: int
    north: int


def point_at(longitude: float | None, latitude: float | None) -> Point | None:
    if longitude is None or latitude is None or not (abs(longitude) <= 180 and abs(latitude) <= 90):
        return None
    return Point(round(longitude * DEGREE), round(latitude * DEGREE))


@dataclass(frozen=True, slots=True)
class Box:
    """Its edges belong to it."""

    west: int
    south: int
    east: int
    north: int

    @classmethod
    def around(cls, points: Iterable[Point]) -> Self:
        easts, norths = zip(*points, strict=True)
        return cls(min(easts), min(norths), max(easts), max(norths))

    def __str__(self) -> str:
        """As the parameter `box`."""
        edges = (self.west, self.south, self.east, self.north)
        return ",".join(f"{Decimal(edge) / DEGREE:f}" for edge in edges)

    @property
    def corners(self) -> tuple[Point, Point]:
        return Point(self.west, self.south), Point(self.east, self.north)

    @property
    def middle(self) -> Point:
        return Point((self.west + self.east) // 2, (self.south + self.north) // 2)

    def holds(self, point: Point) -> bool:
        return self.west <= point.east <= self.east and self.south <= point.north <= self.north

    def encloses(self, other: "Box") -> bool:
        return all(map(self.holds, other.corners))

    def meets(self, other: "Box") -> bool:
        across = self.west <= other.east and other.west <= self.east
        return across and self.south <= other.north and other.south <= self.north


WORLD = Box(-180 * DEGREE, -90 * DEGREE, 180 * DEGREE, 90 * DEGREE)


class Cell(NamedTuple):
    column: int
    row: int

    @property
    def token(self) -> str:
        return f"{self.column}:{self.row}"


@dataclass(frozen=True, slots=True)
class Grid:
    """Each cell holds four of the next zoom. At three by two they look square in central Europe."""

    zoom: int

    @classmethod
    def finest(cls, box: Box, most_across: int, zoom: int = ZOOMS[-1]) -> Self:
        """Up to that zoom, with the box no more than so many cells wide and high."""
        while zoom > ZOOMS[0] and max(map(len, cls(zoom)._spans(box))) > most_across:
            zoom -= 1
        return cls(zoom)

    @property
    def width(self) -> int:
        return 3 << (25 - self.zoom)

    @property
    def height(self) -> int:
        return 2 << (25 - self.zoom)

    def cell_of(self, point: Point) -> Cell:
        return Cell(point.east // self.width, point.north // self.height)

    def box_of(self, cell: Cell) -> Box:
        west, south = cell.column * self.width, cell.row * self.height
        east, north = min(west + self.width - 1, WORLD.east), min(south + self.height - 1, WORLD.north)
        return Box(max(west, WORLD.west), max(south, WORLD.south), east, north)

    def covering(self, box: Box) -> Iterator[Cell]:
        return (Cell(*pair) for pair in product(*self._spans(box)))

    def within(self, box: Box) -> list[Cell]:
        return [cell for cell in self.covering(box) if box.encloses(self.box_of(cell))]

    def box_around(self, cells: Iterable[Cell]) -> Box:
        return Box.around(corner for cell in cells for corner in self.box_of(cell).corners)

    def _spans(self, box: Box) -> tuple[range, range]:
        first, last = map(self.cell_of, box.corners)
        return range(first.column, last.column + 1), range(first.row, last.row + 1)
