"""Rows of text, whatever file they came from."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from formats.text import composed
from formats.xmlfile import writable

Line = tuple[int, list[str]]
"""A row that is not empty, with the number that a spreadsheet shows beside it."""

_FORMULA = re.compile(r"'*[=+\-@]")
_TEXT_AS_FORMULA = re.compile(r'="([^"]*)"')


class Sheet(NamedTuple):
    name: str
    """Empty for a CSV file."""
    lines: Iterator[Line]


def cleaned(text: str) -> str:
    if not text.isprintable():
        text = writable(text.replace("\r\n", "\n").replace("\r", "\n"))
    return composed(text)


def escaped(text: str) -> str:
    """With an apostrophe before what a spreadsheet would run as a formula."""
    return f"'{text}" if _FORMULA.match(text) else text


def cell_text(text: str) -> str:
    """Undoes `escaped`, and the ="007" by which programs keep a spreadsheet from making a number."""
    text = cleaned(text)
    if text[:1] == "'" and _FORMULA.match(text):
        return text[1:]
    if text[:1] == "=" and (quoted := _TEXT_AS_FORMULA.fullmatch(text)):
        return quoted[1].strip()
    return text
