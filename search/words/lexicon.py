"""The word lists of simplemma, which give each known form its one dictionary word."""

import threading
from functools import cache, lru_cache

from search.words.vocabulary import CORRECTED

GERMAN = "de"
OTHER_LANGUAGES = ("fr", "it", "en")

_lock = threading.Lock()


def listed(text: str) -> frozenset[str]:
    return frozenset(text.split())


def lemma(form: str, language: str = GERMAN) -> str | None:
    """Case and accents count: "Häuser" is a form of "Haus", and "hauser" of nothing."""
    return _lemma(form, language)


def is_foreign(word: str) -> bool:
    """Whether French, Italian or English has it as an ordinary word."""
    return any(lemma(word.lower(), language) for language in OTHER_LANGUAGES)


class WordList:
    """Stays packed, in a fraction of the memory of a dict, which makes each look-up slow.

    Most look-ups find nothing. A process that makes many of them sieves those out first.
    """

    def __init__(self, language: str, sieve_after: int = 20_000) -> None:
        # Imported late, so that only a process that analyses text pays for it.
        from simplemma.strategies.dictionaries import StreamDictionaryFactory

        self._packed = StreamDictionaryFactory().get_dictionary(language)
        self._until_sieve = sieve_after
        self._sieve: bytearray | None = None

    def get(self, form: str) -> str | None:
        if self._sieve is None:
            self._until_sieve -= 1
            if self._until_sieve < 0:
                self._sieve = self._sieved()
        elif not self._sieve[hash(form) % len(self._sieve)]:
            return None
        return self._packed.get(form)

    def _sieved(self) -> bytearray:
        size = len(self._packed) * 6
        sieve = bytearray(size)
        for form in self._packed:
            sieve[hash(form) % size] = True
        return sieve


_word_list = cache(WordList)


@lru_cache(maxsize=1 << 12)
def _lemma(form: str, language: str) -> str | None:
    with _lock:
        found = CORRECTED.get(language, {}).get(form) or _word_list(language).get(form)
    # The German list has some forms of one word under "Paß" and others under "Pass".
    return found and found.replace("ß", "ss")
