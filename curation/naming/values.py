"""As much of descriptors and units as proposing needs."""

from collections.abc import Mapping
from typing import NamedTuple

from formats.records import Kind

Years = tuple[int, int]
"""The first and the last."""
Links = Mapping[int, frozenset[int]]
"""The ids of linked descriptors by their unit's id. A unit without links may be missing."""


class Term(NamedTuple):
    """A descriptor."""

    id: int
    kind: Kind
    thesaurus: str
    names: tuple[str, ...]
    began: int | None = None
    """The year of a birth or foundation."""
    ended: int | None = None


class Described(NamedTuple):
    """A unit."""

    id: int
    title: str
    content: tuple[str, ...] = ()
    years: Years | None = None
    neighbours: tuple[int, ...] = ()
    """The units above it, and its nearest siblings."""

    @property
    def texts(self) -> tuple[str, ...]:
        return (self.title, *self.content)
