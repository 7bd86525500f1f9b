"""How well a name that is asked for fits one of ours. Pure functions."""

import re
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from curation.duplicates.names import Form, Likeness, are_close, form_of, likeness
from curation.duplicates.scoring import Years
from curation.naming.words import PARTICLES
from formats.text import WORD, composed, fold, name_key
from search.words.spelling import in_two_letters

_BRACKETS = re.compile(r"\([^()]*\)|\[[^\[\]]*\]")
_YEARS = re.compile(r"[,(\[]\s*([0-9]{3,4})\s*[-–]\s*([0-9]{3,4})?\s*[)\]]?\s*$")


class Closeness(IntEnum):
    """Each value is the score of a name that is that close."""

    PARTLY = 55
    """At most. Some words are shared."""
    MISTYPED = 60
    RESPELT = 70
    SAME_WORDS = 80
    """In any order, with or without particles and what is in brackets. "Bähler" is "Baehler"."""
    SAME = 85


class Reading(NamedTuple):
    """A name, made ready for comparing."""

    form: Form
    key: str
    bare: str
    """Without life dates and what is in brackets."""
    words: tuple[str, ...]
    years: Years | None
    """As in "Bähler, Walter (1901-1970)"."""


@lru_cache(maxsize=1 << 14)
def reading_of(name: str) -> Reading:
    name = composed(name)
    life = _YEARS.search(name)
    years = Years(int(life[1]) or None, int(life[2] or 0) or None) if life else None
    bare = _BRACKETS.sub(" ", _YEARS.sub("", name)).strip() or name
    every = WORD.findall(bare)
    # A capital "L" or "V" is an initial or a number, and no particle.
    telling = [word for word in every if word.lower() not in PARTICLES or (len(word) == 1 and word.isupper())]
    words = sorted(fold(in_two_letters(word.lower())) for word in telling or every)
    return Reading(form_of(name), name_key(name), bare, tuple(words), years)


def closeness(asked: Reading, held: Reading) -> float:
    """0 if they share no word."""
    if asked.key == held.key:
        return Closeness.SAME
    if asked.words and asked.words == held.words:
        return Closeness.SAME_WORDS
    found = likeness(asked.form, held.form)
    if found >= Likeness.RESPELT:
        return Closeness.RESPELT
    if found is Likeness.MISTYPED:
        return Closeness.MISTYPED
    ours, theirs = set(asked.form.words), set(held.form.words)
    left = theirs - ours
    shared = float(len(ours & theirs))
    for word in sorted(ours - theirs):
        if near := next((other for other in sorted(left) if are_close(word, other)), None):
            left.remove(near)
            shared += 0.5 if min(len(word), len(near)) == 1 else 0.75
    return Closeness.PARTLY * 2 * shared / (len(ours) + len(theirs)) if shared > 0.5 else 0


def is_part_of(asked: Reading, held: Reading) -> bool:
    """As "Hans Meier" is of "Meier, Hans Rudolf"."""
    return set(asked.form.words) <= set(held.form.words)
