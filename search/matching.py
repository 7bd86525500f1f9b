"""Which records the words of a search find. Their order is the job of `search.ranking`."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from formats.dates import iso_days
from search.asked import Word, telling, words_of
from search.clauses import NOTHING, AllOf, AnyOf, Clause, Near, Part, Phrase, Term, Terms
from search.days import overlapping
from search.expressions import And, Expression, In, Not, Or, Shape, Text
from search.layout import OWN_DATES


def no_fields(asked: In) -> Clause:
    return NOTHING


@dataclass(frozen=True, slots=True)
class Matcher:
    """For one field of the index."""

    name: str
    exact: bool = False
    parts: bool = True
    """A part of a compound will do."""
    context: bool = False
    """A word may stand in a title above the unit, as long as another matches the unit itself."""
    years: bool = False
    """A year matches the unit's dates."""
    in_field: Callable[[In], Clause] = no_fields
    mistyped: Mapping[str, int] = field(default_factory=dict)
    """Tokens for which others will do that are this many keystrokes away."""

    def __call__(self, expression: Expression) -> Clause:
        if isinstance(expression, Or):
            return AnyOf([self(part) for part in expression.parts])
        parts = self._parts(expression)
        wanted = [part for part in parts if not isinstance(part, Not)]
        excluded = [self(part.part) for part in parts if isinstance(part, Not)]
        if not (self.context and len(wanted) > 1):
            return (
                AllOf(filters=[self._own(part) for part in wanted], excluded=excluded) if parts else NOTHING
            )
        own = AnyOf([self._own(part) for part in wanted])
        return AllOf(filters=[*map(self._reached, wanted), own], excluded=excluded)

    def _parts(self, expression: Expression) -> list[Expression | Word]:
        """All that must hold. Function words count only where nothing else is asked for."""
        parts = self._flat(expression)
        needed = telling(parts)
        return parts if all(isinstance(part, Not) for part in needed) else needed

    def _flat(self, expression: Expression) -> list[Expression | Word]:
        match expression:
            case And(parts):
                return [inner for part in parts for inner in self._flat(part)]
            case Text(_, shape) if shape is not Shape.PHRASE:
                return list(words_of(expression, self.exact))
        return [expression]

    def _own(self, part: Expression | Word) -> Clause:
        match part:
            case Word() if self.years and part.year:
                dated = AllOf(filters=[Term("marks", OWN_DATES), _in_year(part.year)])
                return AnyOf([self._in(self.name, part), dated])
            case Word() | Text():
                return self._in(self.name, part)
            case In():
                return self.in_field(part)
        return self(part)

    def _reached(self, part: Expression | Word) -> Clause:
        """By the unit or its context."""
        match part:
            case Word() | Text():
                dated = [_in_year(part.year)] if self.years and isinstance(part, Word) and part.year else []
                return AnyOf([self._in(self.name, part), self._in("above", part), *dated])
            case Or(parts):
                return AnyOf([AllOf(filters=[self._reached(p) for p in self._parts(one)]) for one in parts])
        return self._own(part)

    def _in(self, name: str, part: Text | Word) -> Clause:
        if isinstance(part, Text):
            asked = words_of(part)
            if any(word.token in self.mistyped for word in asked):  # A phrase allows for no slip.
                return AllOf(filters=[self._in(name, word) for word in asked])
            return Phrase(name, [word.token for word in asked])
        if part.shape is not Shape.WORDS:
            return AnyOf([wildcard(name, piece, part.shape) for piece in part.pieces])
        if part.token in self.mistyped:
            return Near(name, part.token, self.mistyped[part.token])
        return Terms(name, part.tokens if self.parts else part.whole)


def wildcard(name: str, piece: str, shape: Shape) -> Clause:
    return Part(name, piece, at_start=shape is Shape.BEGINS, at_end=shape is Shape.ENDS)


def _in_year(year: str) -> Clause:
    return overlapping(*iso_days(year) or (None, None))
