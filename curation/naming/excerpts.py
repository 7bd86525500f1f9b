"""The part of a text that is shown as evidence."""

import re

_REACH = 160
_CUT = "…"
_SPACES = re.compile(r"\s+")


def excerpt(text: str, start: int, end: int) -> tuple[str, str, str]:
    """What stands before these words, the words, and what follows: on one line, and cut between words."""
    before, after = _line(text[max(start - _REACH, 0) : start]), _line(text[end : end + _REACH])
    if start > _REACH:
        before = f"{_CUT} {before.partition(' ')[2]}"
    if end + _REACH < len(text):
        after = f"{after.rpartition(' ')[0]} {_CUT}"
    return before, _line(text[start:end]), after


def stands_in(evidence: str, text: str) -> bool:
    return evidence.strip(f"{_CUT} ") in _line(text)


def _line(text: str) -> str:
    return _SPACES.sub(" ", text)
