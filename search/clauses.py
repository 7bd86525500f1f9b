"""The query tree that engines translate. It holds finished tokens, and knows nothing of archives."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Term:
    field: str
    token: str
    weight: float = 1.0


@dataclass(frozen=True, slots=True)
class Terms:
    """Any of the tokens, of which there may be very many, or none."""

    field: str
    tokens: Collection[str]


@dataclass(frozen=True, slots=True)
class Phrase:
    field: str
    tokens: Sequence[str]


@dataclass(frozen=True, slots=True)
class Part:
    """A token that contains this text, or begins with it."""

    field: str
    text: str
    at_start: bool = False


@dataclass(frozen=True, slots=True)
class Range:
    """Both ends are included."""

    field: str
    low: int | None = None
    high: int | None = None


@dataclass(frozen=True, slots=True)
class After:
    """What follows this value in a sort field."""

    field: str
    value: str


@dataclass(frozen=True, slots=True)
class Fixed:
    """A match adds this score, however common its tokens are."""

    clause: "Clause"
    score: float


@dataclass(frozen=True, slots=True)
class AllOf:
    """With nothing in it, everything matches."""

    scored: Sequence["Clause"] = ()
    filters: Sequence["Clause"] = ()
    excluded: Sequence["Clause"] = ()


@dataclass(frozen=True, slots=True)
class AnyOf:
    """With nothing in it, nothing matches."""

    clauses: Sequence["Clause"] = ()


Clause = Term | Terms | Phrase | Part | Range | After | Fixed | AllOf | AnyOf

NOTHING = AnyOf()
