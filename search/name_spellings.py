"""The ways to write a name with umlauts. Unlike `search.words`, they hold for a begun word too."""

from formats.text import composed
from search.analysis import positions, words
from search.words.spelling import with_umlauts

_TWO_LETTERS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def spellings(text: str) -> list[str]:
    """In lower case: as it is, with "ae" as "ä", and with "ä" as "ae"."""
    lower = composed(text).lower()
    return list(dict.fromkeys([lower, with_umlauts(lower), lower.translate(_TWO_LETTERS)]))


def spelt_words(text: str) -> list[tuple[tuple[int, int], set[str]]]:
    """Where each word starts and ends, with its token in each spelling."""
    return [
        ((start, end), set(tokens))
        for start, end, _ in positions(text)
        for tokens in zip(*map(words, spellings(text[start:end])), strict=False)
    ]
