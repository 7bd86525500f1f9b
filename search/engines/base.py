"""What an engine must do."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from typing import Any, Protocol

from search.clauses import Clause
from search.layout import Layout

Document = dict[str, Any]
"""The record's "id", and a value or a list of values for each field that it has."""

Facets = dict[str, list[tuple[str, int]]]

ALL_VALUES = 1_000_000
MANY_HITS = 20_000
"""From here on, it pays to count facets on several cores."""


class Unavailable(Exception):
    """The engine cannot answer now. The message is for the operator."""


class Rejected(Unavailable):
    """The engine finds fault with a request or document. The operator must look into it."""


@dataclass(frozen=True, slots=True)
class Request:
    clause: Clause
    sort: str | None = None
    """A sort field. Without one, the best match comes first."""
    offset: int = 0
    limit: int = 0
    facets: Mapping[str, int] = field(default_factory=dict)
    """The fields to count, each with the most values wanted."""
    descending: bool = False


@dataclass(frozen=True, slots=True)
class Result:
    """All numbers are exact."""

    count: int
    ids: list[int]
    facets: Facets
    """The most frequent value first, and equally frequent ones in the order of their text."""
    last_sort_value: str = ""
    scores: list[float] = field(default_factory=list, compare=False)
    """Of the hits, where the best match comes first. Each engine has its own scale."""


class Writer(Protocol):
    def add(self, documents: Iterable[Document]) -> None:
        """None of them is in the index, or it has just been removed."""

    def remove(self, ids: Collection[int]) -> None: ...


class Engine(Protocol):
    """Only one process writes at a time: `search.indexer` sees to that."""

    def search(self, layout: Layout, request: Request) -> Result: ...

    def counts(self, layout: Layout, clauses: Sequence[Clause]) -> list[int]: ...

    def all_ids(self, layout: Layout, clause: Clause) -> list[int]:
        """However many there are, in any order."""

    def checksums(self, layout: Layout) -> list[tuple[int, int]]:
        """The id and the checksum of every document, in any order."""

    def generation(self, layout: Layout) -> str | None:
        """The name of the index in use, if there is a sound one."""

    def writing(self, layout: Layout) -> AbstractContextManager[Writer]:
        """What was written is found once the block has ended."""

    def rebuilding(self, layout: Layout, generation: str) -> AbstractContextManager[Writer]:
        """Fills a new index of that name. The old one answers until the block has ended."""

    def drop(self, layout: Layout) -> None:
        """Delete every index of the layout."""
