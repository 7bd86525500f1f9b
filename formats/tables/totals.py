"""Tell the row of totals below a table from a record, such as the firm "Total"."""

import math
import re
from collections.abc import Iterable

from formats.valuelists import spelling

_WORDS = {"total", "totals", "totale", "totaux", "summe", "gesamt", "gesamttotal", "sum", "somme", "anzahl"}
_GROUPING = re.compile(r"['’ ]")


def may_be_totals(cells: list[str]) -> bool:
    label, *others = filter(None, cells)
    return bool(others) and spelling(label) in _WORDS and all(_number(text) is not None for text in others)


def adds_up(cells: list[str], rows: Iterable[list[str]]) -> bool:
    """Whether one of its numbers is the sum of its column, or the number of rows."""
    stated = {at: number for at, text in enumerate(cells) if (number := _number(text)) is not None}
    sums, count = dict.fromkeys(stated, 0.0), 0
    for row in rows:
        count += 1
        for at in sums:
            sums[at] += (at < len(row) and _number(row[at])) or 0
    return count > 1 and any(n == count or math.isclose(n, sums[at]) for at, n in stated.items())


def _number(text: str) -> float | None:
    try:
        return float(_GROUPING.sub("", text).replace(",", "."))
    except ValueError:
        return None
