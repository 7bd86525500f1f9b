"""A title as a whole: it begins with a term, equals it or contains it. Punctuation does not count."""

import re

from formats.cql.diagnostics import Diagnostic
from formats.cql.masks import MANY, has_masks, regex_of, written
from formats.text import LAST_CHARACTER, code_parts, natural_key
from holdings.bulk import batches
from holdings.visibility import public_units
from search.analysis import tokens
from search.clauses import NOTHING, After, AllOf, AnyOf, Clause, Ids, Phrase, Term
from search.cql.words import ends_a_word, like, masked_words
from search.engines.base import Engine
from search.layout import UNITS

SORT = "sort_title"
LONGEST_KEY = 200
"""So much of a title is in its sort value."""
AFTER_KEY = ' "'
"""After a key, it sorts behind the values of that very key, and before those of longer ones."""

_MOST_DIGITS_TO_COME = 6
_MOST_TITLES_READ = 20_000


def title_key(title: str) -> str:
    return natural_key(title[:LONGEST_KEY])[:LONGEST_KEY].rstrip()


def equal_to(text: str) -> Clause:
    key = title_key(text)
    return _between(key, key + AFTER_KEY) if key else NOTHING


def beginning_with(pattern: str) -> Clause:
    """Its last word is only begun, unless a blank or punctuation follows it."""
    text = pattern.removesuffix(MANY)
    if has_masks(text):
        raise Diagnostic(28, written(pattern))
    if not (key := title_key(text)):
        return NOTHING if text.strip() else AllOf(excluded=[After(SORT, "1")])
    *whole, last = code_parts(text)
    if key != natural_key(text) or len(key) > LONGEST_KEY - 2:
        return _between(key, key + LAST_CHARACTER)
    if ends_a_word(text):
        return _between(key, f"{key}!")
    if last[0] > "9":
        return _between(key, key + LAST_CHARACTER)
    # In a key a number is led by its length, so each length has a range.
    lengths = range(len(last), len(last) + _MOST_DIGITS_TO_COME + 1)
    starts = [f"{natural_key(' '.join(whole))} {length:02}{last}".lstrip() for length in lengths]
    return AnyOf([_between(start, start + LAST_CHARACTER) for start in starts])


def with_phrase(pattern: str, engine: Engine, open_ends: bool) -> Clause:
    """Several words in a row, of which some are masked, or whose first and last may be parts of words.

    No engine says that in one clause. So the titles that have all the words, but not plainly, are read.
    """
    asked = masked_words(pattern)
    sure = NOTHING if has_masks(pattern) else Phrase("title", asked)
    if open_ends:
        asked = [MANY + asked[0], *asked[1:-1], asked[-1] + MANY]
    each = [like("title", word) if has_masks(word) else Term("title", word) for word in asked]
    doubtful = AllOf(filters=each, excluded=[sure])
    if engine.counts(UNITS, [doubtful])[0] > _MOST_TITLES_READ:
        raise Diagnostic(60, _MOST_TITLES_READ)
    fits = [re.compile(regex_of(word)).fullmatch for word in asked]

    def has_phrase(title: str) -> bool:
        held = tokens(title).split()
        starts = range(len(held) - len(fits) + 1)
        return any(all(fit(held[start + at]) for at, fit in enumerate(fits)) for start in starts)

    found = [
        id
        for batch in batches(engine.all_ids(UNITS, doubtful))
        for id, title in public_units().filter(id__in=batch).values_list("id", "title")
        if has_phrase(title)
    ]
    return AnyOf([sure, Ids(found)])


def _between(low: str, high: str) -> Clause:
    return AllOf(filters=[After(SORT, f"0{low}")], excluded=[After(SORT, f"0{high}")])
