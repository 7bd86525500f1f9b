"""The word lists of simplemma, which give each known form its one dictionary word."""

import threading
from collections.abc import Mapping
from functools import cache, lru_cache

from search.words.vocabulary import CORRECTED

GERMAN = "de"
OTHER_LANGUAGES = ("fr", "it", "en")

_loading = threading.Lock()


def listed(text: str) -> frozenset[str]:
    return frozenset(text.split())


def lemma(form: str, language: str = GERMAN) -> str | None:
    """Case and accents count: "Häuser" is a form of "Haus", and "hauser" of nothing."""
    return _lemma(form, language)


def is_foreign(word: str) -> bool:
    """Whether French, Italian or English has it as an ordinary word."""
    return any(lemma(word.lower(), language) for language in OTHER_LANGUAGES)


@lru_cache(maxsize=1 << 12)
def _lemma(form: str, language: str) -> str | None:
    with _loading:
        word_list = _word_list(language)
    found = CORRECTED.get(language, {}).get(form) or word_list.get(form)
    # The German list has some forms of one word under "Paß" and others under "Pass".
    return found and found.replace("ß", "ss")


@cache
def _word_list(language: str) -> Mapping[str, str]:
    # Imported late, so that only a process that analyses text pays for it.
    from simplemma.strategies.dictionaries import StreamDictionaryFactory

    # This factory leaves a list packed, in a fraction of the memory of a dict.
    return StreamDictionaryFactory().get_dictionary(language)
