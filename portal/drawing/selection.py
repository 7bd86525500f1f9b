"""Who is drawn, in which row, and joined by which lines.

Relations are entered one by one and by many hands, so they repeat, contradict each other and run in circles.
Each node takes its row from the closest tie that reaches it, and a tie that does not fit is left out.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from portal.drawing.graph import Bond, Graph, Tie

MOST_NODES = 40
MOST_IN_A_ROW = 8


@dataclass(frozen=True, slots=True)
class Reach:
    """How many ties away from the centre a node may be."""

    in_line: int
    """Straight up or straight down."""
    sideways: int


@dataclass(slots=True)
class Selection:
    rows: dict[int, int]
    """By node. The centre's is 0."""
    ties: list[Tie] = field(default_factory=list)
    crowded_out: list[Tie] = field(default_factory=list)
    """The centre's own ties to those for whom there was no room."""
    is_partial: bool = False


def select(graph: Graph, centre: int, reach: Reach) -> Selection:
    ties = _one_for_each_pair(graph.ties)
    selection = _walk(graph, ties, centre, reach)
    rows = selection.rows
    touching = [tie for tie in ties if tie.one in rows or tie.other in rows]
    fitting = [
        tie
        for tie in touching
        if tie.one in rows and tie.other in rows and rows[tie.other] - rows[tie.one] == tie.bond.rows
    ]
    selection.ties = _without_implied(fitting)
    selection.is_partial = len(fitting) < len(touching)
    return selection


def best_connected(graph: Graph, keys: Iterable[int]) -> int:
    """The one to draw a family around: in the branch that holds most of these, the one with most ties."""
    ties, branches, keys = _one_for_each_pair(graph.ties), _Groups(), sorted(keys, key=graph.seniority)
    for tie in ties:
        if tie.bond is not Bond.VAGUE:
            branches.join(tie.one, tie.other)
    sizes = Counter(map(branches.leader, keys))
    degrees = Counter(key for tie in ties for key in (tie.one, tie.other))
    return max(keys, key=lambda key: (sizes[branches.leader(key)], degrees[key]))


def _one_for_each_pair(ties: Iterable[Tie]) -> list[Tie]:
    """The closest. Where two records disagree on who comes first, the drawing takes no side."""
    by_pair = defaultdict(list)
    for tie in sorted(ties, key=_closeness):
        if tie.one != tie.other:
            by_pair[min(tie.one, tie.other), max(tie.one, tie.other)].append(tie)
    chosen = []
    for (one, other), stated in by_pair.items():
        rivals = [tie for tie in stated if tie.bond.is_close or tie.bond is stated[0].bond]
        agree = len({tie.seen_from(one) for tie in rivals}) == 1
        chosen.append(stated[0] if agree else Tie(one, Bond.VAGUE, other))
    return sorted(chosen, key=_closeness)


def _closeness(tie: Tie) -> tuple[int, int, int]:
    return tie.bond.rank, tie.one, tie.other


def _walk(graph: Graph, ties: list[Tie], centre: int, reach: Reach) -> Selection:
    """Outwards from the centre, so that the nearest have the first claim to the room."""
    ties_of = defaultdict(list)
    for tie in ties:
        ties_of[tie.one].append(tie)
        ties_of[tie.other].append(tie)
    selection = Selection({centre: 0})
    rows, widths, in_line, frontier = selection.rows, Counter([0]), {centre}, [centre]
    for distance in range(1, max(reach.in_line, reach.sideways) + 1):
        steps = [(tie, key, *tie.seen_from(key)) for key in frontier for tie in ties_of[key]]
        steps.sort(key=lambda step: (step[0].bond.rank, graph.seniority(step[2])))
        frontier = []
        for tie, key, other, down in steps:
            straight = key in in_line and down != 0 and down * rows[key] >= 0 and tie.bond is not Bond.UNCLE
            within = distance <= (reach.in_line if straight else reach.sideways)
            if other in rows or not within or (tie.bond is Bond.VAGUE and key != centre):
                continue
            row = rows[key] + down
            if widths[row] < MOST_IN_A_ROW and len(rows) < MOST_NODES:
                rows[other] = row
                widths[row] += 1
                in_line |= {other} if straight else set()
                # The row of a vague relative is a guess, on which no other row may rest.
                frontier += [] if tie.bond is Bond.VAGUE else [other]
            elif key == centre:
                selection.crowded_out.append(tie)
    selection.crowded_out = [tie for tie in selection.crowded_out if tie.seen_from(centre)[0] not in rows]
    _place_vague_relatives(selection, ties_of[centre], ties_of, centre)
    return selection


def _place_vague_relatives(
    selection: Selection, own: list[Tie], ties_of: dict[int, list[Tie]], centre: int
) -> None:
    """A mere "relative" of the centre whom another record calls its child belongs in that child's row."""
    rows = selection.rows
    vague = {tie.seen_from(centre)[0] for tie in own if tie.bond is Bond.VAGUE} & set(rows)
    for key in sorted(vague):
        for tie in ties_of[key]:
            other, down = tie.seen_from(key)
            if tie.bond is not Bond.VAGUE and other in rows and other not in vague:
                if list(rows.values()).count(rows[other] - down) < MOST_IN_A_ROW:
                    rows[key] = rows[other] - down
                break


def _without_implied(ties: list[Tie]) -> list[Tie]:
    """Children of one parent need no line between them, nor does a niece whose father is drawn."""
    siblings, joined, first_child, needed = _Groups(), _Groups(), dict[int, int](), []
    for tie in ties:
        is_new = joined.join(tie.one, tie.other)
        if tie.bond is Bond.PARENT:
            siblings.join(first_child.setdefault(tie.one, tie.other), tie.other)
        if siblings.join(tie.one, tie.other) if tie.bond is Bond.SIBLING else is_new or tie.bond.is_close:
            needed.append(tie)
    return needed


class _Groups:
    """Disjoint sets."""

    def __init__(self) -> None:
        self._above: dict[int, int] = {}

    def leader(self, key: int) -> int:
        while key in self._above:
            key = self._above[key]
        return key

    def join(self, one: int, other: int) -> bool:
        """Whether they were apart."""
        one, other = self.leader(one), self.leader(other)
        if one != other:
            self._above[other] = one
        return one != other
