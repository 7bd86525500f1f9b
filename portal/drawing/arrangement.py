"""Where in its row each box stands."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations
from statistics import fmean

Block = tuple[int, ...]
"""Boxes that stay side by side, as spouses do."""
Row = list[Block]
Pair = tuple[int, int]

_ROUNDS = 3
_SWEEPS = 6
_COST_OF_YOUNGER_FIRST = 3


def arranged(
    rows: Sequence[Row], widths: Mapping[int, int], lines: Sequence[Pair], elder_first: set[Pair]
) -> dict[int, float]:
    """The middle of each box. `widths` include the space around a box."""
    ordered = _ordered(rows, lines, elder_first)
    middles = {key: x for row in ordered for key, x in _packed(row, widths).items()}
    row_of = {key: number for number, row in enumerate(ordered) for block in row for key in block}
    neighbours = defaultdict(list)
    for one, other in lines:
        neighbours[one, row_of[other] - row_of[one]].append(other)
        neighbours[other, row_of[one] - row_of[other]].append(one)
    # Parents move over their children, and then children under their parents.
    for side in (1, -1) * _SWEEPS:
        for row in ordered[::-side]:
            wishes = {
                key: fmean(middles[other] for other in near)
                for block in row
                for key in block
                if (near := neighbours[key, side])
            }
            middles |= _nearest(row, widths, wishes) if wishes else {}
    return middles


def _ordered(rows: Sequence[Row], lines: Sequence[Pair], elder_first: set[Pair]) -> list[Row]:
    """Moves one block at a time for as long as that shortens the lines.

    Lengths are squared, so two lines that cross always cost more than the same two uncrossed.
    """
    ordered, widths = list(rows), {key: 1 for row in rows for block in row for key in block}
    middles = {key: x for row in ordered for key, x in _packed(row, widths).items()}

    def cost(row: Row) -> float:
        own = _packed(row, widths)
        x = middles | own
        length = sum((x[one] - x[other]) ** 2 for one, other in lines if one in own or other in own)
        misplaced = sum((right, left) in elder_first for left, right in combinations(own, 2))
        return length + misplaced * _COST_OF_YOUNGER_FIRST

    for _ in range(_ROUNDS):
        before = list(ordered)
        for number, row in enumerate(before):
            for block in row:
                ordered[number] = min(_moves(ordered[number], block), key=cost)
            middles |= _packed(ordered[number], widths)
        if ordered == before:
            break
    return ordered


def _moves(row: Row, block: Block) -> Iterator[Row]:
    yield row
    others = [other for other in row if other != block]
    for place in range(len(row)):
        for turned in dict.fromkeys([block, block[::-1]]):
            yield [*others[:place], turned, *others[place:]]


def _packed(row: Row, widths: Mapping[int, int]) -> dict[int, float]:
    """Side by side, around 0."""
    keys = [key for block in row for key in block]
    left, middles = -sum(widths[key] for key in keys) / 2, {}
    for key in keys:
        middles[key] = left + widths[key] / 2
        left += widths[key]
    return middles


def _nearest(row: Row, widths: Mapping[int, int], wishes: Mapping[int, float]) -> dict[int, float]:
    """As near to the wishes as the order allows: blocks that would overlap move as one."""
    packed = _packed(row, widths)
    pools: list[tuple[list[int], list[float]]] = []
    for block in row:
        keys, shifts = list(block), [wishes[key] - packed[key] for key in block if key in wishes]
        while pools and (not shifts or not pools[-1][1] or fmean(pools[-1][1]) > fmean(shifts)):
            earlier_keys, earlier_shifts = pools.pop()
            keys, shifts = earlier_keys + keys, earlier_shifts + shifts
        pools.append((keys, shifts))
    return {key: packed[key] + fmean(shifts) for keys, shifts in pools for key in keys}
