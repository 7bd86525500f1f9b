"""The loose tokens of a text. The word lists are asked here, so that a query needs none."""

from functools import lru_cache

from formats.text import fold
from search.words.compounds import Cut, split
from search.words.endings import UMLAUT, declined, guessed_forms, without_case_ending
from search.words.inflection import known_forms, noun_forms, nouns
from search.words.lexicon import is_foreign
from search.words.pieces import hyphenated, run_together
from search.words.spelling import (
    has_foreign_accents,
    in_two_letters,
    newer_spellings,
    spelling_keys,
    with_umlauts,
)

INFLECTED, RESPELT, PART = "_", "_~", "_+"
_SHORTEST, _LONGEST = 3, 64
# To Unicode this apostrophe is a letter, so that "lʼéglise" is one word.
_APOSTROPHE = "\u02bc"


def chain_tokens(chain: str) -> list[str]:
    """Of a word, or several with hyphens between them."""
    if chain.isdigit():
        return []
    if len(chain) <= _LONGEST:
        return _remembered(chain).split()
    return list(_chain_tokens(chain)) if hyphenated(chain)[0] != [chain] else []


def unwritten_tokens(word: str) -> set[str]:
    """Of a word that a text means but does not spell out, so that it has no plain token."""
    plain = fold(word)
    return {INFLECTED + plain, *chain_tokens(word)} if plain.isalnum() and len(word) <= _LONGEST else set()


@lru_cache(maxsize=1 << 18)
def _remembered(chain: str) -> str:
    """One string takes a fifth of the memory of a set."""
    return " ".join(_chain_tokens(chain))


def _chain_tokens(chain: str) -> set[str]:
    words, joined = hyphenated(chain)
    if len(words) > 1:
        return set().union(*map(chain_tokens, words), *map(unwritten_tokens, joined))
    if _APOSTROPHE in chain:
        return unwritten_tokens(chain.rpartition(_APOSTROPHE)[2])
    tokens = _word_tokens(chain)
    for piece in run_together(chain):
        tokens |= _part_tokens({fold(piece)})
        for token in chain_tokens(piece):
            tokens |= _part_tokens({token.lstrip("_~+")})
    return tokens


def _word_tokens(written: str) -> set[str]:
    word, plain = written.lower(), fold(written)
    if not (len(word) >= _SHORTEST and word.isalpha() and plain.isalpha()):
        return set()
    capital = written[0].isupper()
    cut = split(word)
    forms = known_forms(word, capital)
    if not forms:
        forms = _joined(cut) if cut and not cut[-1].respelt else guessed_forms(_token(word))
    elif not is_foreign(word):
        forms |= declined(_token(word))
    forms.add(_token(word))
    # A query takes the "ue" of "Menue" for two vowels.
    if not word.isascii() and _token(apart := in_two_letters(word)) != plain:
        forms.add(fold(apart))
    inflected = {INFLECTED + form for form in _fewest(forms | {plain}) if form.removesuffix(UMLAUT) != plain}
    respelt = {RESPELT + key for key in _fewest(_respelt(word, capital, forms, cut) - forms)}
    runs = (cut[start:end] for end in range(len(cut) + 1) for start in range(end))
    return inflected.union(respelt, *(_run_tokens(run) for run in runs if run != cut))


def _respelt(word: str, capital: bool, forms: set[str], cut: Cut) -> set[str]:
    plain = fold(word)
    if has_foreign_accents(word) or spelling_keys(plain) == {plain}:
        return set()
    modern = {
        form for spelling in newer_spellings(word) for noun in nouns(spelling) for form in noun_forms(noun)
    }
    if not is_foreign(word):
        return _keys(forms | modern | (_joined(cut) if cut else set()))
    # "Canton" may be old German. "cour" and "thing" are not.
    may_be_german = bool(modern and len(word) > 5) or (capital and bool(modern or nouns(word)))
    return _keys({plain} | modern) if may_be_german else set()


def _run_tokens(run: Cut) -> set[str]:
    return _part_tokens(_joined(run) | {_token("".join(part.written for part in run))})


def _part_tokens(forms: set[str]) -> set[str]:
    return {PART + key for key in _fewest(_keys(forms)) if " " not in key}


def _keys(forms: set[str]) -> set[str]:
    return {key for form in forms for key in spelling_keys(form)}


def _joined(cut: Cut) -> set[str]:
    """A compound inflects as its last part does."""
    front = "".join(_token(part.written) for part in cut[:-1])
    return {front + form for form in cut[-1].forms}


def _token(word: str) -> str:
    return fold(with_umlauts(word))


def _fewest(forms: set[str]) -> set[str]:
    """Without those that a query brings back to another by itself."""
    return {form for form in forms if forms.isdisjoint(without_case_ending(form))}
