"""Text as tokens. The index, the queries and the highlights all use this, so engines analyse nothing."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

from formats.text import WORD, code_parts, composed, fold
from search.clauses import DERIVED
from search.words import elliptic_tokens, written_tokens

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
    derived: str = ""
    """For loose matching, and for ranking by the spelling. Parted by blanks, and some may repeat."""


def analysed(text: str) -> Analysed:
    """The same text gives the same tokens in the same order, in any process."""
    pieces = [_remembered(piece) if len(piece) <= _LONGEST else _analysed(piece) for piece in text.split()]
    plain, derived = zip(*pieces, strict=True) if pieces else ((), ())
    if "-" in text:
        derived += tuple(sorted(elliptic_tokens(text)))
    return Analysed(" ".join(filter(None, plain)), " ".join(filter(None, derived)))


def _analysed(piece: str) -> tuple[str, str]:
    """Of what stands between blanks."""
    piece = _joined(piece)
    accented = [] if piece.isascii() else [word for word in WORD.findall(piece) if not word.isascii()]
    spellings = {t for word in accented for t in (spelling_token(word), accented_token(fold(word)))}
    return tokens(piece), " ".join(sorted(written_tokens(piece) | spellings))


# Only the frequent ones. The costly part of a rare word is remembered in `search.words.tokens`.
_remembered = lru_cache(maxsize=1 << 15)(_analysed)


def field_values(texts: Iterable[Analysed]) -> list[str]:
    """The derived tokens are a value of their own, so that they break no phrase."""
    values, derived = [], []
    for text in texts:
        values.append(text.plain)
        derived += text.derived.split()
    return [*values, " ".join(dict.fromkeys(derived))] if derived else values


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
