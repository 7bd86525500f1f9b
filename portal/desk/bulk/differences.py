"""A text before and after a change, cut down to what differs and its surroundings. Pure functions."""

import re
from difflib import SequenceMatcher
from typing import NamedTuple

_TOKEN = re.compile(r"\w+|\W")
_CONTEXT = 60
_MOST_TOKENS_COMPARED = 3000


class Piece(NamedTuple):
    text: str
    differs: bool


def compared(before: str, after: str) -> tuple[list[Piece], list[Piece]]:
    old, new = _TOKEN.findall(before), _TOKEN.findall(after)
    start = _shared(old, new)
    end = _shared(old[start:][::-1], new[start:][::-1])
    lead, trail = "".join(old[:start]), "".join(old[len(old) - end :])
    old, new = old[start : len(old) - end], new[start : len(new) - end]
    runs = [(lead, lead, False), *_runs(old, new), (trail, trail, False)]
    sides: tuple[list[Piece], list[Piece]] = [], []
    for place, (*texts, differs) in enumerate(runs):
        for side, text in zip(sides, texts, strict=True):
            if text:
                shown = str(text) if differs else _cut(str(text), place > 0, place < len(runs) - 1)
                side.append(Piece(shown, bool(differs)))
    return sides


def _shared(old: list[str], new: list[str]) -> int:
    pairs = enumerate(zip(old, new, strict=False))
    return next((place for place, (one, other) in pairs if one != other), min(len(old), len(new)))


def _runs(old: list[str], new: list[str]) -> list[tuple[str, str, bool]]:
    if len(old) + len(new) > _MOST_TOKENS_COMPARED:  # Comparing takes quadratic time.
        return [("".join(old), "".join(new), True)]
    return [
        ("".join(old[a:b]), "".join(new[c:d]), tag != "equal")
        for tag, a, b, c, d in SequenceMatcher(None, old, new).get_opcodes()
    ]


def _cut(text: str, keeps_start: bool, keeps_end: bool) -> str:
    if len(text) <= _CONTEXT * (keeps_start + keeps_end) + 10:
        return text
    return f"{text[:_CONTEXT] * keeps_start}…{text[-_CONTEXT:] * keeps_end}"
