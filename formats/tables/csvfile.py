"""The rows of a CSV file, however it was saved."""

import csv
import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from itertools import chain, islice
from typing import BinaryIO

from formats.decoding import Utf8Stream
from formats.problems import Unreadable
from formats.tables.sheets import Line, Sheet, cell_text

# The tab leads, since a table of one column may have the others within its cells.
_SEPARATORS = "\t;,|"
_DECLARED = re.compile(r'"?sep=(.)"?[;,\t]*\n', re.IGNORECASE)
_SAMPLE_LINES = 200

csv.field_size_limit(max(csv.field_size_limit(), 1 << 26))


def read(stream: BinaryIO, code_page: str | None, fitness: Callable[[list[Line]], tuple[int, int]]) -> Sheet:
    """The separator is the one that gives the first rows the highest `fitness`."""
    texts = _text_lines(Utf8Stream(stream, code_page or "utf-8"))
    head = list(islice(texts, _SAMPLE_LINES))
    if declared := head and _DECLARED.fullmatch(head[0]):
        separator, head = declared[1], head[1:]
    else:
        separator = max(_SEPARATORS, key=lambda separator: fitness(_sample(head, separator)))
    return Sheet("", _lines(chain(head, texts), separator, strict=True))


def _text_lines(stream: Utf8Stream) -> Iterator[str]:
    rest = ""
    while piece := stream.read(1 << 16):
        *whole, rest = (rest + piece.decode()).split("\n")
        yield from (f"{line}\n" for line in whole)
    yield rest


def _sample(head: list[str], separator: str) -> list[Line]:
    with suppress(Unreadable):
        return list(_lines(head, separator, strict=False))
    return []


def _lines(texts: Iterable[str], separator: str, strict: bool) -> Iterator[Line]:
    number = 0
    try:
        rows = csv.reader(texts, delimiter=separator, skipinitialspace=True, strict=strict)
        for number, row in enumerate(rows, 1):
            if any(cells := [cell and cell_text(cell) for cell in row]):
                yield number, cells
    except (csv.Error, ValueError) as error:
        raise Unreadable(
            f"a cell begins with a quotation mark and does not end with one ({error})."
            ' Put the whole cell in quotation marks, and write "" for each within it',
            number + 1,
        ) from None
