"""Which word a run of letters inside a German compound may stand for."""

import re
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from formats.text import fold
from search.words import part_lists
from search.words.endings import guessed_forms
from search.words.inflection import adjective_forms, is_verb, noun_forms, nouns
from search.words.spelling import newer_spellings, with_umlauts
from search.words.vocabulary import NOUNS

_JOINT = re.compile("(?:e?s|e?n)$")


class Kind(IntEnum):
    """By how easily one turns up by chance."""

    NOUN = 0
    PARTICLE = 1
    NAME = 2
    """Or another word that the list says little about."""
    VERB = 3
    UNKNOWN = 6


class Part(NamedTuple):
    written: str
    forms: frozenset[str]
    """Of the word that it stands for: "schul" has those of "Schule"."""
    kind: Kind = Kind.NOUN
    joint: str = ""
    """What it has gained before the next part, such as the -s of "Regierungs-"."""
    respelt: bool = False

    @property
    def doubt(self) -> int:
        """Of two ways to cut a word, that with less doubt wins. Each part adds some."""
        return 2 + self.kind + bool(self.joint) + 2 * self.respelt


@lru_cache(maxsize=1 << 15)
def known_part(written: str, last: bool) -> Part | None:
    if written in part_lists.NO_PARTS or (len(written) < 3 and written not in part_lists.SHORT):
        return None
    found = [
        part._replace(written=written, respelt=spelling != written)
        for spelling in (written, *newer_spellings(written))
        if (part := _head(spelling) if last else _modifier(spelling))
    ]
    return min(found, key=lambda part: part.kind, default=None)


def unknown_part(written: str) -> Part:
    return Part(written, frozenset(guessed_forms(fold(with_umlauts(written)))), Kind.UNKNOWN)


def is_common_noun(word: str) -> bool:
    """A noun that has no form but that in -s is mostly a name."""
    return any(
        len(noun_forms(noun) - {fold(noun) + "s"}) > 1 or noun.lower() in part_lists.SHORT or noun in NOUNS
        for noun in nouns(word)
    )


def _head(word: str) -> Part | None:
    if (noun := _noun(word)) and (noun.kind is Kind.NOUN or len(word) >= 6):
        return noun
    if len(word) >= 6 and (forms := adjective_forms(word)) and all(map(_may_be_part, forms)):
        return Part(word, frozenset(forms), Kind.NAME)
    return None


def _modifier(word: str) -> Part | None:
    """A word before another may gain a joint ("Regierungs-"), lose its -e ("Schul-"), or both ("Hilfs-")."""
    for base in (word, word.removesuffix("s")):
        if base in part_lists.SHORTENED:
            return Part(word, noun_forms(base.capitalize() + "e"))
    if word in part_lists.PARTICLES:
        return Part(word, frozenset({fold(with_umlauts(word))}), Kind.PARTICLE)
    bases = dict.fromkeys([word, word.removesuffix("s"), _JOINT.sub("", word)])
    found = [noun._replace(joint=word.removeprefix(base)) for base in bases if (noun := _noun(base))]
    if found:
        return min(found, key=lambda part: part.doubt)
    if len(word) >= 4 and (forms := adjective_forms(word)):
        return Part(word, frozenset(forms), Kind.NAME)
    return Part(word, frozenset({fold(word)}), Kind.VERB) if len(word) >= 4 and is_verb(word) else None


def _noun(word: str) -> Part | None:
    if found := [noun for noun in nouns(word) if _may_be_part(noun)]:
        kind = Kind.NOUN if is_common_noun(word) else Kind.NAME
        return Part(word, frozenset().union(*map(noun_forms, found)), kind)
    return None


def _may_be_part(word: str) -> bool:
    """The list's shortest nouns are mostly abbreviations and rare names, which turn up in any word."""
    return fold(word) not in part_lists.NO_PARTS and (len(word) > 3 or word.lower() in part_lists.SHORT)
