"""Show where the words of a query stand in a text. The result is HTML, in which the text stays text."""

from collections.abc import Iterable

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from search.analysis import positions, words


class Highlighter:
    def __init__(self, *asked: str, within_words: bool = False) -> None:
        self._words = {word for text in asked for word in words(text)}
        self._within_words = within_words

    def places(self, text: str) -> list[tuple[int, int]]:
        if not self._words:
            return []
        return [(start, end) for start, end, tokens in positions(text) if any(map(self._is_asked, tokens))]

    def words_in(self, text: str) -> set[str]:
        """Which of the query's words a text has."""
        return self._words.intersection(words(text))

    def marked(self, text: str) -> SafeString:
        pieces, done = [], 0
        for start, end in self.places(text):
            pieces += [escape(text[done:start]), "<mark>", escape(text[start:end]), "</mark>"]
            done = end
        return mark_safe("".join([*pieces, escape(text[done:])]))

    def excerpt(self, texts: Iterable[str], length: int = 220) -> SafeString | None:
        """From the first text that has one of the words."""
        for text in texts:
            if places := self.places(text):
                return self.marked(shortened(text, length, around=places[0][0]))
        return None

    def _is_asked(self, token: str) -> bool:
        return token in self._words or (self._within_words and any(word in token for word in self._words))


def shortened(text: str, length: int = 220, around: int = 0) -> str:
    """Cut between words, so that the place `around` is in it."""
    start = text.find(" ", around - length // 3, around) + 1 if around > length // 2 else 0
    start = start or (around if around > length // 2 else 0)
    end = len(text) if len(text) <= start + length else max(text.rfind(" ", around, start + length), 0)
    end = end or start + length
    return f"{'… ' if start else ''}{text[start:end]}{' …' if end < len(text) else ''}"
