"""The boxes and lines of a drawing, in pixels."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, count

from portal.drawing.arrangement import Block, Pair, Row, arranged
from portal.drawing.graph import Bond, Graph, Node, Tie
from portal.drawing.lettering import wrapped
from portal.drawing.selection import Reach, Selection, select

_FONT_SIZE, _LINE_HEIGHT, _PADDING = 13, 16, 5
_GAP, _ROW_GAP, _MARGIN = 20, 44, 4
_ARCH = 16
_MORE_WIDTH = 56
_NAME_LINES = 3

_STROKES = {
    Bond.PARENT: "descent",
    Bond.PREDECESSOR: "succession",
    Bond.SPOUSE: "marriage",
    Bond.SIBLING: "siblings",
}


@dataclass(frozen=True, slots=True)
class Box:
    key: int
    node: Node | None
    """Without one, it stands for `more` nodes that found no room."""
    x: int
    y: int
    width: int
    height: int
    name: list[tuple[str, int]]
    """Each line with its baseline."""
    dates: tuple[str, int] | None = None
    more: int = 0

    @property
    def address(self) -> str:
        return self.node.address if self.node else ""

    @property
    def middle(self) -> int:
        return self.x + self.width // 2

    @property
    def bottom(self) -> int:
        return self.y + self.height


@dataclass(frozen=True, slots=True)
class Line:
    stroke: str
    """descent, succession, marriage, siblings or distant."""
    path: str


@dataclass(frozen=True, slots=True)
class Drawing:
    width: int
    height: int
    boxes: list[Box]
    """In reading order."""
    lines: list[Line]
    is_partial: bool

    @property
    def strokes(self) -> set[str]:
        return {line.stroke for line in self.lines}


def draw(graph: Graph, centre: int, reach: Reach, box_width: int) -> Drawing | None:
    """Nothing, if the centre is tied to nobody."""
    selection = select(graph, centre, reach)
    return _Sheet(graph, selection, centre, box_width).drawing() if selection.ties else None


class _Sheet:
    def __init__(self, graph: Graph, selection: Selection, centre: int, box_width: int) -> None:
        self._graph, self._is_partial = graph, selection.is_partial
        self._rows, self._ties = dict(selection.rows), list(selection.ties)
        self._widths = dict.fromkeys(self._rows, box_width)
        self._spare_keys = count(max(graph.nodes) + 1)
        self._more: dict[int, int] = {}
        self._passages: dict[int, int] = {}
        """By grandparent, the gap in the row below through which its lines run."""
        self._add_more(selection.crowded_out, centre)
        for tie in self._ties:
            if tie.bond is Bond.GRANDPARENT and tie.one not in self._passages:
                self._passages[tie.one] = self._add(self._rows[tie.one] + 1, width=0)

    def _add(self, row: int, width: int) -> int:
        key = next(self._spare_keys)
        self._rows[key], self._widths[key] = row, width
        return key

    def _add_more(self, crowded_out: list[Tie], centre: int) -> None:
        for (bond, row), number in Counter((t.bond, t.seen_from(centre)[1]) for t in crowded_out).items():
            key = self._add(row, _MORE_WIDTH)
            self._more[key] = number
            self._ties.append(Tie(key, bond, centre) if row < 0 else Tie(centre, bond, key))

    def drawing(self) -> Drawing:
        room = {key: width + _GAP for key, width in self._widths.items()}
        middles = arranged(self._blocks_by_row(), room, list(self._pulls()), self._elder_first())
        left = min(middles[key] - width / 2 for key, width in self._widths.items()) - _MARGIN
        names = {key: self._name(key) for key in self._rows}
        height = (
            max(len(name) + bool(dates) for name, dates in names.values()) * _LINE_HEIGHT + 2 * _PADDING + 2
        )
        tops = self._tops(height)
        boxes = {
            key: self._box(
                key, round(middles[key] - width / 2 - left), tops[self._rows[key]], height, *names[key]
            )
            for key, width in self._widths.items()
        }
        shown = sorted((box for box in boxes.values() if box.width), key=lambda box: (box.y, box.x))
        return Drawing(
            max(box.x + box.width for box in boxes.values()) + _MARGIN,
            max(box.bottom for box in shown) + _MARGIN,
            shown,
            list(dict.fromkeys(self._lines(boxes))),
            self._is_partial,
        )

    def _tops(self, height: int) -> dict[int, int]:
        """A generation of which nobody is known takes no room but its gap."""
        filled = {row for key, row in self._rows.items() if self._widths[key]}
        tops, y = {}, _MARGIN + _ARCH
        for row in range(min(filled), max(filled) + 1):
            tops[row] = y
            y += _ROW_GAP + (height if row in filled else 0)
        return tops

    def _seniority(self, key: int) -> tuple[object, ...]:
        return (0, self._graph.seniority(key)) if key in self._graph.nodes else (1, key)

    def _blocks_by_row(self) -> list[Row]:
        spouses = defaultdict(list)
        for tie in self._ties:
            if tie.bond is Bond.SPOUSE:
                spouses[tie.one].append(tie.other)
                spouses[tie.other].append(tie.one)
        placed: set[int] = set()

        def chain(key: int) -> Iterator[int]:
            if key not in placed:
                placed.add(key)
                yield key
                for spouse in sorted(spouses[key], key=self._seniority):
                    yield from chain(spouse)

        # A chain begins at one of its ends, so that who married twice stands between the two.
        keys = sorted(self._rows, key=lambda key: (len(spouses[key]) > 1, self._seniority(key)))
        blocks: list[Block] = [block for key in keys if (block := tuple(chain(key)))]
        numbers = range(min(self._rows.values()), max(self._rows.values()) + 1)
        return [[block for block in blocks if self._rows[block[0]] == number] for number in numbers]

    def _pulls(self) -> Iterator[Pair]:
        yield from self._passages.items()
        for tie in self._ties:
            yield (self._passages[tie.one] if tie.bond is Bond.GRANDPARENT else tie.one), tie.other

    def _elder_first(self) -> set[Pair]:
        broods: dict[tuple[int, ...], list[int]] = defaultdict(list)
        for tie in self._ties:
            if tie.bond is Bond.SIBLING:
                broods[tie.one, tie.other, 0] += [tie.one, tie.other]
            elif tie.bond.rows:
                broods[tie.one, tie.one, tie.bond.rows].append(tie.other)
        return {
            pair for keys in broods.values() for pair in combinations(sorted(keys, key=self._seniority), 2)
        }

    def _name(self, key: int) -> tuple[list[str], str]:
        if not (node := self._graph.nodes.get(key)):
            return [f"+{self._more[key]}"] if key in self._more else [], ""
        room = (self._widths[key] - 2 * _PADDING) / _FONT_SIZE
        return wrapped(node.name, room, _NAME_LINES), "".join(wrapped(node.dates, room, 1))

    def _box(self, key: int, x: int, y: int, height: int, name: list[str], dates: str) -> Box:
        first = y + (height - (len(name) + bool(dates)) * _LINE_HEIGHT) // 2 + _FONT_SIZE - 1
        *lines, last = zip([*name, dates], count(first, _LINE_HEIGHT))
        if not self._widths[key] and not any(
            self._widths[k] for k, row in self._rows.items() if row == self._rows[key]
        ):
            height = 0
        node, more = self._graph.nodes.get(key), self._more.get(key, 0)
        return Box(key, node, x, y, self._widths[key], height, lines, last if dates else None, more)

    def _lines(self, boxes: dict[int, Box]) -> Iterator[Line]:
        parents = {(tie.one, tie.other) for tie in self._ties if tie.bond is Bond.PARENT}
        couples = [
            (boxes[tie.one], boxes[tie.other])
            for tie in self._ties
            if tie.bond is Bond.SPOUSE and _are_neighbours(boxes[tie.one], boxes[tie.other])
        ]
        for tie in self._ties:
            one, other, stroke = boxes[tie.one], boxes[tie.other], _STROKES.get(tie.bond, "distant")
            both = [
                couple
                for couple in couples
                if one in couple and all((parent.key, other.key) in parents for parent in couple)
            ]
            if not tie.bond.rows:
                yield Line(stroke, _across(one, other, tie.bond))
            elif tie.bond is Bond.GRANDPARENT:
                gap = boxes[self._passages[tie.one]]
                yield Line(
                    stroke, f"M{one.middle} {one.bottom}{_down(one.middle, one.bottom, gap)}V{gap.bottom}"
                )
                yield Line(stroke, f"M{gap.middle} {gap.bottom}{_down(gap.middle, gap.bottom, other)}")
            elif both:
                x = max(parent.x for parent in both[0]) - _GAP // 2
                yield Line(
                    stroke, f"M{x} {one.y + one.height // 2}V{one.bottom}{_down(x, one.bottom, other)}"
                )
            else:
                arrow = "m-4 -7l4 7l4 -7" if tie.bond is Bond.PREDECESSOR else ""
                yield Line(stroke, f"M{one.middle} {one.bottom}{_down(one.middle, one.bottom, other)}{arrow}")


def _are_neighbours(one: Box, other: Box) -> bool:
    return max(one.x, other.x) - min(one.x + one.width, other.x + other.width) <= _GAP + 1


def _down(x: int, y: int, box: Box) -> str:
    """A curve, since the lines of two families would merge if they ran at right angles."""
    end = box.y - 8
    return f"C{x} {end - 4} {box.middle} {y + 8} {box.middle} {end}V{box.y}"


def _across(one: Box, other: Box, bond: Bond) -> str:
    """Straight between neighbours, else in an arch above those between. Siblings always have the arch."""
    left, right = sorted([one, other], key=lambda box: box.x)
    if bond is not Bond.SIBLING and _are_neighbours(left, right):
        return f"M{left.x + left.width} {left.y + left.height // 2}H{right.x}"
    rise, inset = (_ARCH, 12) if bond is Bond.SIBLING else (_ARCH // 2, 24)
    return (
        f"M{left.middle + inset} {left.y}v-{rise - 6}q0 -6 6 -6H{right.middle - inset - 6}q6 0 6 6V{right.y}"
    )
