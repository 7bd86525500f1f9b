"""Two questions, kept apart: may a description be seen, and may its records be read?

Pure functions. Days are counted as `date.toordinal` does, and today is always an argument.
"""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from msgspec import Struct
from msgspec.structs import replace

from formats.dates import OPEN_END
from holdings.closure import Life, Policy
from holdings.terms import NO_TERMS, Terms, terms_of

__all__ = [
    "NOTHING_WITHIN",
    "NO_TERMS",
    "Facts",
    "Policy",
    "Standing",
    "Terms",
    "Within",
    "standing",
    "terms_of",
    "within",
]


class Within(Struct, frozen=True, omit_defaults=True, gc=False):
    """What the units within a file say, hidden ones too. A file is ordered whole, so the strictest counts."""

    terms: frozenset[Terms] = frozenset()
    """Of each of them, with what it inherits from within the file."""
    end_day: int | None = None
    lives: frozenset[Life] = frozenset()
    ruled_closed: bool = False


NOTHING_WITHIN = Within()


class Facts(Protocol):
    """What the rules need to know of one unit."""

    @property
    def terms(self) -> Terms: ...
    @property
    def lives(self) -> Sequence[Life]: ...
    @property
    def within(self) -> Within: ...
    @property
    def publishable(self) -> bool: ...
    @property
    def above_file(self) -> bool: ...
    @property
    def end_day(self) -> int | None: ...
    @property
    def ruled_visible(self) -> bool | None: ...
    @property
    def ruled_orderable(self) -> bool | None: ...


class Standing(NamedTuple):
    """The answers for one unit, and what the units below it need for theirs."""

    hidden: bool = False
    hidden_until: int | None = None
    """The last day, if it is the unit's own closure that hides it."""
    closure_ends: int | None = None
    orderable: bool = False
    terms: Terms = NO_TERMS
    in_file: bool = False
    end_day: int | None = None
    """Of its own dates and, within a file, those of the file."""
    nearest_end_day: int | None = None
    ruled_orderable: bool | None = None
    closed_until: int = OPEN_END
    """The last day on which the records cannot be ordered. 0 if they always can, `OPEN_END` if unknown."""


def within(children: Sequence[Facts], policy: Policy) -> Within:
    terms: set[Terms] = set()
    for child in children:
        own = policy.read(child.terms)
        terms.update(inner.below(own) for inner in child.within.terms)
        # A sub-file that says nothing is no more than its items.
        if own != NO_TERMS or not child.within.terms:
            terms.add(own)
    days = [day for child in children for day in (child.end_day, child.within.end_day) if day]
    return Within(
        frozenset(terms),
        max(days, default=None),
        frozenset(life for child in children for life in (*child.lives, *child.within.lives)),
        any(child.ruled_orderable is False or child.within.ruled_closed for child in children),
    )


def standing(unit: Facts, above: Standing, policy: Policy) -> Standing:
    """Decide both questions for a unit, given the answers for its parent (`Standing()` at the top)."""
    terms = policy.read(unit.terms).below(above.terms)
    inner = [of_item.below(terms) for of_item in unit.within.terms]
    in_file = above.in_file or not unit.above_file

    if above.in_file and unit.terms.stated_end is None:
        closure_ends = above.closure_ends
    else:
        closure_ends = _closure_end(unit, [terms, *inner], above.nearest_end_day, policy)
    ended = closure_ends is not None and policy.today > closure_ends
    closed = in_file and terms.protected and not ended
    visible = (unit.publishable and not closed) if unit.ruled_visible is None else unit.ruled_visible

    ruled_orderable = unit.ruled_orderable
    if ruled_orderable is None and (above.in_file or above.ruled_orderable is False):
        ruled_orderable = above.ruled_orderable
    if ruled_orderable is False or (unit.within.ruled_closed and not unit.ruled_orderable):
        closed_until = OPEN_END
    elif ruled_orderable or _is_open_at_once(*_marks(unit, terms, above)):
        closed_until = 0
    else:
        closed_until = closure_ends or OPEN_END

    return Standing(
        hidden=above.hidden or not visible,
        hidden_until=closure_ends if closed else None,
        closure_ends=closure_ends,
        orderable=policy.today > closed_until,
        closed_until=closed_until,
        terms=terms,
        in_file=in_file,
        end_day=above.end_day and max(above.end_day, unit.end_day or 0) if above.in_file else unit.end_day,
        nearest_end_day=unit.end_day or above.nearest_end_day,
        ruled_orderable=ruled_orderable,
    )


def _closure_end(unit: Facts, all_terms: list[Terms], borrowed_day: int | None, policy: Policy) -> int | None:
    """The latest that any of the terms gives."""
    lives = {*unit.lives, *unit.within.lives}
    ends = []
    for terms in all_terms:
        # A date borrowed from above is good enough to open ordinary records, but never protected ones.
        day = unit.end_day or (None if terms.protected else borrowed_day)
        end = policy.closure_end(terms, day and max(day, unit.within.end_day or 0), lives)
        if end is None:
            return None
        ends.append(end)
    return max(ends)


def _marks(unit: Facts, terms: Terms, above: Standing) -> tuple[Terms, list[Terms]]:
    """Of a unit and those within it. A file that stays closed does not hand down its "open to the public"."""
    if above.in_file and above.closed_until and terms.public:
        terms = replace(terms, public=unit.terms.public)
    return terms, [of_item.below(terms) for of_item in unit.within.terms]


def _is_open_at_once(terms: Terms, inner: list[Terms]) -> bool:
    """A file that has no mark of its own is open to the public if all within it is."""
    if terms.public is False or any(t.classified or t.protected for t in [terms, *inner]):
        return False
    return all(t.public for t in inner or [terms])
