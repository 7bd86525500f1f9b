"""German compounds, cut into the words that they are made of."""

import re
from functools import lru_cache
from typing import NamedTuple

from formats.text import fold
from search.words import part_lists
from search.words.endings import guessed_forms
from search.words.inflection import adjective_forms, noun_forms, nouns
from search.words.lexicon import is_foreign, lemma
from search.words.spelling import has_foreign_accents, newer_spellings, with_umlauts

_LONGEST_PART = 20
_JOINT = re.compile("(?:e?s|e?n)$")


class Part(NamedTuple):
    written: str
    forms: frozenset[str]
    """Of the word that it stands for: "schul" has those of "Schule"."""
    doubt: int = 0
    """Of two ways to cut a word, that with less doubt wins."""


def split(word: str) -> tuple[Part, ...]:
    """Of a word in lower case. Empty if it is no compound."""
    if len(word) < 6 or has_foreign_accents(word) or is_foreign(word):
        return ()
    return _split(word, True)


@lru_cache(maxsize=1 << 14)
def _split(word: str, last: bool) -> tuple[Part, ...]:
    """In two, and each of these again."""
    known = nouns(word)
    if any(fold(noun) in part_lists.WHOLE for noun in known):
        return ()
    cuts = []
    for at in range(max(3, len(word) - _LONGEST_PART), len(word) - 2):
        right = _part(word[at:], last)
        if right and (left := _front(word[:at]) or _name(word, right)):
            cuts.append((sum(part.doubt + 2 for part in (*left, right)), at, left, right))
    if not cuts:
        return ()
    *_, left, right = min(cuts, key=lambda cut: cut[:2])
    return (*left, *(_split(right.written, last) or [right]))


def _front(word: str) -> tuple[Part, ...]:
    whole = _part(word, False)
    if whole and any(form in part_lists.WHOLE or is_foreign(form) for form in [min(whole.forms, key=len)]):
        return (whole,)
    return _split(word, False) or ((whole,) if whole else ())


def _name(word: str, right: Part) -> tuple[Part, ...]:
    """What no list has, before a word that leaves no doubt: "Bümpliz" in "Bümplizstrasse"."""
    front = word.removesuffix(right.written)
    sure = not right.forms.isdisjoint(part_lists.AFTER_NAMES) or (
        len(right.written) >= 8 and not is_foreign(right.written)
    )
    if len(front) < 4 or not sure or nouns(word) or lemma(word) or front in part_lists.NO_PARTS:
        return ()
    return (Part(front, frozenset(guessed_forms(fold(with_umlauts(front)))), 6),)


@lru_cache(maxsize=1 << 15)
def _part(written: str, last: bool) -> Part | None:
    if written in part_lists.NO_PARTS:
        return None
    for age, spelling in enumerate([written, *newer_spellings(written)]):
        if found := _head(spelling) if last else _modifier(spelling):
            return Part(written, frozenset(found[0]), found[1] + 2 * bool(age))
    return None


def _head(word: str) -> tuple[set[str], int] | None:
    if found := [noun for noun in nouns(word) if _may_be_part(noun)]:
        forms = set().union(*map(noun_forms, found))
        return forms, _doubt(found[0])
    if len(word) >= 6 and (forms := adjective_forms(word)) and _may_be_part(min(forms, key=len)):
        return forms, 2
    return None


def _modifier(word: str) -> tuple[set[str], int] | None:
    """A word before another may gain a joint ("Regierungs-") or lose its -e ("Schul-")."""
    if word in part_lists.SHORTENED:
        return set(noun_forms(word.capitalize() + "e")), 0
    if found := _head(word):
        return found
    if word in part_lists.ADJECTIVES:
        return {fold(with_umlauts(word))}, 1
    for base in (word.removesuffix("s"), _JOINT.sub("", word)):
        if base != word and base not in part_lists.NO_PARTS and (found := _head(base)):
            return found[0], found[1] + 1
    if len(word) >= 4 and any(lemma(verb) == verb for verb in (word + "en", word + "n")):
        return {fold(word)}, 3
    return None


def _may_be_part(noun: str) -> bool:
    """The list's shortest nouns are mostly abbreviations and rare names, which turn up in any word."""
    token = fold(noun)
    return token not in part_lists.NO_PARTS and (len(noun) > 3 or noun.lower() in part_lists.SHORT)


def _doubt(noun: str) -> int:
    """A word without a plural is often a name."""
    return 0 if len(noun_forms(noun) - {fold(noun) + "s"}) > 1 else 2
