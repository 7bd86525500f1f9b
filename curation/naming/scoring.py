"""How likely each descriptor that a unit names is one to link.

Each sign adds its weight to the logarithm of a candidate's odds. The candidates for the same words, and the
chance that none is meant, then share a probability of 1. Only the likeliest of them is proposed.
"""

from collections.abc import Collection, Iterator
from enum import StrEnum, auto
from math import exp, log, log1p
from typing import NamedTuple

from curation.naming.finding import COMMON_NOUNS, Candidate, Gazetteer, Likeness, Occurrence
from curation.naming.habits import Habits, occurrences_in, use_of
from curation.naming.phrases import Extent
from curation.naming.values import Described, Links, Term, Years
from curation.naming.words import PARTICLES, is_ordinary
from formats.records import Kind

THRESHOLD = 0.55
"""`benchmarks.proposals` chooses it. docs/proposals.md says where the weights come from."""

_LONGEST_LIFE = 90
_REMEMBERED = 40
"""For so many years after a death, records still deal with a person's estate and heirs."""
_SAME_TIME = 15
_MANY_UNITS = 10
_BENEFIT_OF_DOUBT = 10
"""So many links are assumed of each sort, lest a few units make a rule."""


class Sign(StrEnum):
    # Exactly one of these five holds: see `_wording`.
    FULL_NAME = auto()
    ONE_WORD = auto()
    ORDINARY_WORD = auto()
    LONE_NAME = auto()
    TERM = auto()

    UNQUALIFIED = auto()
    SHORTENED = auto()
    INFLECTED = auto()
    RESPELT = auto()
    IN_CONTENT = auto()
    WITHIN_LONGER = auto()
    AFTER_GIVEN_NAME = auto()
    RUNS_ON = auto()
    IN_LIFETIME = auto()
    TOO_EARLY = auto()
    TOO_LATE = auto()
    LINKED_THEN = auto()
    LINKED_OTHER_TIMES = auto()
    NEIGHBOUR = auto()
    OFTEN_LINKED = auto()
    OFTEN_LOST = auto()
    OFTEN_PASSED = auto()
    SORT_PASSED = auto()
    STOCK_PHRASE = auto()


WEIGHTS = {
    Sign.FULL_NAME: 1.6,
    Sign.ONE_WORD: 1.1,
    Sign.ORDINARY_WORD: -0.2,
    Sign.LONE_NAME: -1.4,
    Sign.TERM: 0.8,
    Sign.UNQUALIFIED: -0.8,
    Sign.SHORTENED: -1.3,
    Sign.INFLECTED: -0.1,
    Sign.RESPELT: -0.4,
    Sign.IN_CONTENT: -0.5,
    Sign.WITHIN_LONGER: -3.0,
    Sign.AFTER_GIVEN_NAME: -2.2,
    Sign.RUNS_ON: -1.6,
    Sign.IN_LIFETIME: 1.2,
    Sign.TOO_EARLY: -3.7,
    Sign.TOO_LATE: -1.8,
    Sign.LINKED_THEN: 0.3,
    Sign.LINKED_OTHER_TIMES: -1.7,
    Sign.NEIGHBOUR: 1.4,
    Sign.OFTEN_LINKED: 0.8,
    Sign.OFTEN_LOST: -0.5,
    Sign.OFTEN_PASSED: -1.0,
    Sign.SORT_PASSED: -2.0,
    Sign.STOCK_PHRASE: -1.0,
}

Signs = dict[Sign, float]
"""Each with its strength, which is 1 unless it rests on a count."""


class Scored(NamedTuple):
    descriptor: int
    score: float
    text: str
    """The title, or the paragraph of the content, in which the name stands from `start` to `end`."""
    start: int
    end: int
    signs: tuple[Sign, ...]
    namesakes: int


