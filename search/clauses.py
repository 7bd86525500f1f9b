"""The query tree that engines translate. It holds finished tokens, and knows nothing of archives."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from formats.cql.masks import MANY, ONE, regex_of

DERIVED = "_"
"""Leads each token that is made from a word, and is no word of the text."""
MOST_LEADING_WILDCARDS = 10
"""In one search of units. For each, an engine reads through all the words of a field."""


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
    """A token that contains this text, or begins or ends with it. Never one that begins with `DERIVED`."""

    field: str
    text: str
    at_start: bool = False
    at_end: bool = False


@dataclass(frozen=True, slots=True)
class Like:
    """A token that fits a simplified pattern of `formats.cql.masks`. Never a derived one."""

    field: str
    pattern: str

    def regex(self, escaped: Callable[[str], str]) -> str:
        lead = {MANY: f"([^{DERIVED}].*)?", ONE: f"[^{DERIVED}]"}.get(self.pattern[:1], "")
        return lead + regex_of(self.pattern[bool(lead) :], escaped)


@dataclass(frozen=True, slots=True)
class Near:
    """A token that is at most this many keystrokes from this one. Swapping two letters is one."""

    field: str
    token: str
    distance: int


@dataclass(frozen=True, slots=True)
class Ids:
    ids: Collection[int]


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
    optional: Sequence["Clause"] = ()
    """They only add to the score."""


@dataclass(frozen=True, slots=True)
class AnyOf:
    """With nothing in it, nothing matches."""

    clauses: Sequence["Clause"] = ()


Clause = Term | Terms | Phrase | Part | Like | Near | Ids | Range | After | Fixed | AllOf | AnyOf

NOTHING = AnyOf()
