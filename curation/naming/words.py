"""The words of names and texts, and the keys under which two spellings or forms of a word meet."""

import re
from functools import lru_cache
from typing import NamedTuple

from formats.text import composed, fold
from search.words.endings import UMLAUT, guessed_forms
from search.words.inflection import known_forms, nouns
from search.words.lexicon import is_foreign, lemma, listed
from search.words.spelling import spelling_keys, with_umlauts

COMMA, STOP = ",", "."
"""Punctuation counts as a word. A name may hold a comma or bracket, and never runs over a stop."""

PARTICLES = listed(
    """
    von vom v zu zum zur im am an auf der dem den des van ten ter de du d la le les l au aux
    di da del della dei degli delle of the
    """
)
"""They come and go within a name: "Anna von Wil" is "Anna Wil", "rue du Bac" is "rue Bac"."""

_LETTERS = r"[^\W_\u02bc]+"
_PIECE = re.compile(
    rf"({_LETTERS}(?:[\u0300-\u036f\u00ad]+(?:{_LETTERS})?)*)|([,(])|([;:!?)/§\n]|\s[-–—]\s|\.)"
)
_ORDINAL = re.compile(r"(?=[IVX])X{0,3}(?:IX|IV|V?I{0,3})")
_DOUBLED = re.compile(r"([a-z])\1")
_CASE_ENDINGS = ("s", "es", "n", "en", "ens")
_LONGEST_ABBREVIATION = 3
_LONGEST = 64
_SAINT = dict.fromkeys(["sankt", "saint", "sainte", "ste"], "st")


class Word(NamedTuple):
    text: str
    start: int
    end: int


def words_of(text: str) -> list[Word]:
    words: list[Word] = []
    for piece in _PIECE.finditer(text):
        if piece[1]:
            words.append(Word(composed(piece[1].replace("\u00ad", "")), *piece.span()))
        elif piece[0] != "." or not (words and _is_abbreviation(words[-1].text)):
            words.append(Word(COMMA if piece[2] else STOP, *piece.span()))
    return words


def _is_abbreviation(word: str) -> bool:
    return len(word) < _LONGEST_ABBREVIATION or is_ordinal(word) or word in ("Ste", "Joh", "Chr")


def is_ordinal(word: str) -> bool:
    return bool(_ORDINAL.fullmatch(word))


@lru_cache(maxsize=1 << 18)
def key_of(word: str) -> str:
    """Alike for "Bähler" and "Baehler", "Hallwyl" and "Hallwil", "Trutmann" and "Trutman"."""
    if not word.isalpha() or is_ordinal(word.upper()) or len(word) > _LONGEST:
        return fold(word)
    plain = fold(with_umlauts(word.lower()))
    return _SAINT.get(plain) or _DOUBLED.sub(r"\1", min(spelling_keys(plain)))


@lru_cache(maxsize=1 << 17)
def case_keys(word: str) -> frozenset[str]:
    """Its own key, and those of the names that it may be a case of: "Bählers", "Hansen"."""
    bases = [word.removesuffix(ending) for ending in _CASE_ENDINGS]
    return frozenset(key_of(base) for base in [word, *bases] if base == word or len(base) > 2)


@lru_cache(maxsize=1 << 17)
def form_keys(word: str) -> frozenset[str]:
    """Of every case and number of the word."""
    if not (word.isalpha() and 2 < len(word) <= _LONGEST):
        return frozenset([key_of(word)])
    forms = known_forms(word.lower(), word[0].isupper()) or guessed_forms(fold(word))
    return frozenset({key_of(word), *(key_of(form.removesuffix(UMLAUT)) for form in forms)})


@lru_cache(maxsize=1 << 16)
def is_ordinary(word: str) -> bool:
    """Whether a dictionary has it as something other than a name, as it has "Zug" and "Baden"."""
    lower = word.lower()
    return bool(is_foreign(lower) or lemma(lower) or any(_has_plural(noun) for noun in nouns(lower)))


def _has_plural(noun: str) -> bool:
    """The German list has names too, but of those only the genitive."""
    return len(known_forms(noun.lower(), True)) > 2
