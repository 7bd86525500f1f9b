"""A unit's places in the index: each with its position, and its cell at every zoom."""

from functools import lru_cache
from typing import NamedTuple

from search.grid import ZOOMS, Grid, Point
from search.layout import cell_field


class Place(NamedTuple):
    """With the number of hits that are linked to it."""

    id: int
    point: Point
    hits: int


@lru_cache(maxsize=20_000)
def tokens_of(id: int, point: Point) -> dict[str, str]:
    """By field."""
    cells = {cell_field(zoom): Grid(zoom).cell_of(point).token for zoom in ZOOMS}
    return cells | {"places": f"{id}:{point.east}:{point.north}"}


def place_of(token: str, hits: int) -> Place:
    id, east, north = map(int, token.split(":"))
    return Place(id, Point(east, north), hits)
