"""The grammar of CQL 1.2, with `===` as one more relation. All booleans bind alike, from the left."""

import re
from typing import NamedTuple

from formats.cql.diagnostics import Diagnostic
from formats.cql.tree import Boolean, Modifier, Name, Node, Query, Search, SortKey

LONGEST_QUERY = 4000
MOST_BOOLEANS = 100

_DEEPEST = 30
_BOOLEANS = ("and", "or", "not", "prox")
_TOKEN = re.compile(
    r"""(?P<comparison>={1,3}|<>|[<>]=?) | (?P<mark>[()/]) | "(?P<quoted>(?:[^"\\]|\\.)*)"
    | (?P<word>[^\s()/<>="]+) | (?P<stray>")""",
    re.VERBOSE | re.DOTALL,
)

_Prefixes = dict[str, str]


class _Token(NamedTuple):
    kind: str
    text: str
    place: int

    def is_word(self, *among: str) -> bool:
        return self.kind == "word" and self.text.lower() in among

    @property
    def is_term(self) -> bool:
        return self.kind in ("word", "quoted")


def parse(text: str) -> Query:
    """Raises `Diagnostic`."""
    if len(text) > LONGEST_QUERY:
        raise Diagnostic(12, LONGEST_QUERY)
    return _Parser(text).whole()


def name_of(text: str, prefixes: _Prefixes | None = None) -> Name:
    prefix, dot, name = text.lower().partition(".")
    if not (prefix and dot):
        prefix, name = "", text.lower()
    return Name(name, prefix, (prefixes or {}).get(prefix, ""))


class _Parser:
    def __init__(self, text: str) -> None:
        tokens = [_Token(kind := m.lastgroup or "", m[kind], m.start() + 1) for m in _TOKEN.finditer(text)]
        if stray := next((token for token in tokens if token.kind == "stray"), None):
            raise Diagnostic(14, f"The quote at character {stray.place} is not closed")
        self._tokens = [_Token("end", "", len(text) + 1), *reversed(tokens)]
        self._booleans = 0

    def whole(self) -> Query:
        prefixes = self._prefixes({})
        root, keys = self._clauses(prefixes, 0), list[SortKey]()
        if self._next.is_word("sortby"):
            self._tokens.pop()
            while not keys or self._next.is_term:
                keys.append(SortKey(name_of(self._term("an index"), prefixes), self._modifiers(prefixes)))
        if self._take("mark", ")"):
            raise Diagnostic(13, "A bracket is closed that was not opened")
        if self._next.kind != "end":
            raise self._expected("and, or, not or sortBy")
        return Query(root, tuple(keys))

    @property
    def _next(self) -> _Token:
        return self._tokens[-1]

    def _take(self, kind: str, text: str) -> bool:
        return self._next[:2] == (kind, text) and bool(self._tokens.pop())

    def _term(self, what: str) -> str:
        if not self._next.is_term:
            raise self._expected(what)
        return self._tokens.pop().text

    def _expected(self, what: str) -> Diagnostic:
        return Diagnostic(10, f"Expected {what} at character {self._next.place}")

    def _prefixes(self, outer: _Prefixes) -> _Prefixes:
        prefixes = dict(outer)
        while self._take("comparison", ">"):
            first = self._term("a prefix")
            if self._take("comparison", "="):
                prefixes[first.lower()] = self._term("the identifier of a context set")
            else:
                prefixes[""] = first
        return prefixes

    def _clauses(self, prefixes: _Prefixes, depth: int) -> Node:
        node = self._clause(prefixes, depth)
        while self._next.is_word(*_BOOLEANS):
            self._booleans += 1
            if self._booleans > MOST_BOOLEANS:
                raise Diagnostic(38, MOST_BOOLEANS)
            operator, modifiers = self._tokens.pop().text.lower(), self._modifiers(prefixes)
            node = Boolean(operator, node, self._clause(prefixes, depth), modifiers)
        return node

    def _clause(self, prefixes: _Prefixes, depth: int) -> Node:
        opening = self._next.place
        if self._take("mark", "("):
            if depth == _DEEPEST:
                raise Diagnostic(13, f"More than {_DEEPEST} brackets are open at character {opening}")
            node = self._clauses(self._prefixes(prefixes), depth + 1)
            if self._next.kind == "end":
                raise Diagnostic(13, f"The bracket at character {opening} is not closed")
            if not self._take("mark", ")"):
                raise self._expected("and, or, not or )")
            return node
        first = self._term("a term")
        if self._next.kind not in ("comparison", "word") or self._next.is_word(*_BOOLEANS, "sortby"):
            return Search(first)
        relation, modifiers = name_of(self._tokens.pop().text, _named(prefixes)), self._modifiers(prefixes)
        term = self._term("a term, or quotes around several words,")
        return Search(term, name_of(first, prefixes), relation, modifiers)

    def _modifiers(self, prefixes: _Prefixes) -> tuple[Modifier, ...]:
        modifiers = []
        while self._take("mark", "/"):
            name = name_of(self._term("a modifier"), _named(prefixes))
            if self._next.kind == "comparison":
                modifiers.append(Modifier(name, self._tokens.pop().text, self._term("a modifier's value")))
            else:
                modifiers.append(Modifier(name))
        return tuple(modifiers)


def _named(prefixes: _Prefixes) -> _Prefixes:
    """The default context set is that of indexes only."""
    return prefixes | {"": ""}
