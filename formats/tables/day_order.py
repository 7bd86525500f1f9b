"""Whether 03/04/1850 is in April or in March: the table's other dates may tell."""

import re
from collections.abc import Iterable
from enum import StrEnum

_NUMBERS = re.compile(r"(?<![\d./-])(\d\d?)([/-])(\d\d?)\2(\d{4})\b")


class DayOrder(StrEnum):
    DAY_FIRST = "day/month/year"
    MONTH_FIRST = "month/day/year"


def order_of(texts: Iterable[str]) -> DayOrder | None:
    """None unless some dates need an order, and all that can have only one have the same."""
    pairs = {(int(match[1]), int(match[3])) for text in texts for match in _NUMBERS.finditer(text)}
    orders = {
        DayOrder.DAY_FIRST if first > second else DayOrder.MONTH_FIRST
        for first, second in pairs
        if min(first, second) <= 12 < max(first, second) <= 31
    }
    is_needed = any(first != second and max(first, second) <= 12 for first, second in pairs)
    return orders.pop() if is_needed and len(orders) == 1 else None


def with_dots(text: str, order: DayOrder | None) -> str:
    """As 3.4.1850, which is always day first."""
    if not order:
        return text
    return _NUMBERS.sub(r"\1.\3.\4" if order is DayOrder.DAY_FIRST else r"\3.\1.\4", text)
