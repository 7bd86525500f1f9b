"""What there is to draw."""

from dataclasses import dataclass
from enum import Enum


class Bond(Enum):
    """What one side of a tie is to the other, the closest first."""

    PARENT = "parent"
    PREDECESSOR = "predecessor"
    SPOUSE = "spouse"
    SIBLING = "sibling"
    GRANDPARENT = "grandparent"
    UNCLE = "uncle"
    COUSIN = "cousin"
    VAGUE = "vague"
    """It does not say who comes first."""

    @property
    def rank(self) -> int:
        return _RANKS[self]

    @property
    def rows(self) -> int:
        """How far the other side stands below."""
        return _ROWS.get(self, 0)

    @property
    def is_close(self) -> bool:
        return self.rank <= Bond.SIBLING.rank


_RANKS = {bond: rank for rank, bond in enumerate(Bond)}
_ROWS = {Bond.PARENT: 1, Bond.PREDECESSOR: 1, Bond.UNCLE: 1, Bond.GRANDPARENT: 2}


@dataclass(frozen=True, slots=True)
class Node:
    name: str
    dates: str = ""
    address: str = ""
    outside: bool = False
    """The archive has no descriptor for it."""
    first_day: int | None = None


@dataclass(frozen=True, slots=True)
class Tie:
    """`one` is the <bond> of `other`. Both are keys of nodes."""

    one: int
    bond: Bond
    other: int

    def seen_from(self, key: int) -> tuple[int, int]:
        """The far end, and how many rows below it stands."""
        return (self.other, self.bond.rows) if key == self.one else (self.one, -self.bond.rows)


@dataclass(frozen=True, slots=True)
class Graph:
    nodes: dict[int, Node]
    ties: list[Tie]

    def seniority(self, key: int) -> tuple[bool, int, str, int]:
        """Sorts the eldest first, and the undated last by name."""
        node = self.nodes[key]
        return node.first_day is None, node.first_day or 0, node.name, key
