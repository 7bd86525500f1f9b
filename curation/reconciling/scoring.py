"""How well descriptors answer a question, and whether one is certain. Pure functions."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from curation.duplicates.scoring import Years, dates_agree, places_agree
from curation.reconciling.names import Closeness, Reading, closeness, is_part_of, reading_of
from descriptors.identifiers import registry, tail, whole
from formats.records import Kind

LEAST_SCORE = 20
_FOR_A_VARIANT, _FOR_AGREEMENT, _FOR_A_CONFLICT = -3, 7, -30
_YEARS_OF_DOUBT = 2


@dataclass(frozen=True, slots=True)
class Cited:
    """An identifier."""

    value: str
    scheme: str = ""

    @property
    def registry(self) -> str:
        return registry(self.value, self.scheme)

    def means(self, held: "Cited") -> bool:
        """The same number in two authority files is two identifiers."""
        if self.registry:
            return self.registry == held.registry and _plain(tail(self.value)) == _plain(tail(held.value))
        return _plain(whole(self.value)) in (_plain(whole(held.value)), _plain(tail(held.value)))


@dataclass(slots=True)
class Question:
    """What somebody knows of the person, place or thing that they look for."""

    name: str = ""
    thesaurus_ids: set[int] | None = None
    own_id: int | None = None
    variants: list[str] = field(default_factory=list)
    identifiers: list[Cited] = field(default_factory=list)
    years: Years | None = None
    start: int | None = None
    end: int | None = None
    latitude: float | None = None
    longitude: float | None = None
    broader: list[int | str] = field(default_factory=list)
    """Ids or names of descriptors above it."""

    @property
    def readings(self) -> list[Reading]:
        return [reading_of(name) for name in (self.name, *self.variants) if name]

    @property
    def looks_above(self) -> bool:
        return bool(self.broader) or any(reading.form.qualifiers for reading in self.readings)


@dataclass(slots=True)
class Held:
    """What the public knows of one of our descriptors."""

    id: int
    kind: str
    names: list[str]
    """The preferred one first."""
    identifiers: list[Cited] = field(default_factory=list)
    years: Years | None = None
    point: tuple[float, float] | None = None
    above: dict[int, list[str]] = field(default_factory=dict)
    """The names of those above it, at any height, by their ids."""


@dataclass(frozen=True, slots=True)
class Verdict:
    id: int
    name_score: float
    """From 0 to `Closeness.SAME`."""
    signs: dict[str, bool]
    """Whether each property agrees. Those that tell nothing are left out."""
    score: float
    is_possible: bool
    """By its name it could well be meant."""
    is_sufficient: bool
    """It would be certain if it were the only one."""
    is_certain: bool = False

    @property
    def is_identified(self) -> bool:
        return self.signs.get("identifier", False)


def judged(question: Question, candidates: Iterable[Held], complete: bool = True) -> list[Verdict]:
    """The best first. Unless the candidates are `complete`, only an identifier gives certainty."""
    # At the same score, "Zürich" comes before "Zürich (Rat)".
    ordered = sorted(candidates, key=lambda held: (bool(reading_of(held.names[0]).form.qualifiers), held.id))
    verdicts = sorted((_verdict(question, held) for held in ordered), key=lambda verdict: -verdict.score)
    if not verdicts:
        return []
    best, *others = verdicts
    if best.is_identified:
        # "1291" may be our id of one descriptor and the name of another.
        is_name_too = bool(question.name) and best.id == question.own_id
        certain = not any(other.is_identified or (is_name_too and other.is_possible) for other in others)
    else:
        certain = complete and not any(_rivals(other, best) for other in others)
    verdicts[0] = replace(best, is_certain=certain and best.is_sufficient)
    return [v for v in verdicts if v.score >= LEAST_SCORE or v.is_possible or v.is_identified]


def _rivals(other: Verdict, best: Verdict) -> bool:
    """A namesake is out of the way if something speaks against it, or for the best one alone."""
    if other.is_identified:
        return True
    return other.is_possible and all(other.signs.values()) and not best.signs.keys() > other.signs.keys()


def _verdict(question: Question, held: Held) -> Verdict:
    asked, forms = question.readings, [reading_of(name) for name in held.names]
    pairs = [(closeness(one, form), -place, one) for one in asked for place, form in enumerate(forms)]
    close, place, fitting = max(pairs, key=lambda pair: pair[:2], default=(0, 0, None))
    signs = _signs(question, held, asked, forms)
    agreements, conflicts = sum(signs.values()), len(signs) - sum(signs.values())

    score = close + _FOR_A_VARIANT * (place < 0) if close else 0
    score = min(score + _FOR_AGREEMENT * agreements, 99)
    if signs.get("identifier"):
        # A number from a list that nobody named may be anybody's, so it needs the name too.
        has_doubt = bool(asked) and close < Closeness.MISTYPED and not _is_unmistakable(question, held)
        score, sufficient = (Closeness.PARTLY if has_doubt else 100), not has_doubt
    elif held.kind == Kind.PERSON and fitting and len(fitting.words) < 2:
        sufficient = close >= Closeness.SAME_WORDS and agreements > 0
    elif agreements:
        sufficient = close >= Closeness.RESPELT
    else:
        # "Bern (Kanton)" need not be our "Bern".
        is_qualified = bool(fitting and fitting.form.qualifiers)
        sufficient = close >= (Closeness.SAME if is_qualified else Closeness.SAME_WORDS)
    possible = close >= Closeness.RESPELT or (
        held.kind == Kind.PERSON and any(is_part_of(one, form) for one in asked for form in forms)
    )
    score = round(max(score + _FOR_A_CONFLICT * conflicts, 0), 1)
    return Verdict(held.id, round(close, 1), signs, score, possible, sufficient and not conflicts)


def _signs(question: Question, held: Held, asked: list[Reading], forms: list[Reading]) -> dict[str, bool]:
    years = held.years or forms[0].years
    asked_years = question.years or next((one.years for one in asked if one.years), None)
    point = None
    if question.latitude is not None and question.longitude is not None:
        point = question.latitude, question.longitude
    signs = {
        "identifier": _identifiers_agree(question, held),
        "dates": dates_agree(asked_years, years),
        "start": _year_agrees(question.start, years, 0),
        "end": _year_agrees(question.end, years, 1),
        "coordinates": places_agree(point, held.point),
        "broader": _lies_below(question.broader, held.above),
        "qualifier": _qualifiers_agree(asked, forms, held.above),
    }
    return {name: sign for name, sign in signs.items() if sign is not None}


def _identifiers_agree(question: Question, held: Held) -> bool | None:
    if question.own_id == held.id:
        return True
    pairs = [(cited, own) for cited in question.identifiers for own in held.identifiers]
    if any(cited.means(own) for cited, own in pairs):
        return True
    return False if any(cited.registry and cited.registry == own.registry for cited, own in pairs) else None


def _is_unmistakable(question: Question, held: Held) -> bool:
    return question.own_id == held.id or any(
        cited.means(own) and (cited.registry or "/" in whole(cited.value))
        for cited in question.identifiers
        for own in held.identifiers
    )


def _year_agrees(asked: int | None, years: Years | None, side: int) -> bool | None:
    if not (asked and years):
        return None
    # One date alone says only that the person lived then.
    if (own := years[side]) and years.first != years.last:
        return abs(asked - own) <= _YEARS_OF_DOUBT
    return False if dates_agree(Years(None, asked) if side else Years(asked, None), years) is False else None


def _lies_below(asked: list[int | str], above: dict[int, list[str]]) -> bool | None:
    if not (asked and above):
        return None
    forms = [reading_of(name) for names in above.values() for name in names]
    return any(
        one in above
        if isinstance(one, int)
        else any(closeness(reading_of(one), form) >= Closeness.RESPELT for form in forms)
        for one in asked
    )


def _qualifiers_agree(asked: list[Reading], forms: list[Reading], above: dict[int, list[str]]) -> bool | None:
    """What is in brackets tells "Au (ZH)" from "Au (SG)". It may also name a broader descriptor."""
    ours, theirs = ([words for one in side if (words := one.form.qualifiers)] for side in (asked, forms))
    broader = (set(reading_of(name).form.words) for names in above.values() for name in names)
    if any(words in ours for words in broader):
        return True
    return any(a <= b or b <= a for a in ours for b in theirs) if ours and theirs else None


def _plain(identifier: str) -> str:
    """The HLS pads its numbers with zeros, and ISNI groups its digits."""
    return identifier.casefold().replace(" ", "").lstrip("0")
