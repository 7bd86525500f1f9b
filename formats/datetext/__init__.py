"""Dates as archivists write them, in German, French, Italian and English.

A text is cut into `tokens` by the tables of `words`. Its parts between commas and the like are read as
`ranges`, whose ends are `points`. Unless every token finds its place, the text stays unread.
"""

from functools import lru_cache

from formats.dates import Span
from formats.datetext.ranges import Reading, read_range
from formats.datetext.tokens import Token, tokenise
from formats.datetext.words import Sign

# "between May 3, 1850 and June 7, 1851" is one span with three separators in it.
_MOST_PARTS = 4
_MOST_TOKENS = 40
_LONGEST_TEXT = 2000
# Soft hyphens, direction marks and blanks of no width come along when a date is pasted.
_INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff"))


def read_date_text(text: str) -> list[Span]:
    """The spans that a text names. One that cannot be read is one span with the text alone.

    Each of several spans has its own part of the text. Only commas and semicolons between them are lost.
    """
    if len(text) > _LONGEST_TEXT:
        return [Span(text)]
    return [Span(part, *reading) for part, reading in _read(text)]


@lru_cache(maxsize=1 << 16)
def _read(text: str) -> tuple[tuple[str, Reading], ...]:
    whole, text = text, text.translate(_INVISIBLE)
    tokens = tokenise(text)
    found = _read_list(tokens)
    if len(found) <= 1:
        return ((whole, found[0][1] if found else Reading()),)
    separators = [tokens[at - 1] for at, _ in found[1:]]
    starts = [0, *(cut.start if cut.sign == Sign.AND else cut.end for cut in separators)]
    ends = [*(cut.start for cut in separators), len(text)]
    return tuple(
        (text[start:end].strip().rstrip(",; "), reading)
        for start, end, (_, reading) in zip(starts, ends, found, strict=True)
    )


def _read_list(tokens: list[Token]) -> list[tuple[int, Reading]]:
    """Each span with the position of its first token, or nothing.

    A comma may part two dates or stand within one. So the list is read from its end, and each span is
    the shortest that leaves a readable rest.
    """
    cuts = [at for at, token in enumerate(tokens) if at and token.sign in ",;&"]
    starts, ends = [0, *(at + 1 for at in cuts)], [*cuts, len(tokens)]
    rests: dict[int, list[tuple[int, Reading]]] = {len(starts): []}
    lenders: dict[int, list[Token]] = {len(starts): []}
    for first in reversed(range(len(starts))):
        for last in range(first, min(first + _MOST_PARTS, len(starts))):
            part = tokens[starts[first] : ends[last]]
            if last + 1 not in rests or len(part) > _MOST_TOKENS:
                continue
            if not part:  # ", and"
                rests[first], lenders[first] = rests[last + 1], lenders[last + 1]
                break
            if reading := read_range(part, lenders[last + 1]):
                rests[first] = [(starts[first], reading), *rests[last + 1]]
                lenders[first] = part if first and read_range(part, []) else lenders[last + 1]
                break
    return rests.get(0, [])
