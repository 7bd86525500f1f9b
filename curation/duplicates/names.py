"""How alike two names are. Pure functions."""

import re
from difflib import SequenceMatcher
from enum import IntEnum
from typing import NamedTuple

from curation.naming.words import PARTICLES, is_ordinal, key_of
from formats.text import WORD, composed

_QUALIFIER = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_LIFE_DATES = re.compile(r",?\s*\b\d{3,4}\s*[-–]\s*(?:\d{3,4})?\s*$")
_MOST_WORDS = 20
_SHORTEST_MISTYPED = 5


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
    words = _keys(_LIFE_DATES.sub("", _QUALIFIER.sub(" ", name))) or _keys(name)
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
    if any(not word.isalpha() or is_ordinal(word.upper()) for word in (short, long)):
        return Likeness.NONE
    if len(short) == 1 < len(long) and long.startswith(short) and len(one.words) > 1:
        return Likeness.SHORTENED
    return Likeness.MISTYPED if _differ_by_a_letter(short, long) else Likeness.NONE


def _differ_by_a_letter(short: str, long: str) -> bool:
    if len(long) < _SHORTEST_MISTYPED or len(long) - len(short) > 1:
        return False
    shared = sum(block.size for block in SequenceMatcher(None, short, long).get_matching_blocks())
    return shared >= len(long) - 1
