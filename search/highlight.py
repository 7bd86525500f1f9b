"""Show where the words of a query stand in a text. The result is HTML, in which the text stays text."""

import re
from collections.abc import Container, Iterable

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe

from search.analysis import positions
from search.asked import Word, telling, words_of
from search.expressions import Shape, Text
from search.words import loose_tokens

_HYPHENATED = re.compile(r"\w+(?:[-‐‑]\w+)+")
_FITS = {Shape.BEGINS: str.startswith, Shape.ENDS: str.endswith, Shape.CONTAINS: str.__contains__}


class Highlighter:
    def __init__(self, *asked: str | Text, within_words: bool = False, exact: bool = False) -> None:
        found = [
            word for text in asked for word in words_of(Text(text) if isinstance(text, str) else text, exact)
        ]
        self.words = telling(found) or found
        self._within_words = within_words

    def places(self, text: str) -> list[tuple[int, int]]:
        return [place for place, _ in self._matches(text)]

    def words_in(self, text: str) -> set[str]:
        """Which of the query's words a text has, by their tokens."""
        return {word.token for _, found in self._matches(text) for word in found}

    def marked(self, text: str) -> SafeString:
        return marked_at(text, self.places(text))

    def excerpt(self, texts: Iterable[str], length: int = 220) -> SafeString | None:
        """From the first text that has one of the words."""
        return next((self.marked(found) for text in texts if (found := self.passage(text, (), length))), None)

    def passage(self, text: str, without: Container[str] = (), length: int = 220) -> str:
        """Around the first of the query's words that is not among the tokens `without`, or nothing."""
        if all(word.token in without for word in self.words):
            return ""
        new = (place for place, found in self._matches(text) if any(w.token not in without for w in found))
        return shortened(text, length, around=place[0]) if (place := next(new, None)) else ""

    def passages(self, text: str, without: Iterable[str], most: int, length: int = 220) -> list[str]:
        """As many as it takes to show each word that is not among `without`. Those that touch become one."""
        seen = set(without)
        if all(word.token in seen for word in self.words):
            return []
        spans: list[tuple[int, int]] = []
        cuts = 0
        for (at, until), found in self._matches(text):
            tokens = {word.token for word in found}
            if not spans or until > spans[-1][1]:
                if tokens <= seen or cuts == most:
                    continue
                start, end = _span(text, length, at)
                if spans and start <= spans[-1][1] + 1:
                    start = spans.pop()[0]
                spans.append((start, end))
                cuts += 1
            seen |= tokens
        return [_cut(text, *span) for span in spans]

    def _matches(self, text: str) -> list[tuple[tuple[int, int], list[Word]]]:
        if not self.words:
            return []
        found = {(start, end): self._among(text[start:end], tokens) for start, end, tokens in positions(text)}
        # "Volksschulgesetz" is in "Volksschul-Gesetz", and in neither of its words.
        for compound in _HYPHENATED.finditer(text):
            inner = [place for place in found if compound.start() <= place[0] < compound.end()]
            alone = {word for place in inner for word in found[place]}
            if joined := [word for word in self._among(compound[0], []) if word not in alone]:
                found |= {place: found[place] + joined for place in inner}
        return [(place, words) for place, words in found.items() if words]

    def _among(self, text: str, tokens: list[str]) -> list[Word]:
        held = {*tokens, *loose_tokens(text)}
        return [
            word
            for word in self.words
            if not held.isdisjoint(word.tokens)
            or (
                (fits := _FITS.get(Shape.CONTAINS if self._within_words else word.shape))
                and any(fits(token, piece) for token in tokens for piece in word.pieces)
            )
        ]


def marked_at(text: str, places: Iterable[tuple[int, int]]) -> SafeString:
    pieces, done = [], 0
    for start, end in places:
        pieces += [escape(text[done:start]), "<mark>", escape(text[start:end]), "</mark>"]
        done = end
    return mark_safe("".join([*pieces, escape(text[done:])]))


def shortened(text: str, length: int = 220, around: int = 0) -> str:
    """Cut between words, so that the place `around` is in it."""
    return _cut(text, *_span(text, length, around))


def _span(text: str, length: int, around: int) -> tuple[int, int]:
    start = text.find(" ", around - length // 3, around) + 1 if around > length // 2 else 0
    start = start or (around if around > length // 2 else 0)
    end = len(text) if len(text) <= start + length else max(text.rfind(" ", around, start + length), 0)
    return start, end or start + length


def _cut(text: str, start: int, end: int) -> str:
    return f"{'… ' if start else ''}{text[start:end]}{' …' if end < len(text) else ''}"
