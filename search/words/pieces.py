"""Words that are written apart but are one, and words that are written as one but are several."""

import re
from collections.abc import Iterator
from itertools import pairwise

from formats.text import WORD
from search.words.compounds import split

_HYPHEN = re.compile("[-\u2010\u2011]")
CHAIN = re.compile(f"{WORD.pattern}(?:{_HYPHEN.pattern}{WORD.pattern})*")
"""A word, or several with hyphens between them."""

_LETTERS = r"[^\W\d_]{3,40}"
_AND = r"(?:\s+(?:und|oder|u\.|bzw\.|sowie|&)\s+|\s*/\s*)"
_ELLIPSIS = re.compile(rf"\b((?:{_LETTERS}-,\s*){{0,8}}{_LETTERS}-){_AND}((?:{_LETTERS}-)?{_LETTERS})")
_LOOSE_HYPHEN = re.compile(r"-[\s/]")
_UPPER, _LOWER = "[A-ZÀ-ÖØ-Þ]", "[a-zß-öø-ÿ]"
_SEAM = re.compile(
    rf"(?<=\d)(?=\D)|(?<=\D)(?=\d)|(?<={_LOWER})(?={_UPPER})|(?<={_UPPER})(?={_UPPER}{_LOWER}{{2}})"
)


def hyphenated(chain: str) -> tuple[list[str], set[str]]:
    """The words of a chain, and what they are when written together."""
    words = _HYPHEN.split(chain)
    runs = [*pairwise(words), words] if len(words) > 1 else []
    joined = {run[0] + "".join(run[1:]).lower() for run in runs}
    return words, {word for word in joined if word.isalpha()}


def completed(text: str) -> Iterator[str]:
    """The compounds that a hyphen stands for: "Schulrat" in "Schul- und Kirchenrat"."""
    if not _LOOSE_HYPHEN.search(text):
        return
    for fronts, whole in _ELLIPSIS.findall(text):
        parts = whole.lower().split("-") if "-" in whole else [part.written for part in split(whole.lower())]
        ends = ["".join(parts[at:]) for at in range(1, len(parts))]
        for front in WORD.findall(fronts):
            yield from (front + end for end in ends)


def run_together(word: str) -> list[str]:
    """As in file names: "ProtokollBBS2012" has Protokoll, BBS and 2012, but "6a" and "19th" have nothing."""
    pieces = _SEAM.split(word)
    if len(pieces) == 1 or max(map(len, pieces)) < 3:
        return []
    return [piece for piece in pieces if len(piece) > 1 or piece.isdigit()]
