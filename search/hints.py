"""Ways out of a search without hits. They are offered, and never taken unasked."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from enum import StrEnum
from itertools import chain, islice

from django.http import QueryDict

from descriptors import reading
from formats.text import WORD, fold
from holdings.models import Unit
from holdings.tree import ancestors_of
from holdings.visibility import public_description, public_units
from search.asked import Word, words_of
from search.clauses import Terms
from search.documents.fields import texts_of
from search.engines.base import Engine, Request
from search.expressions import And, Expression, Not, Shape, wanted, written
from search.field_names import field_named
from search.field_rows import ROW_PARAMETERS, row_numbers
from search.given import cleaned
from search.language import parse, with_operators, without_quotes
from search.layout import UNITS
from search.link_clauses import LinkClauses
from search.parameters import FIND, unit_query, worded_parameters
from search.readiness import ready_engine
from search.unit_clauses import UnitClauses, expressions_of

_NO_CONDITIONS = ("page", "page_size", "after", "sort", "lang", "narrower", "descendants")
_MOST_TRIED = 12
_UNITS_READ = 30
_LEAST_LIKENESS = 0.6
"""Two slips in six letters leave two thirds."""


class Remedy(StrEnum):
    SPELLING = "spelling"
    DROP_WORD = "drop-word"
    DROP_FILTER = "drop-filter"
    DROP_QUOTES = "drop-quotes"


@dataclass(frozen=True, slots=True)
class Hint:
    remedy: Remedy
    name: str
    """Of the parameter that changes."""
    value: str
    """The corrected words, or what is dropped."""
    parameters: QueryDict
    """Of the search that is offered."""
    count: int = 0


def hints_for(parameters: QueryDict) -> list[Hint]:
    """Only those that have hits."""
    given, engine = cleaned(parameters), ready_engine()
    for name in ("page", "after"):
        given.pop(name, None)
    operators = _rewritten(given, Remedy.SPELLING, with_operators)
    spellings = _counted(engine, chain(operators, _spellings(engine, given)))[:1]
    unquoted = _rewritten(given, Remedy.DROP_QUOTES, without_quotes)
    droppings = sorted(_counted(engine, chain(unquoted, _droppings(given))), key=lambda hint: hint.count)
    return spellings + droppings or _fewer_words(engine, given)


def _counted(engine: Engine, hints: Iterator[Hint]) -> list[Hint]:
    tried = list(islice(hints, _MOST_TRIED))
    links = LinkClauses(engine)
    clauses = [UnitClauses(unit_query(hint.parameters), links).matching() for hint in tried]
    return [replace(h, count=n) for h, n in zip(tried, engine.counts(UNITS, clauses), strict=True) if n]


def _with(given: QueryDict, changes: dict[str, list[str]]) -> QueryDict:
    changed = given.copy()
    for name, values in changes.items():
        changed.setlist(name, values)
    return cleaned(changed)


def _rewritten(given: QueryDict, remedy: Remedy, rewrite: Callable[[str], str]) -> Iterator[Hint]:
    typed = given.get("q", "")
    if (text := rewrite(typed)) != typed:
        yield Hint(remedy, "q", text, _with(given, {"q": [text]}))


def _droppings(given: QueryDict) -> Iterator[Hint]:
    rows = {f"{name}{number}": number for number in row_numbers(given) for name in ROW_PARAMETERS}
    conditions = [
        (name, value)
        for name, values in given.lists()
        if name not in _NO_CONDITIONS and not name.startswith(FIND) and name not in rows
        for value in values
    ]
    filled = [(name, given[name]) for name in rows if name.startswith("value") and name in given]
    if len(conditions) + len(filled) > 1:  # Without its only condition, a search lists everything.
        for name, value in conditions:
            yield Hint(
                Remedy.DROP_FILTER,
                name,
                value,
                _with(given, {name: [v for v in given.getlist(name) if v != value]}),
            )
        for name, text in filled:
            without: dict[str, list[str]] = {other: [] for other in rows if rows[other] == rows[name]}
            yield Hint(Remedy.DROP_FILTER, name, str(text), _with(given, without))
    if isinstance(whole := parse(given.get("q", ""), field_named), And) and len(whole.parts) > 1:
        for part in whole.parts:
            rest = written(And(tuple(other for other in whole.parts if other is not part)))
            yield Hint(Remedy.DROP_WORD, "q", written(part, True), _with(given, {"q": [rest]}))


def _fewer_words(engine: Engine, given: QueryDict) -> list[Hint]:
    """Where no single change helps: from left to right, each word is kept that still leaves a hit."""
    whole = parse(given.get("q", ""), field_named)
    parts = whole.parts if isinstance(whole, And) else ()
    kept: list[Expression] = []
    best: list[Hint] = []
    for part in parts[:_MOST_TRIED]:
        if isinstance(part, Not) or all(w.is_function_word for _, t in wanted(part) for w in words_of(t)):
            continue
        tried = (*kept, part)
        dropped = written(And(tuple(other for other in parts if other not in tried)))
        hint = Hint(Remedy.DROP_WORD, "q", dropped, _with(given, {"q": [written(And(tried))]}))
        if found := _counted(engine, iter([hint])):
            kept, best = list(tried), found
    return best


def _spellings(engine: Engine, given: QueryDict) -> Iterator[Hint]:
    """The right words are read off the public units that the search finds with a slip or two allowed."""
    query = unit_query(given)
    texts = [text for _, text in wanted(And((*expressions_of(query), parse(query.link.name))))]
    asked = {word.token: word for text in texts for word in words_of(text, query.exact) if _may_be_slip(word)}
    counts = engine.counts(UNITS, [Terms("text", word.tokens) for word in asked.values()])
    unknown = [token for token, count in zip(asked, counts, strict=True) if not count]
    # A slip can also make another word, as "Kirsche" for "Kirche".
    for suspects in [unknown] if unknown else [[token] for token in asked][:4]:
        for slips in (1, 2) if unknown else (1,):
            mistyped = {token: min(slips, 1 + (len(token) > 5)) for token in suspects}
            clause = UnitClauses(query, LinkClauses(engine, mistyped)).matching()
            ids = engine.search(UNITS, Request(clause, "sort_reference", limit=_UNITS_READ)).ids
            of_units = _words_in(list(public_units().filter(id__in=ids)))
            found = Counter(near for own in of_units if (near := _nearest(suspects, own)))
            for (_, right), _ in sorted(found.items(), key=lambda pair: (-pair[0][0], -pair[1], pair[0]))[:3]:
                yield _corrected(given, dict(zip(suspects, right, strict=True)))
            if found:
                break


def _may_be_slip(word: Word) -> bool:
    is_word = word.shape is Shape.WORDS and not word.is_function_word
    return is_word and word.token.isalpha() and 3 < len(word.token) < 40


def _words_in(units: list[Unit]) -> Iterator[set[str]]:
    links, ancestors = reading.links_of([unit.id for unit in units]), ancestors_of(units)
    variants = reading.other_names({link.descriptor_id for found in links.values() for link in found})
    for unit in units:
        texts = [other.title for other in [unit, *ancestors[unit.id]]]
        texts += [
            text for values in public_description(unit.description).values() for text in texts_of(values)
        ]
        for link in links[unit.id]:
            texts += [link.descriptor.name, link.note, *[name.text for name in variants[link.descriptor_id]]]
        if found := {word for text in texts for word in WORD.findall(text)}:
            yield found


def _nearest(tokens: list[str], words: set[str]) -> tuple[float, tuple[str, ...]] | None:
    """A word for each token, and how alike they are in all. None if one is too far off for a slip."""
    best = [
        max(
            (
                SequenceMatcher(None, token, fold(word)).ratio() * (fold(word) != token),
                not word.isupper(),
                word,
            )
            for word in [w for w in words if abs(len(w) - len(token)) <= 2] or words
        )
        for token in tokens
    ]
    if any(likeness < _LEAST_LIKENESS for likeness, *_ in best):
        return None
    return sum(likeness for likeness, *_ in best), tuple(word for *_, word in best)


def _corrected(given: QueryDict, right: dict[str, str]) -> Hint:
    texts = {name: str(given[name]) for name in worded_parameters(given) if name in given}
    changed = {
        name: WORD.sub(lambda word: right.get(fold(word[0]), word[0]), text) for name, text in texts.items()
    }
    changes = {name: [text] for name, text in changed.items() if text != texts[name]}
    value = " ".join(text for (text,) in changes.values())
    return Hint(Remedy.SPELLING, next(iter(changes), "q"), value, _with(given, changes))
