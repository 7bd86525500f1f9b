"""A query with its right answer."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Case:
    kind: str
    """Its row in the report."""
    query: str
    grades: dict[int, int]
    """The units to be found, by id. Those of a higher grade belong first."""
    allowed: frozenset[int] = frozenset()
    """These gain nothing, and are no false hits either."""
    forbidden: frozenset[int] = frozenset()
    """A case that has any is judged by these alone."""
