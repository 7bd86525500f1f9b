"""The order of hits: by how closely each word matches, and among equals by BM25."""

from collections.abc import Iterator, Sequence

from formats.dates import iso_days
from formats.text import composed, fold
from search.analysis import accented_token, name_token, spelling_token
from search.asked import Word
from search.clauses import AllOf, Clause, Fixed, Phrase, Range, Term, Terms
from search.expressions import Shape
from search.matching import wildcard
from search.words.spelling import in_two_letters

_STEP = 10.0
"""From a part of a word to an old spelling, to another form, to the word itself. BM25 stays below it."""
_WEIGHTS = {"title": 0.3, "names": 0.1, "text": 0.1, "above": 0.02}


def scores(field: str, asked: Sequence[Word], thorough: bool) -> Iterator[Clause]:
    """Each adds to the score of a hit that meets it. Unless `thorough`, there is one for a word."""
    weights = _WEIGHTS if field == "text" and thorough else {field: _WEIGHTS["title"]}
    for word in asked:
        if word.shape is Shape.WORDS:
            yield from (Term(name, word.token, weight) for name, weight in weights.items())
            if thorough and not word.is_function_word:
                yield from _closeness(field, word)
        elif len(word.pieces) > 1 and word.typed.isascii():  # "Baeh*" means "Baehler" sooner than "Bahn".
            yield Fixed(wildcard(field, word.token, word.shape), _STEP)
    tokens = [word.token for word in asked]
    if len(tokens) > 1:
        yield Fixed(Phrase(field, tokens), _STEP / 2)
    if field == "text":
        yield Fixed(Term("names", name_token(tokens)), _STEP if len(tokens) > 1 else 1.0)


def _closeness(field: str, word: Word) -> Iterator[Clause]:
    for tokens in (word.tokens, word.whole, word.forms.inflected | {word.token}, [word.token]):
        yield Fixed(Terms(field, tokens), _STEP)
    yield Fixed(_as_typed(field, word), 2 * _STEP)
    # "Baer" is another way to write "Bär", while "Bar" may be another word.
    if (in_two := fold(in_two_letters(composed(word.typed).lower()))) != word.token:
        yield Fixed(AllOf(filters=[Term(field, in_two)], excluded=[Term(field, word.token)]), 1.5 * _STEP)
    if field == "text":
        yield Fixed(Terms("title", word.tokens), _STEP / 5)
        if days := iso_days(word.year):
            yield Fixed(
                AllOf(filters=[Range("first_day", low=days[0]), Range("last_day", high=days[1])]), _STEP
            )


def _as_typed(field: str, word: Word) -> Clause:
    if spelling := spelling_token(word.typed):
        return Term(field, spelling)
    return AllOf(filters=[Term(field, word.token)], excluded=[Term(field, accented_token(word.token))])
