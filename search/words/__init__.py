"""Loose matching: which other words a word finds."""

from importlib.metadata import version
from typing import NamedTuple

from formats.text import composed, fold
from search.words.endings import UMLAUT, without_case_ending
from search.words.pieces import CHAIN, completed
from search.words.spelling import has_foreign_accents, in_two_letters, spelling_keys, with_umlauts
from search.words.tokens import INFLECTED, PART, RESPELT, chain_tokens, unwritten_tokens

VERSION = f"5 simplemma-{version('simplemma')}"
"""Changes with the tokens that a text gets. Raise the number with each change to the rules or lists."""


class Forms(NamedTuple):
    """The index tokens that a word of a query finds besides its own, from the closest to the loosest.

    Each is a plain token of `search.analysis.words`, or one of `loose_tokens`.
    """

    inflected: frozenset[str] = frozenset()
    """The same word in another case or number, or with its umlauts written otherwise."""
    respelt: frozenset[str] = frozenset()
    """In an older or newer spelling."""
    parts: frozenset[str] = frozenset()
    """As a part of a compound."""


def loose_tokens(text: str) -> set[str]:
    """What the index holds of a text besides its plain tokens. Each begins with "_", and has no blank."""
    return written_tokens(text) | elliptic_tokens(text)


def written_tokens(text: str) -> set[str]:
    """The loose tokens that each word has whatever stands beside it."""
    return set().union(*map(chain_tokens, CHAIN.findall(_smooth(text))))


def elliptic_tokens(text: str) -> set[str]:
    """Those of the words that a hyphen stands for, as in "Schul- und Kirchenrat"."""
    return set().union(*map(unwritten_tokens, completed(_smooth(text))))


def _smooth(text: str) -> str:
    return composed(text).replace("\u00ad", "")


def forms_of(word: str) -> Forms:
    """`word` is one match of `formats.text.WORD`, as it was typed."""
    plain, lower = fold(word), composed(word).lower()
    spelt = with_umlauts(lower)
    forms = {plain, fold(spelt), fold(in_two_letters(lower))}
    # Who types "Walder" means the name. Who types "walder" may have left out the dots too.
    if not spelt.isascii() or not word.istitle():
        forms.add(fold(spelt) + UMLAUT)
    forms = forms.union(*map(without_case_ending, forms))
    keys = {key for form in forms for key in spelling_keys(form)}
    inflected = _whole(forms) - {plain}
    respelt = set() if has_foreign_accents(lower) else _whole(keys - forms) | {RESPELT + key for key in keys}
    return Forms(frozenset(inflected), frozenset(respelt), frozenset(PART + key for key in keys))


def _whole(forms: set[str]) -> set[str]:
    """The tokens of texts that have one of the forms, or another form of the same word."""
    return {form for form in forms if not form.endswith(UMLAUT)} | {INFLECTED + form for form in forms}
