"""Conditions on what is no run of words: reference codes, levels, dates and ids."""

import re
from datetime import date
from functools import cache

from django.conf import settings
from django.utils import timezone, translation

from formats.cql.diagnostics import Diagnostic
from formats.cql.masks import MANY, has_masks, regex_of, simplified
from formats.dates import OPEN_END, OPEN_START, Days
from formats.isad import LEVELS, OTHER_LEVEL
from formats.text import composed, word_key
from formats.valuelists import level_of
from search.analysis import code_keys
from search.clauses import NOTHING, AllOf, AnyOf, Clause, Ids, Part, Term, Terms
from search.cql.conditions import Condition
from search.cql.indexes import Meaning
from search.cql.words import like, masked_words
from search.days import days_of, overlapping
from search.engines.base import ALL_VALUES, Engine, Request
from search.layout import UNITS

_POINT = re.compile(r"[0-9]{1,4}(-[0-9]{2}){0,2}|[0-9]{1,2}\.[0-9]{1,2}\.[0-9]{4}")
_ID = re.compile("[0-9]{1,18}")
_MOST_MASKS_IN_A_LEVEL = 4


def reference_clause(condition: Condition) -> Clause:
    """As it is written, in any case. Only in equality do punctuation and leading zeros not count."""
    meaning = condition.meaning
    if meaning is Meaning.ANY and condition.index.prefix == "dc":
        return AnyOf([_reference(Meaning.EQUALS, piece) for piece in condition.pattern.split()])
    if meaning in (Meaning.ALL, Meaning.ANY):
        each = [_reference(Meaning.CONTAINS, piece) for piece in condition.pattern.split()]
        return AllOf(filters=each) if meaning is Meaning.ALL else AnyOf(each)
    return _reference(meaning, condition.pattern)


def _reference(meaning: Meaning, pattern: str) -> Clause:
    as_written, in_parts = code_keys(composed(pattern))
    if meaning is Meaning.EQUALS:
        return like("code", as_written) if has_masks(pattern) else Term("code", in_parts or as_written)
    if meaning is not Meaning.BEGINS:
        return like("code", as_written[0] + MANY + as_written[1:] + MANY)
    return like("code", as_written + MANY) if has_masks(pattern) else Part("code", as_written, at_start=True)


def level_clause(condition: Condition, engine: Engine) -> Clause:
    """A level goes by its name in every language, so the language of the reply changes no hit."""
    meaning, own_names = condition.meaning, [name for name, _ in own_levels(engine)]
    if meaning not in (Meaning.ALL, Meaning.ANY):
        return _level(meaning, condition.pattern, own_names)
    each = [_level(Meaning.PHRASE, piece, own_names) for piece in condition.pattern.split()]
    return AllOf(filters=each) if meaning is Meaning.ALL else AnyOf(each)


def own_levels(engine: Engine) -> list[tuple[str, int]]:
    return engine.search(UNITS, Request(AllOf(), facets={"level_name": ALL_VALUES})).facets["level_name"]


def _level(meaning: Meaning, pattern: str, own_names: list[str]) -> Clause:
    if not (asked := " ".join(masked_words(pattern))):
        return NOTHING
    if simplified(asked).count(MANY) > _MOST_MASKS_IN_A_LEVEL:
        raise Diagnostic(30, _MOST_MASKS_IN_A_LEVEL)
    around = {Meaning.CONTAINS: ".*{}.*", Meaning.BEGINS: "{}.*", Meaning.PHRASE: "(.* )?{}( .*)?"}
    fits = re.compile(around.get(meaning, "{}").format(regex_of(asked))).fullmatch
    levels = {level for level, name in _level_names() if fits(name)}
    if not has_masks(pattern):
        levels |= {level_of(pattern.strip())[0]} - {OTHER_LEVEL}
    return AnyOf([Terms("level", levels), Terms("level_name", [n for n in own_names if fits(word_key(n))])])


@cache
def _level_names() -> set[tuple[str, str]]:
    names = set()
    for code, _ in settings.LANGUAGES:
        with translation.override(code):
            names |= {(level, word_key(translation.gettext(label))) for level, label in LEVELS.items()}
    return {(level, name) for level, name in names if level != OTHER_LEVEL}


def date_clause(condition: Condition) -> Clause:
    """A record meets it if any day of its dates does. An undated one meets only a range of all times."""
    first, last = _days(condition.text)
    match condition.meaning:
        case Meaning.BEFORE:
            return overlapping(None, first - 1) if first > OPEN_START else NOTHING
        case Meaning.UNTIL:
            return overlapping(None, last)
        case Meaning.SINCE:
            return overlapping(first, None)
        case Meaning.AFTER:
            return overlapping(last + 1, None) if last < OPEN_END else NOTHING
        case Meaning.OUTSIDE:
            return AllOf(filters=[overlapping(None, None)], excluded=[overlapping(first, last)])
    # So a portal writes a search whose user has given no years.
    if first == OPEN_START and date.fromordinal(last).year >= timezone.localdate().year:
        return AllOf()
    return overlapping(first, last)


def _days(text: str) -> Days:
    pieces = text.split()
    is_pair = len(pieces) == 2 and all(map(_POINT.fullmatch, pieces))
    start, end = map(days_of, pieces) if is_pair else [days_of(text)] * 2
    if not (start and end) or start[0] > end[1]:
        raise Diagnostic(36, text)
    return start[0], end[1]


def keys_of(condition: Condition) -> list[str]:
    return condition.text.split() if condition.meaning is Meaning.ANY else [condition.text]


def id_clause(condition: Condition) -> Clause:
    if not all(map(_ID.fullmatch, keys := keys_of(condition))):
        raise Diagnostic(36, condition.text)
    return Ids([int(key) for key in keys])
