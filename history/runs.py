"""Many ids as a few runs of consecutive ones."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator


class Runs:
    def __init__(self, runs: Iterable[tuple[int, int]] = ()) -> None:
        """Each run is its first and its last id."""
        self.runs: list[tuple[int, int]] = []
        for first, last in sorted(runs):
            if self.runs and first <= self.runs[-1][1] + 1:
                self.runs[-1] = (self.runs[-1][0], max(last, self.runs[-1][1]))
            else:
                self.runs.append((first, last))

    @classmethod
    def of(cls, ids: Iterable[int]) -> "Runs":
        return cls((id, id) for id in ids)

    def __contains__(self, id: int) -> bool:
        index = bisect_right(self.runs, id, key=lambda run: run[0])
        return index > 0 and id <= self.runs[index - 1][1]

    def __iter__(self) -> Iterator[int]:
        return (id for first, last in self.runs for id in range(first, last + 1))

    def __len__(self) -> int:
        return sum(last - first + 1 for first, last in self.runs)
