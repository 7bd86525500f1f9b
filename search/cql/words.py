"""`all`, `any` and `adj` on a field of words, any of which may be masked."""

import re
from collections.abc import Callable, Iterator

from formats.cql.diagnostics import Diagnostic
from formats.cql.masks import MANY, ONE, has_masks, simplified, written
from formats.text import WORD, composed, fold
from search.analysis import words
from search.clauses import NOTHING, AllOf, AnyOf, Clause, Like
from search.cql.indexes import Meaning
from search.expressions import And, Expression, Shape, Text

Matching = Callable[[Expression], Clause]

# An engine builds an automaton for each pattern, which grows fast with its masks.
_MOST_MASKS, _LONGEST_PATTERN = 6, 100
_MOST_ONES_AFTER_MANY = 3
_MASKED_WORD = re.compile(f"(?:[^\\W_]|[\u0300-\u036f\u00ad{MANY}{ONE}])+")
_SHAPES = [[Shape.WORDS, Shape.BEGINS], [Shape.ENDS, Shape.CONTAINS]]


def words_clause(field: str, meaning: Meaning, pattern: str, matching: Matching) -> Clause:
    """`matching` finds what the query language of the pages can say, so that both give the same hits."""
    if meaning is Meaning.ANY:
        return AnyOf([_all_words(field, piece, matching) for piece in pattern.split()])
    if meaning is Meaning.ALL or len(masked_words(pattern)) < 2:
        return _all_words(field, pattern, matching)
    if has_masks(pattern):
        raise Diagnostic(33, written(pattern))
    return matching(Text(pattern, Shape.PHRASE))


def for_ranking(pattern: str) -> And:
    return And(tuple(part for part in _parts(pattern) if isinstance(part, Text)))


def masked_words(pattern: str) -> list[str]:
    """Folded as the tokens of the index are."""
    if not has_masks(pattern):
        return words(pattern)
    return _MASKED_WORD.findall(fold(composed(pattern).replace("\u00ad", "")))


def ends_a_word(pattern: str) -> bool:
    """Whether a blank or punctuation follows the last word."""
    return not _MASKED_WORD.match(pattern[-1:])


def like(field: str, pattern: str) -> Like:
    pattern = simplified(pattern)
    if len(pattern) > _LONGEST_PATTERN:
        raise Diagnostic(23, _LONGEST_PATTERN)
    if pattern.count(MANY) + pattern.count(ONE) > _MOST_MASKS:
        raise Diagnostic(30, _MOST_MASKS)
    if pattern.partition(MANY)[2].count(ONE) > _MOST_ONES_AFTER_MANY:
        raise Diagnostic(30, _MOST_ONES_AFTER_MANY)
    return Like(field, pattern)


def _all_words(field: str, pattern: str, matching: Matching) -> Clause:
    parts = list(_parts(pattern))
    texts = tuple(part for part in parts if isinstance(part, Text))
    clauses: list[Clause] = [like(field, part) for part in parts if isinstance(part, str)]
    if texts:
        clauses.append(matching(And(texts) if len(texts) > 1 else texts[0]))
    return AllOf(filters=clauses) if clauses else NOTHING


def _parts(pattern: str) -> Iterator[Text | str]:
    """A text where the query language can say it, else the pattern of a token."""
    for piece in pattern.split():
        for word in _MASKED_WORD.findall(piece) if has_masks(piece) else [piece]:
            bare = word.strip(MANY)
            if WORD.search(bare) and not has_masks(bare):
                yield Text(bare, _SHAPES[word.startswith(MANY)][word.endswith(MANY)])
            elif has_masks(word):
                yield from masked_words(word)
