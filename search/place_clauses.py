"""A box on the map as a clause.

It must not name each of 100,000 places. So the cells that lie wholly inside stand for their places, and only
those along the edges are looked up one by one.
"""

from collections.abc import Iterable

from search import link_tokens
from search.clauses import AllOf, AnyOf, Clause, Range, Terms
from search.engines.base import Engine
from search.grid import Box, Cell, Grid
from search.layout import DESCRIPTORS, cell_field

_CELLS_ACROSS = 32


def units_in(box: Box, engine: Engine) -> Clause:
    grid = Grid.finest(box, _CELLS_ACROSS)
    cells = grid.within(box)
    inner = [grid.box_around(cells)] if cells else []
    if inner == [box]:
        return units_in_cells(grid, cells)
    rim = AllOf(filters=[places_in(box)], excluded=list(map(places_in, inner)))
    tokens = list(map(link_tokens.of_descriptor, engine.all_ids(DESCRIPTORS, rim)))
    return AnyOf([units_in_cells(grid, cells), Terms("links", tokens)])


def units_in_cells(grid: Grid, cells: Iterable[Cell]) -> Clause:
    return Terms(cell_field(grid.zoom), [cell.token for cell in cells])


def places_in(box: Box) -> Clause:
    return AllOf(filters=[Range("east", box.west, box.east), Range("north", box.south, box.north)])
