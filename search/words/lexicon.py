"""The word lists of simplemma, which give each known form its one dictionary word."""

import threading
from collections.abc import Mapping
from functools import cache

GERMAN = "de"
OTHER_LANGUAGES = ("fr", "it", "en")

# Where a list gives a form to the rarer of two words.
_CORRECTED = {("baux", "fr"): "bail", ("wives", "en"): "wife"}
_loading = threading.Lock()


def listed(text: str) -> frozenset[str]:
    return frozenset(text.split())


def lemma(form: str, language: str = GERMAN) -> str | None:
    """Case and accents count: "Häuser" is a form of "Haus", and "hauser" of nothing."""
    with _loading:
        word_list = _word_list(language)
    return _CORRECTED.get((form, language)) or word_list.get(form)


def is_foreign(word: str) -> bool:
    """Whether French, Italian or English has it as an ordinary word."""
    return any(lemma(word.lower(), language) for language in OTHER_LANGUAGES)


@cache
def _word_list(language: str) -> Mapping[str, str]:
    # Imported late, so that only a process that analyses text pays for it.
    from simplemma.strategies.dictionaries import StreamDictionaryFactory

    # This factory leaves a list packed: 25 MB for the four, against 200 MB as dicts.
    return StreamDictionaryFactory().get_dictionary(language)
