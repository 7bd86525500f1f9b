"""Text as tokens. The index, the queries and the highlights all use this, so engines analyse nothing."""

import re
from collections.abc import Iterator

from formats.text import WORD, code_parts, fold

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
