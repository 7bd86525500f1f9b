"""The query language. NOT binds tighter than AND, and AND tighter than OR."""

import re
from collections.abc import Callable
from contextlib import suppress

from formats.text import WORD
from search.expressions import And, Expression, Field, In, Not, Or, Shape, Text

FieldNamed = Callable[[str], Field | None]

_AND, _OR, _NOT = {"AND", "UND", "ET"}, {"OR", "ODER", "OU"}, {"NOT", "NICHT", "SAUF"}
_QUOTES = '"“”„«»'
_TOKEN = re.compile(
    rf"""[()]
    | [{_QUOTES}][^{_QUOTES}]*[{_QUOTES}]?
    | (?<![^\s(])(?<![0-9]\s)-(?=[\w*({_QUOTES}]) | (?<=\s)-(?=[^\W\d]|[*({_QUOTES}])  # Not in "1850 -1860".
    | [^\s(){_QUOTES}]+""",
    re.VERBOSE,
)
_FIELD = re.compile(r"([^\W\d][\w-]*):(.*)")
_BETWEEN = re.compile(r"(?<=\s)\w+(?=\s)")
_PHRASE = re.compile(rf"([:-]|(?:{'|'.join(sorted(_NOT))})\s+)?[{_QUOTES}]([^{_QUOTES}]*)[{_QUOTES}]")
_DEEPEST = 12


class _NoQuery(Exception):
    pass


def parse(text: str, field_named: FieldNamed = lambda name: None) -> Expression:
    """What does not parse is plain words."""
    with suppress(_NoQuery):
        return _Parser(text, field_named).whole()
    return plain(text)


def plain(text: str, shape: Shape = Shape.WORDS) -> And:
    return And(tuple(Text(piece, shape) for piece in text.split() if WORD.search(piece)))


def with_operators(text: str) -> str:
    """With "or" and "not" in capitals, as who typed them between two words may have meant."""
    return _BETWEEN.sub(lambda word: word[0].upper() if word[0].upper() in _OR | _NOT else word[0], text)


def without_quotes(text: str) -> str:
    """A phrase after a field or a negation becomes a group, so that these still hold for all its words."""
    return _PHRASE.sub(lambda phrase: f"{phrase[1]}({phrase[2]})" if phrase[1] else phrase[2], text)


class _Parser:
    def __init__(self, text: str, field_named: FieldNamed) -> None:
        # A dash between blanks is punctuation, and so is all else without a letter or digit.
        found = [m[0] for m in _TOKEN.finditer(text) if m[0] != "-" or text[m.end() : m.end() + 1].strip()]
        self._tokens = [token for token in reversed(found) if token in ("(", ")", "-") or WORD.search(token)]
        self._field_named = field_named

    def whole(self) -> Expression:
        expression = self._any(0, False)
        if self._tokens:
            raise _NoQuery
        return expression

    def _take(self, among: set[str]) -> bool:
        return bool(self._tokens and self._tokens[-1] in among and self._tokens.pop())

    def _any(self, depth: int, in_field: bool) -> Expression:
        parts = [self._all(depth, in_field)]
        while self._take(_OR):
            parts.append(self._all(depth, in_field))
        return Or(tuple(parts)) if len(parts) > 1 else parts[0]

    def _all(self, depth: int, in_field: bool) -> Expression:
        parts = [self._one(depth, in_field)]
        while self._take(_AND) or (self._tokens and self._tokens[-1] not in {*_OR, ")"}):
            parts.append(self._one(depth, in_field))
        return And(tuple(parts)) if len(parts) > 1 else parts[0]

    def _one(self, depth: int, in_field: bool) -> Expression:
        if depth > _DEEPEST or not self._tokens or self._tokens[-1] in {*_AND, *_OR, ")"}:
            raise _NoQuery
        if self._take({*_NOT, "-"}):
            return Not(self._one(depth + 1, in_field))
        if self._take({"("}):
            group = self._any(depth + 1, in_field)
            if not self._take({")"}):
                raise _NoQuery
            return group
        token = self._tokens.pop()
        if token[0] in _QUOTES:
            if token[-1] not in _QUOTES:
                raise _NoQuery
            return Text(token[1:-1].strip(), Shape.PHRASE)
        if not in_field and (named := _FIELD.fullmatch(token)) and (field := self._field_named(named[1])):
            # With a blank after it, a colon is punctuation, as in the pasted title "Inhalt: Briefe".
            if WORD.search(named[2]):
                return In(field, _word(named[2]), named[1])
            if self._tokens and self._tokens[-1][0] in f"({_QUOTES}":
                return In(field, self._one(depth + 1, True), named[1])
        return _word(token)


def _word(token: str) -> Text:
    shapes = [[Shape.WORDS, Shape.BEGINS], [Shape.ENDS, Shape.CONTAINS]]
    return Text(token.strip("*"), shapes[token.startswith("*")][token.endswith("*")])
