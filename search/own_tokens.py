"""The own fields of all thesauri in one field of the index, so that adding one needs no new index.

Each token is led by its field's key. A word is also there by each of its endings, since "contains" is
then a search for the beginning of a token, and stays within the field.
"""

from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal

from descriptors.own_values import recognised, wordings_of
from formats.dates import Days
from formats.elements import Element, FieldType
from formats.records import Value
from search.analysis import analysed, words
from search.asked import words_of
from search.clauses import NOTHING, AllOf, AnyOf, Clause, Part, Term, Terms
from search.days import days_of
from search.expressions import Text

FIELD = "own"

_WORD, _ENDING, _VALUE, _IN_YEAR = "=", "~", "#", "@"
_NUMBERS = (FieldType.WHOLE_NUMBER, FieldType.DECIMAL)


def own_tokens(element: Element, values: Iterable[Value]) -> Iterator[str]:
    key = element.key
    for value in values:
        if whole := _as_a_whole(element, value.text):
            yield f"{key}{_VALUE}{whole}"
            if element.type is FieldType.DATE:
                yield f"{key}{_IN_YEAR}{whole[:4]}"
        for text in map(analysed, wordings_of(element, value.text)):
            plain = set(text.plain.split())
            yield from (f"{key}{_WORD}{token}" for token in plain.union(text.derived.split()))
            yield from (f"{key}{_ENDING}{word[at:]}" for word in plain for at in range(1, len(word)))


def own_clause(element: Element, text: str, begins: bool) -> Clause:
    """A number, a date and yes or no are taken as such. Anything else is searched as words."""
    key = element.key
    if element.type is FieldType.DATE and (days := days_of(text)):
        return Terms(FIELD, {f"{key}{token}" for token in _overlapping(days)})
    if not (begins and element.type in _NUMBERS) and (whole := _as_a_whole(element, text)):
        return Term(FIELD, f"{key}{_VALUE}{whole}")
    each: list[Clause]
    if begins:
        each = [Part(FIELD, f"{key}{_WORD}{word}", at_start=True) for word in words(text)]
    else:
        each = [
            AnyOf(
                [
                    *(Part(FIELD, f"{key}{mark}{word.token}", at_start=True) for mark in (_WORD, _ENDING)),
                    Terms(FIELD, [f"{key}{_WORD}{token}" for token in word.whole]),
                ]
            )
            for word in words_of(Text(text))
        ]
    return AllOf(filters=each) if each else NOTHING


def whole_words(key: str, text: str) -> Clause:
    return AllOf(filters=[Term(FIELD, f"{key}{_WORD}{word}") for word in words(text)])


def _as_a_whole(element: Element, text: str) -> str | None:
    if element.type in _NUMBERS:
        number = recognised(Element("", "", "", type=FieldType.DECIMAL), text)
        return number and str(Decimal(number).as_integer_ratio()).replace(" ", "")
    return recognised(element, text) if element.type in (FieldType.DATE, FieldType.YES_NO) else None


def _overlapping(days: Days) -> Iterator[str]:
    """All within the years between, and in the two outer ones each day with its month and year."""
    first, last = map(date.fromordinal, days)
    yield from (f"{_IN_YEAR}{year:04}" for year in range(first.year + 1, last.year))
    for year in {first.year, last.year}:
        start, end = max(first, date(year, 1, 1)), min(last, date(year, 12, 31))
        for day in map(date.fromordinal, range(start.toordinal(), end.toordinal() + 1)):
            yield from (_VALUE + day.isoformat()[:length] for length in (4, 7, 10))
