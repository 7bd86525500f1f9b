"""Two questions, kept apart: may a description be seen, and may its records be read?

Pure functions. Days are counted as `date.toordinal` does, and today is always an argument.
"""

import re
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple, Protocol

from msgspec import Struct, structs

from formats.dates import OPEN_END, iso_days
from formats.records import Description
from formats.text import word_key
from formats.valuelists import closure_years, denies_closure

_SECRET = re.compile(r"confiden[tz]|secret|segret|geheim|vertraulich")
# Only a denial that is the whole value: "vertraulich, keine Einsicht" denies something else.
_UNCLASSIFIED = re.compile(
    rf"(other )?(keine|none|aucune|nessuna|(nicht|not|non|keine?|pas|un) ?([ck]lassifi|{_SECRET.pattern})\w*)"
)
_PUBLIC = re.compile(r"(other )?(public|offentlich|oeffentlich|pubblico)")
_ENDLESS = 10_000
"""In years."""


class Terms(Struct, frozen=True, omit_defaults=True, gc=False):
    """What a unit's conditions of access mean. None is "says nothing", and is inherited."""

    privacy: bool | None = None
    secret: bool | None = None
    """Confidential or secret."""
    classified: bool | None = None
    """Has any classification, for internal use too."""
    public: bool | None = None
    period: int | None = None
    stated_end: int | None = None

    def below(self, above: "Terms") -> "Terms":
        if self == NO_TERMS:
            return above
        pairs = zip(structs.astuple(self), structs.astuple(above), strict=True)
        return Terms(*[inherited if own is None else own for own, inherited in pairs])


NO_TERMS = Terms()
_SAYS_TERMS = frozenset({"privacy", "classification", "publicity", "closure_period", "closure_end"})


def terms_of(description: Description) -> Terms:
    """Of repeated values the strictest counts, and a mark or closure that cannot be read protects."""
    if _SAYS_TERMS.isdisjoint(description):
        return NO_TERMS

    def texts(key: str) -> list[str]:
        return [value.text for value in description.get(key, []) if value.text]

    privacy, publicity = texts("privacy"), [word_key(text) for text in texts("publicity")]
    classes = [word_key(text) for text in texts("classification")]
    marks = [words for words in classes if not _UNCLASSIFIED.fullmatch(words)]
    secret: bool | None = None
    if any(_SECRET.search(words) for words in marks):
        secret = True
    elif classes and all(words == "in house" for words in marks):
        secret = False
    years, ends = (
        [t for t in texts(key) if not denies_closure(t)] for key in ("closure_period", "closure_end")
    )
    periods = [int(closure_years(text) or _ENDLESS) for text in years]
    periods += [_ENDLESS for text in ends if not iso_days(text)]
    return Terms(
        privacy=any(text != "false" for text in privacy) if privacy else None,
        secret=secret,
        classified=bool(marks) if classes else None,
        public=all(_PUBLIC.fullmatch(words) for words in publicity) if publicity else None,
        period=max(periods, default=None),
        stated_end=max((days[1] for text in texts("closure_end") if (days := iso_days(text))), default=None),
    )


@dataclass(frozen=True, slots=True)
class Policy:
    """The archive's closure periods for units that name none, and the day of the question."""

    today: int
    period: int = 30
    period_with_personal_data: int = 50


class Facts(Protocol):
    """What the rules need to know of one unit."""

    @property
    def terms(self) -> Terms: ...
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
    nearest_end_day: int | None = None
    ruled_orderable: bool | None = None


def standing(unit: Facts, above: Standing, policy: Policy) -> Standing:
    """Decide both questions for a unit, given the answers for its parent (`Standing()` at the top)."""
    terms = unit.terms.below(above.terms)
    in_file = above.in_file or not unit.above_file
    protected = bool(terms.privacy or terms.secret)

    end_day = unit.end_day
    if above.in_file:
        end_day = above.end_day and max(above.end_day, end_day or 0)
    nearest_end_day = unit.end_day or above.nearest_end_day
    # A date borrowed from above is good enough to open ordinary records, but never protected ones.
    closure_ends = _closure_end(terms, end_day or (None if protected else nearest_end_day), policy)
    if above.in_file and closure_ends and unit.terms.stated_end is None:
        if above.closure_ends:
            closure_ends = max(closure_ends, above.closure_ends)
        elif above.terms.period == _ENDLESS:
            closure_ends = None
    ended = closure_ends is not None and policy.today > closure_ends

    closed = in_file and protected and not ended
    visible = (unit.publishable and not closed) if unit.ruled_visible is None else unit.ruled_visible

    ruled_orderable = unit.ruled_orderable
    if ruled_orderable is None and (above.in_file or above.ruled_orderable is False):
        ruled_orderable = above.ruled_orderable
    orderable = ended or bool(terms.public and not terms.classified and not protected)

    return Standing(
        hidden=above.hidden or not visible,
        hidden_until=closure_ends if closed else None,
        closure_ends=closure_ends,
        orderable=orderable if ruled_orderable is None else ruled_orderable,
        terms=terms,
        in_file=in_file,
        end_day=end_day,
        nearest_end_day=nearest_end_day,
        ruled_orderable=ruled_orderable,
    )


def _closure_end(terms: Terms, end_day: int | None, policy: Policy) -> int | None:
    if terms.stated_end is not None:
        return terms.stated_end
    if end_day is None or end_day == OPEN_END:
        return None
    period = terms.period
    if period is None:
        period = policy.period_with_personal_data if terms.privacy else policy.period
    if period == _ENDLESS:
        return None
    return date(min(date.fromordinal(end_day).year + period, date.max.year), 12, 31).toordinal()
