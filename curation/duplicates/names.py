"""How alike two names are. Pure functions."""

import re
from enum import IntEnum
from typing import NamedTuple

from curation.naming.words import PARTICLES, is_ordinal, key_of
from formats.text import WORD, composed, word_key

_QUALIFIER = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_LIFE_DATES = re.compile(r",?\s*\b\d{3,4}\s*[-–]\s*(?:\d{3,4})?\s*$")
_MOST_WORDS = 20
SHORTEST_MISTYPED = 5


class Likeness(IntEnum):
    NONE = 0
    SHORTENED = 1
    """A forename is cut to its initial."""
    MISTYPED = 2
    """One word differs by a letter."""
    RESPELT = 3
    """The same words in another order or spelling, or with another qualifier."""
    SAME = 4


class Form(NamedTuple):
    """One form of a name, made ready for comparing."""

    text: str
    words: tuple[str, ...]
    """The keys of its words in alphabetical order, without particles, life dates and what is in brackets."""

    @property
    def qualifiers(self) -> set[str]:
        """The words in brackets, which is how a thesaurus tells namesakes apart."""
        return {word for word in _keys(" ".join(_QUALIFIER.findall(self.text))) if not word.isdigit()}


def form_of(name: str) -> Form:
    bare = _LIFE_DATES.sub("", _QUALIFIER.sub(" ", name))
    # The village of Au is a particle and nothing else.
    words = _keys(bare) or word_key(bare).split() or _keys(name)
    return Form(name, tuple(sorted(words)))


def _keys(text: str) -> list[str]:
    words = WORD.findall(composed(text))[:_MOST_WORDS]
    # A capital "L" or "V" is an initial or a number, and no particle.
    return [
        key_of(word) for word in words if word.lower() not in PARTICLES or (len(word) == 1 and word.isupper())
    ]


def likeness(one: Form, other: Form) -> Likeness:
    if one.text.casefold() == other.text.casefold():
        return Likeness.SAME
    if not one.words or len(one.words) != len(other.words):
        return Likeness.NONE
    if one.words == other.words:
        return Likeness.RESPELT
    ours, theirs = set(one.words) - set(other.words), set(other.words) - set(one.words)
    if len(ours) != 1 or len(theirs) != 1:
        return Likeness.NONE
    short, long = sorted([*ours, *theirs], key=len)
    # "I" may be an initial, but "II" is no longer form of it.
    if not (short + long).isalpha() or is_ordinal(long.upper()):
        return Likeness.NONE
    if not are_close(short, long):
        return Likeness.NONE
    if len(short) > 1:
        return Likeness.MISTYPED
    return Likeness.SHORTENED if len(one.words) > 1 else Likeness.NONE


def are_close(one: str, other: str) -> bool:
    """One is the other's initial, or has a letter more, another letter, or two letters swapped."""
    short, long = (one, other) if len(one) <= len(other) else (other, one)
    if len(short) == 1:
        return len(long) > 1 and long[0] == short
    if len(long) < SHORTEST_MISTYPED or len(long) - len(short) > 1:
        return False
    at = 0
    while at < len(short) and short[at] == long[at]:
        at += 1
    if len(short) < len(long):
        return short[at:] == long[at + 1 :]
    swapped = short[at : at + 2] == long[at : at + 2][::-1]
    return short[at + 1 + swapped :] == long[at + 1 + swapped :]
