"""What can be asked. All conditions of a query must hold."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import TypeAlias, TypeVar

from search.expressions import Expression
from search.grid import Box

T = TypeVar("T")
Chosen: TypeAlias = T | tuple[T, ...] | None
"""No value, one, or several of which any will do."""

ANY_LINK = ":any"
"""Ends the parameter `descriptor` where the conditions on links do not apply to it."""


class Sort(StrEnum):
    RELEVANCE = "relevance"
    """By reference code where no words were given."""
    REFERENCE = "reference"
    DATE = "date"
    TITLE = "title"
    NEWEST = "newest"
    """By when they were published."""


class Access(StrEnum):
    OPEN = "open"
    CLOSED = "closed"


def each(chosen: Chosen[T]) -> tuple[T, ...]:
    return chosen if isinstance(chosen, tuple) else () if chosen is None or chosen == "" else (chosen,)


def one_or_several(values: Sequence[T]) -> Chosen[T]:
    return tuple(values) if len(values) > 1 else values[0] if values else None


@dataclass(frozen=True, slots=True)
class LinkQuery:
    """Conditions on one link. Each of several descriptors needs a link of its own that meets them."""

    descriptors: tuple[int, ...] = ()
    name: str = ""
    """Words of the descriptor's name, in any of its forms."""
    thesaurus_id: Chosen[int] = None
    function_id: Chosen[int] = None
    narrower: bool = False
    """A link to a narrower descriptor will do."""
    descendants: bool = False
    """A link of a unit above will do."""

    @property
    def is_qualified(self) -> bool:
        return bool(self.thesaurus_id or self.function_id or self.narrower or self.descendants)


@dataclass(frozen=True, slots=True)
class UnitQuery:
    """Texts are in the query language."""

    text: str = ""
    title: str = ""
    reference: str = ""
    elements: dict[str, str] = field(default_factory=dict)
    """Words by the key of their element in `formats.isad`."""
    first_day: int | None = None
    last_day: int | None = None
    levels: tuple[str, ...] = ()
    """Any of them, as with `forms` and `access`."""
    level_name: Chosen[str] = ""
    periods: tuple[tuple[int, int], ...] = ()
    """Centuries or decades, each by its first and last year."""
    fonds: Chosen[int] = None
    within: Chosen[int] = None
    """That unit and all below it."""
    link: LinkQuery = LinkQuery()
    also_linked: tuple[int, ...] = ()
    """Descriptors that the unit itself is linked to in any way, whatever `link` asks."""
    sort: Sort = Sort.RELEVANCE
    rows: tuple[Expression, ...] = ()
    """Of the field search."""
    exact: bool = False
    """Only whole words as they were typed, but for case and accents, and only in the unit itself."""
    forms: tuple[str, ...] = ()
    access: tuple[Access, ...] = ()
    digital: bool | None = None
    branches: tuple[int, ...] = ()
    """As `also_linked`, and a narrower descriptor will do."""
    facet_words: dict[str, str] = field(default_factory=dict)
    """What is looked for in a long facet: in "fonds", or in a thesaurus by its key. It changes no hit."""
    boxes: tuple[Box, ...] = ()
    """In each lies a place that the unit itself is linked to, whatever `link` asks."""

    @property
    def has_conditions(self) -> bool:
        return self != UnitQuery(sort=self.sort, exact=self.exact, facet_words=self.facet_words)


class Match(StrEnum):
    CONTAINS = "contains"
    BEGINS = "begins"


NAMES, ALL_FIELDS, IDENTIFIERS = "name", "all", "identifier"


@dataclass(frozen=True, slots=True)
class DescriptorQuery:
    text: str = ""
    field: str = NAMES
    """`NAMES`, `ALL_FIELDS`, `IDENTIFIERS`, or the key of an element in `formats.isaar` or an own field."""
    match: Match = Match.CONTAINS
    thesaurus_id: int | None = None
    first_day: int | None = None
    last_day: int | None = None
    broader: int | None = None
    """Directly below that descriptor."""
    identifier: str = ""
    top: bool = False
    """Only those at the top of their thesaurus."""
    authority: bool | None = None
    """Only ISAAR(CPF) authority records, or only the other descriptors."""


@dataclass(frozen=True, slots=True)
class Window:
    """Which of the hits."""

    number: int = 1
    size: int = 20
    after: str = ""
    """The `cursor` of the page before. With it a sorted page is as quick at any depth."""

    @property
    def offset(self) -> int:
        return (self.number - 1) * self.size
