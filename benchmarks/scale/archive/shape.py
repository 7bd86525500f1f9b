"""The sizes of an invented archive. All follow from its number of units."""

from dataclasses import dataclass

LINKS_OF_A_UNIT = 3
"""On average."""
THESAURUS_DEPTH = 12


@dataclass(frozen=True)
class Shape:
    units: int
    one_file: bool = False
    """All fonds stand in one file, below one top unit."""
    code: str = "F"
    """It leads the reference codes."""

    def __post_init__(self) -> None:
        if self.units < 500:
            raise ValueError("an archive of this shape needs 500 units")

    @property
    def descriptors(self) -> int:
        return self.units // 5

    @property
    def links(self) -> int:
        return self.units * LINKS_OF_A_UNIT

    @property
    def largest_fonds(self) -> int:
        return self.units // 5

    @property
    def most_siblings(self) -> int:
        return self.units * 13 // 1000

    @property
    def most_links(self) -> int:
        """Of one descriptor."""
        return self.units // 10

    @property
    def words(self) -> int:
        """A vocabulary grows more slowly than its text (Heaps' law): 200,000 words for a million units."""
        return int(50 * self.units**0.6)

    def fonds_sizes(self) -> list[int]:
        """The second is half as large as the first, the third a third, until all units have their fonds."""
        sizes: list[int] = []
        left = self.units - self.one_file
        while left:
            sizes.append(min(left, max(self.largest_fonds // (len(sizes) + 1), 20)))
            left -= sizes[-1]
        return sizes
