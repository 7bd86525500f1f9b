"""Text as tokens. The index, the queries and the highlights all use this, so engines analyse nothing."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from formats.text import WORD, code_parts, composed, fold
from search.clauses import DERIVED
from search.words import loose_tokens

_LONGEST = 100
_SOFT_HYPHEN = "\u00ad"
_HYPHENATED_WORD = re.compile(f"{WORD.pattern}(?:{_SOFT_HYPHEN}+{WORD.pattern})*")


def words(text: str) -> list[str]:
    """Without case, accents and punctuation."""
    if text.isascii():
        return [word[:_LONGEST] for word in WORD.findall(text.lower())]
    return [token for word in WORD.findall(_joined(text)) for token in _tokens(word)]


def tokens(text: str) -> str:
    """As an index takes them: parted by blanks."""
    return " ".join(words(text))


class Analysed(NamedTuple):
    plain: str
    """As `tokens` gives them."""
    derived: set[str]
    """For loose matching, and for ranking by the spelling."""


def analysed(text: str) -> Analysed:
    if text.isascii():
        return Analysed(tokens(text), loose_tokens(text))
    text = _joined(text)
    accented = [word for word in WORD.findall(text) if not word.isascii()]
    spellings = {t for word in accented for t in (spelling_token(word), accented_token(fold(word)))}
    return Analysed(tokens(text), loose_tokens(text) | spellings)


def field_values(texts: Iterable[Analysed]) -> list[str]:
    """The derived tokens are a value of their own, so that they break no phrase."""
    values, derived = [], set[str]()
    for text in texts:
        values.append(text.plain)
        derived |= text.derived
    return [*values, " ".join(derived)] if derived else values


def spelling_token(word: str) -> str:
    """A word with its accents, or nothing if it has none."""
    return "" if word.isascii() else f"{DERIVED}={composed(_joined(word)).lower()[:_LONGEST]}"


def accented_token(token: str) -> str:
    """Says that the word behind a token is written with accents."""
    return f"{DERIVED}^{''.join(token.split())[:_LONGEST]}"


def name_token(name: Iterable[str]) -> str:
    """For all the tokens of a name, in any order."""
    return f"{DERIVED}#{'#'.join(sorted(name))[: 2 * _LONGEST]}"


def positions(text: str) -> Iterator[tuple[int, int, list[str]]]:
    """Where each word starts and ends, with its tokens."""
    for match in _HYPHENATED_WORD.finditer(text):
        yield match.start(), match.end(), _tokens(_joined(match[0]))


def code_tokens(code: str) -> list[str]:
    return [part[:_LONGEST] for part in code_parts(code)]


def code_keys(code: str) -> tuple[str, str]:
    """For a reference code as a whole: as it is written, and whatever its punctuation."""
    return f"={' '.join(code.casefold().split())[:500]}", " ".join(code_parts(code))[:500]


def _tokens(word: str) -> list[str]:
    folded = fold(word)
    # Folding can part a word: "½" becomes "1⁄2".
    return [folded[:_LONGEST]] if folded.isalnum() else [part[:_LONGEST] for part in WORD.findall(folded)]


def _joined(text: str) -> str:
    """Without the soft hyphens that word processors leave inside words."""
    return text.replace(_SOFT_HYPHEN, "")
