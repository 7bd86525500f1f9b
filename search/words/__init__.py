"""Loose matching: which other words a word finds."""

from typing import NamedTuple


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
    return set()


def forms_of(word: str) -> Forms:
    """`word` is one match of `formats.text.WORD`, as it was typed."""
    return Forms()
