"""The loose tokens of a text. The word lists are asked here, so that a query needs none."""

from functools import lru_cache

from formats.text import fold
from search.words.compounds import Part, split
from search.words.endings import UMLAUT, guessed_forms, without_case_ending
from search.words.inflection import known_forms, noun_forms, nouns
from search.words.lexicon import is_foreign
from search.words.pieces import hyphenated, run_together
from search.words.spelling import has_foreign_accents, newer_spellings, spelling_keys, with_umlauts

INFLECTED, RESPELT, PART = "_", "_~", "_+"
_SHORTEST, _LONGEST = 3, 64


@lru_cache(maxsize=1 << 16)
def chain_tokens(chain: str) -> tuple[str, ...]:
    """Of a word, or several with hyphens between them."""
    words, joined = hyphenated(chain)
    if len(words) > 1:
        tokens = {token for word in words for token in chain_tokens(word)}
        return tuple(tokens.union(*map(unwritten_tokens, joined)))
    tokens = _word_tokens(chain)
    for piece in run_together(chain):
        tokens |= _part_tokens({fold(piece)})
        for token in chain_tokens(piece):
            tokens |= _part_tokens({token.lstrip("_~+")})
    return tuple(tokens)


def unwritten_tokens(word: str) -> set[str]:
    """Of a word that a text means but does not spell out, so that it has no plain token."""
    return {INFLECTED + fold(word), *chain_tokens(word)} if len(word) <= _LONGEST else set()


def _word_tokens(written: str) -> set[str]:
    word, plain = written.lower(), fold(written)
    if not (_SHORTEST <= len(word) <= _LONGEST and word.isalpha() and plain.isalpha()):
        return set()
    capital = written[0].isupper()
    forms = known_forms(word, capital)
    parts = split(word)
    if parts and not forms:
        forms = _joined(parts)
    if not forms:
        forms = guessed_forms(_token(word))
    forms |= {_token(word)}
    inflected = {INFLECTED + form for form in _fewest(forms | {plain}) if form.removesuffix(UMLAUT) != plain}
    respelt = {RESPELT + key for key in _fewest(_respelt(word, capital, forms))}
    runs = (parts[start:end] for end in range(len(parts) + 1) for start in range(end))
    return inflected.union(respelt, *(_run_tokens(run) for run in runs if run != parts))


def _respelt(word: str, capital: bool, forms: set[str]) -> set[str]:
    if has_foreign_accents(word) or not (newer := newer_spellings(word)):
        return set()
    modern = {form for spelling in newer for noun in nouns(spelling) for form in noun_forms(noun)}
    # "Canton" may be old German. "cour" and "thing" are not.
    if is_foreign(word) and not (capital and (modern or nouns(word))) and not (modern and len(word) > 5):
        return set()
    return {key for form in forms | modern for key in spelling_keys(form)} - forms


def _run_tokens(run: tuple[Part, ...]) -> set[str]:
    return _part_tokens(_joined(run) | {_token("".join(part.written for part in run))})


def _part_tokens(forms: set[str]) -> set[str]:
    return {PART + key for key in _fewest({key for form in forms for key in spelling_keys(form)})}


def _joined(parts: tuple[Part, ...]) -> set[str]:
    """A compound inflects as its last part does."""
    front = "".join(_token(part.written) for part in parts[:-1])
    return {front + form for form in parts[-1].forms}


def _token(word: str) -> str:
    return fold(with_umlauts(word))


def _fewest(forms: set[str]) -> set[str]:
    """Without those that a query brings back to another by itself."""
    return {form for form in forms if forms.isdisjoint(without_case_ending(form))}
