"""How likely two descriptors are one, and what speaks for it. Pure functions."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date
from enum import StrEnum
from itertools import product
from math import dist
from typing import NamedTuple

from curation.duplicates.names import Form, Likeness, likeness
from descriptors.identifiers import is_uri, registry, tail, whole
from formats.dates import OPEN_END, OPEN_START, Span, envelope
from formats.records import AUTHORITY_KINDS, Kind
from formats.text import word_key

LEAST_SCORE = 0.4

_LOCAL = "local "
_YEARS_OF_DOUBT, _LONGEST_LIFE = 2, 100
_NEAR, _FAR = 0.02, 0.2
"""In degrees, of which one is some 100 km."""


class Sign(StrEnum):
    IDENTIFIER = "identifier"
    SAME = "same"
    RESPELT = "respelt"
    MISTYPED = "mistyped"
    SHORTENED = "shortened"
    DATES = "dates"
    COORDINATES = "coordinates"


_BY_LIKENESS = {
    Likeness.SAME: (Sign.SAME, 0.7),
    Likeness.RESPELT: (Sign.RESPELT, 0.6),
    Likeness.MISTYPED: (Sign.MISTYPED, 0.4),
    Likeness.SHORTENED: (Sign.SHORTENED, 0.3),
}


class Years(NamedTuple):
    """None for an open end. One date alone says only that the person lived then."""

    first: int | None
    last: int | None


@dataclass(slots=True)
class Profile:
    """What is compared of a descriptor."""

    id: int
    kind: str
    forms: list[Form]
    """The preferred name first."""
    years: Years | None = None
    point: tuple[float, float] | None = None
    identifiers: dict[tuple[str, str], str] = field(default_factory=dict)
    """Each as it is written, by `identity`."""
    broader: tuple[int, ...] = ()

    @property
    def group(self) -> str:
        """Files often leave open whether a name is a person's, a family's or a body's."""
        return Kind.AGENT if self.kind in AUTHORITY_KINDS else self.kind


class Verdict(NamedTuple):
    score: float
    evidence: dict[str, str]


def years_of(spans: list[Span]) -> Years | None:
    if not (days := envelope(span.days for span in spans)):
        return None
    return Years(*(None if day in (OPEN_START, OPEN_END) else date.fromordinal(day).year for day in days))


def identity(value: str, scheme: str) -> tuple[str, str] | None:
    """The list that it is from, and its place there. A number without its list could be anybody's."""
    if known := registry(value, scheme):
        return known, tail(value).casefold()
    if is_uri(value):
        return "", whole(value)
    return (f"{_LOCAL}{word_key(scheme)}", value) if scheme else None


def compare(one: Profile, other: Profile) -> Verdict | None:
    """None if they are unlikely to be the same."""
    score, evidence = max(_name_verdicts(one, other), key=lambda v: v.score, default=Verdict(0, {}))
    has_name = bool(evidence)
    dates, places = dates_agree(one.years, other.years), places_agree(one.point, other.point)
    if dates:
        score, evidence = score + 0.25, evidence | {Sign.DATES: ""}
    if places:
        score, evidence = score + 0.25, evidence | {Sign.COORDINATES: ""}
    shared = one.identifiers.keys() & other.identifiers.keys()
    # Local numbers are handed out again and again, so one counts only beside a name.
    if shared := {key for key in shared if has_name or not key[0].startswith(_LOCAL)}:
        return Verdict(0.9 + min(score, 1) / 10, evidence | {Sign.IDENTIFIER: one.identifiers[min(shared)]})
    if not has_name or dates is False or places is False or _registers_differ(one, other):
        return None
    if not (dates or places):
        score -= _doubt(one, other)
    return Verdict(min(score, 0.89), evidence) if round(score, 2) >= LEAST_SCORE else None


def _name_verdicts(one: Profile, other: Profile) -> Iterator[Verdict]:
    for ours, theirs in product(one.forms, other.forms):
        if found := likeness(ours, theirs):
            sign, score = _BY_LIKENESS[found]
            variants = (ours is not one.forms[0]) + (theirs is not other.forms[0])
            names = ours.text if found is Likeness.SAME else f"{ours.text} / {theirs.text}"
            yield Verdict(score - 0.1 * variants, {sign: names})


def _doubt(one: Profile, other: Profile) -> float:
    """Where nothing but the name speaks for them."""
    qualifiers = one.forms[0].qualifiers, other.forms[0].qualifiers
    told_apart = all(qualifiers) and qualifiers[0] != qualifiers[1]
    in_two_branches = bool(one.broader and other.broader) and set(one.broader).isdisjoint(other.broader)
    # Meier and Maier are two people more often than one, and the family Kern is not the firm Kern.
    personal = Kind.PERSON in (one.kind, other.kind) or Kind.FAMILY in (one.kind, other.kind)
    return 0.4 * told_apart + 0.25 * in_two_branches + 0.05 * personal + 0.1 * (one.kind != other.kind)


def _registers_differ(one: Profile, other: Profile) -> bool:
    """Such as two numbers in the GND."""
    ours, theirs = ({key[0] for key in p.identifiers if not key[0].startswith(_LOCAL)} for p in (one, other))
    return bool(ours & theirs - {""})


def dates_agree(one: Years | None, other: Years | None) -> bool | None:
    """None if they tell nothing."""
    if not (one and other):
        return None
    gaps = [abs(a - b) for a, b in zip(one, other, strict=True) if a and b]
    if gaps and max(gaps) <= _YEARS_OF_DOUBT:
        return True
    (a, b), (c, d) = _lifetime(one), _lifetime(other)
    # Years of activity lie within a life. Two lives that only overlap are those of two people.
    within = (a <= c and d <= b) or (c <= a and b <= d)
    is_vague = any(None in years or years.first == years.last for years in (one, other))
    return None if within or (is_vague and a <= d and c <= b) else False


def _lifetime(years: Years) -> tuple[int, int]:
    first, last = (
        years.first or (years.last or 0) - _LONGEST_LIFE,
        years.last or (years.first or 0) + _LONGEST_LIFE,
    )
    leeway = _LONGEST_LIFE // 2 if first == last else 0
    return first - leeway, last + leeway


def places_agree(one: tuple[float, float] | None, other: tuple[float, float] | None) -> bool | None:
    if not (one and other):
        return None
    distance = dist(one, other)
    return True if distance <= _NEAR else False if distance > _FAR else None
