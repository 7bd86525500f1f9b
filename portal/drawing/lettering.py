"""Breaks a name into lines that fit a box. SVG does not wrap text, and the reader's font is not known."""

import re
from unicodedata import combining, east_asian_width

_WORD = re.compile(r"[^\s-]*[^\W\d]-(?=\w)|\S+\s*")
# In ems, and generous enough for the widest of the usual sans-serif fonts.
_EMS = {
    **dict.fromkeys("ijlI.,;:'’|! ", 0.32),
    **dict.fromkeys("frt()-[]/", 0.42),
    **dict.fromkeys("mwMW…æœÆŒ@%—", 1.0),
}


def ems(text: str) -> float:
    return sum(map(_width, text.rstrip()))


def _width(letter: str) -> float:
    if combining(letter):
        return 0
    if east_asian_width(letter) in "WF":
        return 1
    return _EMS.get(letter, 0.76 if letter.isupper() else 0.63)


def wrapped(text: str, room: float, most_lines: int) -> list[str]:
    """`room` is in ems. What does not fit ends in an ellipsis."""
    lines = [""]
    for word in _WORD.findall(" ".join(text.split())):
        for piece in word if ems(word) > room else [word]:
            if ems(lines[-1] + piece) > room:
                if len(lines) == most_lines:
                    return [*map(str.strip, lines[:-1]), _cut(lines[-1] + piece, room)]
                lines.append("")
            lines[-1] += piece
    return [line.strip() for line in lines if line]


def _cut(line: str, room: float) -> str:
    while line and ems(line + "…") > room:
        line = line[:-1]
    return line.strip() + "…"
