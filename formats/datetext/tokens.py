"""A date text cut into tokens, without the fillers, brackets and remarks that say nothing of the date."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from formats.datetext import republican
from formats.datetext.words import AFTER_ORDINAL, ORDINAL_ENDINGS, WORDS, Sign
from formats.text import fold


class Token(NamedTuple):
    sign: str
    value: int
    start: int
    end: int

    @property
    def width(self) -> int:
        return self.end - self.start


_LETTERS = r"[^\W\d_](?:[^\W\d_]|[\u0300-\u036f])*"
_PIECE = re.compile(
    rf"""(?P<time>(?<=\d)(?:T|,?\s+)\d\d?:\d\d(?::\d\d(?:\.\d+)?(?:[+-]\d\d:?\d\d)?)?Z?)
    |(?P<republican>{republican.PATTERN})
    |(?P<century>(?:1[0-9]|20)(?:xx|XX|uu|\?\?|--|\.\.)(?![\w.]))
    |(?P<decade>(?:1[0-9]|20)[0-9](?:[xXu?](?!\w)|-(?!\s*\w)|0(?:-?er|(?<!1[0-9]00)['’]?s)\b))
    |(?P<compact>[0-9]{{8}}(?![0-9]))
    |(?P<number>[0-9]+)(?P<ending>°|{_LETTERS})?
    |(?P<word>{_LETTERS})
    |(?P<dash>\s+-+\s*|-+\s+|--+|[\u2010-\u2015\u2212])
    |(?P<open>\.{{3,}}|…)
    |(?P<mark>\S)""",
    re.VERBOSE,
)
_NEXT_WORD = re.compile(rf"[\s.'’-]{{1,3}}({_LETTERS})")
_PHRASE_STARTS = {word.rsplit(" ", cut)[0] for word in WORDS for cut in range(1, word.count(" ") + 1)}
_MARKS: dict[str, str] = {
    **{mark: mark for mark in ".,;/-()?&"},
    **dict.fromkeys("[]'’", Sign.FILLER),
    "~": Sign.CIRCA,
    "+": Sign.AND,
    "<": Sign.BEFORE,
    ">": Sign.AFTER,
}
_FIXED: dict[str | None, str] = {"time": Sign.FILLER, "dash": Sign.DASH, "open": Sign.OPEN}
_BRACKET_NEXT = re.compile(r"\s*[(\[][^()\[\]]*[0-9]{4}")
_NUMERALS = (Sign.NUMBER, Sign.YEAR, Sign.ROMAN)
# Brackets at the end with a count or with words, and nothing that could be part of a date: "(2 of 3)".
_REMARK = re.compile(r"(?<=.)\((?:N+|N/N|[NOabtu&.,;d/-]*#[#NOabtu&.,;d/-]*)\)(?=[.,;]|$)")
# "19. Jh. (Anfang)" and "sec. XIX, prima metà". Before a dash, a comma might start another range.
_PART = r"P|[NOR]\.?F"
_PART_LAST = re.compile(
    rf"(?P<century>C[NORX]\.?|[NORX]\.?C)(?:\((?P<bracketed>{_PART})\)|,?(?P<part>{_PART})(?=;|$))"
)


def shape_of(tokens: list[Token]) -> str:
    return "".join([token.sign for token in tokens])


def tokenise(text: str) -> list[Token]:
    tokens: list[Token] = []
    previous = ""
    for token in _pieces(text):
        # A full stop counts after a numeral only. Elsewhere it ends an abbreviation.
        if token.sign != Sign.FILLER and (token.sign != "." or previous in _NUMERALS):
            tokens.append(_in_context(token, tokens, text))
        previous = token.sign
    tokens = _without_brackets(_parts_first(tokens))
    while tokens and tokens[-1].sign in ".,;":
        tokens.pop()
    return tokens[1:] if tokens and tokens[0].sign == "," else tokens


def _pieces(text: str) -> Iterator[Token]:
    position = 0
    while match := _PIECE.search(text, position):
        start, position = match.span()
        if match["word"]:
            token = _phrase(text, match)
            position = token.end
            yield token
        elif match["number"]:
            token = _number(match)
            position = token.end
            yield token
        elif match["compact"]:
            digits = match[0]
            yield from _day(int(digits[:4]), int(digits[4:6]), int(digits[6:]), start)
        elif match["republican"]:
            yield from _republican(text, match)
        elif match["century"]:
            yield Token(Sign.CENTURY, int(match[0][:2]) + 1, start, position)
        elif match["decade"]:
            yield Token(Sign.DECADE, int(match[0][:3]) * 10, start, position)
        else:
            yield Token(_FIXED.get(match.lastgroup) or _MARKS.get(match[0], Sign.UNKNOWN), 0, start, position)


def _phrase(text: str, match: re.Match[str]) -> Token:
    """The longest known run of words that begins here."""
    words, end = fold(match[0]), match.end()
    token = Token(*WORDS.get(words, (Sign.UNKNOWN, 0)), match.start(), end)
    while words in _PHRASE_STARTS and (following := _NEXT_WORD.match(text, end)):
        words, end = f"{words} {fold(following[1])}", following.end()
        if words in WORDS:
            token = Token(*WORDS[words], match.start(), end)
    return token


def _number(match: re.Match[str]) -> Token:
    digits, ending = match["number"], fold(match["ending"] or "")
    if len(digits) <= 2 and (ending in ORDINAL_ENDINGS or ending == "°"):
        return Token(Sign.ORDINAL, int(digits), *match.span())
    # A single letter that clings to a year is a count or a plural: "1850a", "1800s".
    if len(digits) > 4 or (len(digits) > 2 and len(ending) == 1 and ending != "c"):
        return Token(Sign.OBSTACLE, 0, *match.span())
    return Token(Sign.YEAR if len(digits) > 2 else Sign.NUMBER, int(digits), *match.span("number"))


def _day(year: int, month: int, day: int, at: int) -> Iterator[Token]:
    """The tokens of 1848.03.12, for a day that the text gives in another way."""
    yield Token(Sign.YEAR if year >= 1000 else Sign.OBSTACLE, year, at, at + 4)
    for number in (month, day):
        yield Token(".", 0, at, at)
        yield Token(Sign.NUMBER, number, at, at + 2)


def _republican(text: str, match: re.Match[str]) -> Iterator[Token]:
    if _BRACKET_NEXT.match(text, match.end()):
        return  # The archivist has converted it.
    days = republican.republican_days(*match.group("republican_day", "republican_month", "republican_year"))
    if not days:
        yield Token(Sign.OBSTACLE, 0, *match.span())
        return
    first, last = days
    yield from _day(first.year, first.month, first.day, match.start())
    if last != first:
        yield Token("/", 0, match.start(), match.start())
        yield from _day(last.year, last.month, last.day, match.start())


def _in_context(token: Token, before: list[Token], text: str) -> Token:
    meaning = AFTER_ORDINAL.get(fold(text[token.start : token.end]))
    if meaning and shape_of(before[-2:]).endswith(("O", "X", "R", "N.")):
        return Token(*meaning, token.start, token.end)
    return token


def _parts_first(tokens: list[Token]) -> list[Token]:
    """Inventories sort by century, and so name its part after it."""
    for match in reversed(list(_PART_LAST.finditer(shape_of(tokens)))):
        part, century = match.span("part" if match["part"] else "bracketed"), match.span("century")
        tokens[match.start() : match.end()] = tokens[slice(*part)] + tokens[slice(*century)]
    return tokens


def _without_brackets(tokens: list[Token]) -> list[Token]:
    shape = shape_of(tokens)
    if "(" not in shape and ")" not in shape:
        return tokens
    remarks = {at for remark in _REMARK.finditer(shape) for at in range(*remark.span())}
    kept = []
    for at, token in enumerate(tokens):
        if at and shape[at - 1 : at + 2] in ("Y(Y", "Y)Y"):
            # Strays beside the main run of dates: "(1798) 1803-1850 (1900)".
            edge = token.start if token.sign == "(" else token.end
            kept.append(Token(";", 0, edge, edge))
        elif at not in remarks and token.sign not in "()":
            kept.append(token)
    return kept
