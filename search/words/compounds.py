"""German compounds, cut into the words that they are made of."""

import re
from functools import lru_cache

from formats.text import fold
from search.words import part_lists
from search.words.endings import UMLAUT
from search.words.inflection import adjective_forms, is_verb, nouns
from search.words.lexicon import is_foreign, lemma
from search.words.parts import Kind, Part, is_common_noun, known_part, unknown_part
from search.words.spelling import has_foreign_accents

Cut = tuple[Part, ...]

_SHORTEST, _LONGEST_PART = 5, 24
_DOUBLED = re.compile(r"(?<=[aeiouäöü])([flmnt])\1(?=[aeiouäöü])")
_SURE_FRONT = re.compile(r"\w{3}(?:ungs|[hk]eits|schafts|ions|täts|[ino]al|tiv)$")
_NUMERAL = re.compile(r"(?:drei|vier|fünf|sechs?|sieb(?:en)?|acht|neun)zehn(?:te[lmnrs]?)?")
_PLACES = part_lists.AFTER_NAMES | part_lists.LANDSCAPE
_USUAL_ENDS = _PLACES | part_lists.SHORT


def split(word: str) -> Cut:
    """Of a word in lower case. Empty if it is no compound."""
    if len(word) < _SHORTEST or has_foreign_accents(word) or _NUMERAL.fullmatch(word):
        return ()
    if not is_foreign(word):
        return _split(word, True) or _before_unknown(word)
    # "Kindergarten" is English too, but "Transport" is not made of "Port".
    cut = _split(word, True) if len(word) >= 8 and nouns(word) else ()
    return cut if cut and cut[-1].kind is Kind.NOUN and not is_foreign(cut[-1].written) else ()


@lru_cache(maxsize=1 << 13)
def _split(word: str, last: bool) -> Cut:
    """In two, and each of these again. `last` says that the word ends where the compound does."""
    if len(word) < _SHORTEST or _is_whole(word):
        return ()
    cuts = []
    for at in range(max(2, len(word) - _LONGEST_PART), len(word) - 1):
        right = known_part(word[at:], last)
        if right and _may_end(word, right):
            front = _front(word[:at]) or _unknown_front(word, right)
            if front and _may_meet(word, front[-1], right):
                cuts.append((*front, right))
    if not cuts:
        return _with_third_consonant(word, last)
    *others, right = min(cuts, key=_doubt)
    return (*others, *_finest(right, last))


def _doubt(cut: Cut) -> int:
    """A usual ending decides between "Landes-amt" and "Lande-samt"."""
    return sum(part.doubt for part in cut) - _is_among(cut[-1], _USUAL_ENDS)


def _front(word: str) -> Cut:
    whole = known_part(word, False)
    return _finest(whole, False) if whole else _split(word, False)


def _finest(part: Part, last: bool) -> Cut:
    word = part.written.removesuffix(part.joint)
    if (last or nouns(word)) and (cut := split(word)):
        return (*cut[:-1], cut[-1]._replace(written=cut[-1].written + part.joint))
    return (part,)


def _with_third_consonant(word: str, last: bool) -> Cut:
    """Until 1996, "Schiff" and "Fahrt" made "Schiffahrt"."""
    today = _DOUBLED.sub(r"\1\1\1", word)
    return _split(today, last) if today != word and nouns(today) else ()


def _is_whole(word: str) -> bool:
    """Not what its parts say, or a verb, or made from one: "Abteilung" has nothing of an "Abt"."""
    if word.endswith("en") and lemma(word) == word and is_verb(word[:-2]):
        return True
    return any(
        fold(noun) in part_lists.WHOLE or (noun.endswith("ung") and is_verb(noun[:-3].lower()))
        for noun in nouns(word)
    )


def _may_end(word: str, right: Part) -> bool:
    """A word that the list has must inflect as its last part does: "Assistenten" are no "Enten"."""
    if known := nouns(word):
        ends = (*(form.removesuffix(UMLAUT) for form in right.forms), fold(right.written))
        return right.written.startswith("leute") or any(fold(noun).endswith(ends) for noun in known)
    return not lemma(word) or bool(adjective_forms(right.written))


def _may_meet(word: str, left: Part, right: Part) -> bool:
    """Short words meet by chance, most of all in names such as "Chartier" and "Stockton"."""
    if _is_among(right, part_lists.ENDS_OF_NAMES):
        if right.written.startswith("tor") and left.written.endswith("a"):  # Diktator
            return False
        is_german = left.kind < Kind.NAME and (len(left.written) > 5 or not is_foreign(left.written))
        return is_german or (is_common_noun(word) and (left.kind is not Kind.NAME or is_verb(left.written)))
    if left.kind < Kind.NAME:
        return True
    if right.kind >= Kind.NAME:
        return len(left.written) >= 4 and len(left.written + right.written) > 10
    if len(right.written) > 6 or _is_among(right, _PLACES):
        return True
    if is_common_noun(word):
        return len(left.written) > 4 or len(right.written) > 4 or is_verb(left.written)
    return not is_foreign(right.written)


def _unknown_front(word: str, right: Part) -> Cut:
    """What no list has, before a word that leaves no doubt: "Bümpliz" in "Bümplizstrasse"."""
    front = word.removesuffix(right.written)
    if len(front) < 4 or front in part_lists.NO_PARTS or right.kind is not Kind.NOUN:
        return ()
    is_long = len(right.written) >= 8 and not lemma(word) and not is_foreign(right.written)
    is_sure = is_long or _SURE_FRONT.search(front) or _is_among(right, part_lists.AFTER_NAMES)
    return (unknown_part(front),) if is_sure else ()


def _before_unknown(word: str) -> Cut:
    """A long noun, and after it what no list has: "Gemeinde" in "Gemeindewerchhof"."""
    if nouns(word) or lemma(word):
        return ()
    for at in range(min(len(word) - 5, _LONGEST_PART), 6, -1):
        left = known_part(word[:at], False)
        if left and left.kind is Kind.NOUN and not is_foreign(left.written):
            return (*_finest(left, False), unknown_part(word[at:]))
    return ()


def _is_among(part: Part, words: frozenset[str]) -> bool:
    return not part.forms.isdisjoint(words)