def propose(
    unit: Described, gazetteer: Gazetteer, habits: Habits, links: Links, refused: Collection[int] = ()
) -> list[Scored]:
    """The likeliest first, and down to any score. Namesakes that nothing tells apart are left out."""
    own = links.get(unit.id, frozenset())
    nearby = frozenset[int]().union(*(links.get(id, ()) for id in unit.neighbours))
    best: dict[int, Scored] = {}
    for number, occurrence in occurrences_in(unit, gazetteer):
        if any(candidate.term.id in own for candidate in occurrence.candidates):
            continue  # An archivist has said whom these words mean.
        signs = {
            candidate.term.id: signs_of(candidate, occurrence, not number, unit.years, nearby, habits)
            for candidate in occurrence.candidates
            if candidate.term.id not in refused
        }
        odds = {id: exp(sum(WEIGHTS[sign] * by for sign, by in each.items())) for id, each in signs.items()}
        most = max(odds.values(), default=0)
        leaders = [id for id in odds if odds[id] == most]
        if len(leaders) != 1:
            continue
        id, score = leaders[0], most / (1 + sum(odds.values()))
        if id not in best or score > best[id].score:
            place = unit.texts[number], occurrence.start, occurrence.end
            best[id] = Scored(id, score, *place, tuple(signs[id]), len(occurrence.candidates) - 1)
    return sorted(best.values(), key=lambda scored: (-scored.score, scored.descriptor))


def signs_of(
    candidate: Candidate,
    occurrence: Occurrence,
    in_title: bool,
    years: Years | None,
    nearby: frozenset[int],
    habits: Habits,
) -> Signs:
    term, wording = candidate.term, _wording(candidate)
    is_name = term.kind not in COMMON_NOUNS
    holds = {
        wording: True,
        Sign.UNQUALIFIED: is_name and candidate.phrase.extent is Extent.UNQUALIFIED,
        Sign.SHORTENED: candidate.phrase.extent is Extent.SHORTENED,
        Sign.INFLECTED: candidate.likeness is Likeness.INFLECTED,
        Sign.RESPELT: candidate.likeness is Likeness.RESPELT,
        Sign.IN_CONTENT: not in_title,
        Sign.WITHIN_LONGER: occurrence.within_longer,
        Sign.AFTER_GIVEN_NAME: occurrence.after_given_name,
        Sign.RUNS_ON: is_name and occurrence.runs_on,
        Sign.NEIGHBOUR: term.id in nearby,
    }
    signs = {sign: 1.0 for sign, is_so in holds.items() if is_so}
    if years:
        signs |= dict.fromkeys(_of_dates(term, years, habits.years.get(term.id)), 1.0)
    use = use_of(candidate, in_title)
    counts = {Sign.OFTEN_LINKED: habits.linked[use], Sign.OFTEN_LOST: habits.lost[use]}
    # A name that has no link yet may be new to the archive. Then nobody has passed it over.
    if term.id in habits.in_use or wording not in (Sign.FULL_NAME, Sign.ONE_WORD):
        counts[Sign.OFTEN_PASSED] = habits.passed[use]
    linked, passed = habits.sort_linked[use.sort] + _BENEFIT_OF_DOUBT, habits.sort_passed[use.sort]
    if passed > linked and not habits.linked[use]:
        signs[Sign.SORT_PASSED] = log(passed / linked)
    if habits.in_content[use] > _MANY_UNITS and not habits.linked[use]:
        signs[Sign.STOCK_PHRASE] = log(habits.in_content[use] / _MANY_UNITS)
    return signs | {sign: log1p(count) for sign, count in counts.items() if count}


def _wording(candidate: Candidate) -> Sign:
    if candidate.term.kind in COMMON_NOUNS:
        return Sign.TERM
    words = [word for word in candidate.phrase.words if word.lower() not in PARTICLES]
    if len(words) > 1:
        return Sign.FULL_NAME
    if candidate.term.kind in (Kind.PERSON, Kind.FAMILY):
        return Sign.LONE_NAME
    return Sign.ORDINARY_WORD if is_ordinary(words[0]) else Sign.ONE_WORD


def _of_dates(term: Term, years: Years, linked_in: Years | None) -> Iterator[Sign]:
    first, last = years
    began, ended = term.began, term.ended
    if term.kind is Kind.PERSON:
        if began and began == ended:  # A single date says only that the person lived then.
            began, ended = began - _LONGEST_LIFE, began + _LONGEST_LIFE
        began = began or (ended and ended - _LONGEST_LIFE)
        ended = ended or (began and began + _LONGEST_LIFE)
    if began and last < began:
        yield Sign.TOO_EARLY
    elif ended and first > ended + _REMEMBERED:
        yield Sign.TOO_LATE
    elif (began or ended) and first <= (ended or first):
        yield Sign.IN_LIFETIME
    if term.kind is Kind.PERSON and linked_in:
        apart = max(linked_in[0] - last, first - linked_in[1])
        if apart <= _SAME_TIME:
            yield Sign.LINKED_THEN
        elif apart > _REMEMBERED and not began:
            yield Sign.LINKED_OTHER_TIMES
