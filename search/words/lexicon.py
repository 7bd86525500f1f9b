"""The word lists of simplemma, which give each known form its one dictionary word."""

import threading
from collections.abc import Mapping
from functools import cache

from search.words.vocabulary import CORRECTED

GERMAN = "de"
OTHER_LANGUAGES = ("fr", "it", "en")

_lock = threading.Lock()


def listed(text: str) -> frozenset[str]:
    return frozenset(text.split())


def lemma(form: str, language: str = GERMAN) -> str | None:
    """Case and accents count: "Häuser" is a form of "Haus", and "hauser" of nothing."""
    found = CORRECTED.get(language, {}).get(form) or _word_list(language).get(form)
    # The German list has some forms of one word under "Paß" and others under "Pass".
    return found and found.replace("ß", "ss")


def is_foreign(word: str) -> bool:
    """Whether French, Italian or English has it as an ordinary word."""
    return any(lemma(word.lower(), language) for language in OTHER_LANGUAGES)


@cache
def _word_list(language: str) -> Mapping[str, str]:
    """As a trie, which is small and quick. simplemma builds it once, and keeps it in the user's cache."""
    # Imported late, so that only a process that analyses text pays for it.
    from simplemma.strategies.dictionaries import TrieDictionaryFactory

    with _lock:
        return TrieDictionaryFactory().get_dictionary(language)
