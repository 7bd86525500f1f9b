"""Addresses that differ from the present one in a parameter or two."""

from collections.abc import Iterable
from dataclasses import dataclass

from django.http import QueryDict

from search.hits import Hits

_OF_ONE_PAGE = ("page", "after", "lang")


def changed(parameters: QueryDict, **changes: str | Iterable[str]) -> str:
    """A query string, back on the first page. An empty change drops its parameter."""
    result = QueryDict(mutable=True)
    for name, values in parameters.lists():
        if name not in _OF_ONE_PAGE:
            result.setlist(name, values)
    for name, value in changes.items():
        result.setlist(name, list(filter(None, [value] if isinstance(value, str) else value)))
    return f"?{result.urlencode(safe=':')}"


def hidden_inputs(parameters: QueryDict, *without: str) -> list[tuple[str, str]]:
    """What a form must send along to keep the rest of a query."""
    return [
        (name, value)
        for name, values in parameters.lists()
        if name not in (*_OF_ONE_PAGE, *without)
        for value in values
    ]


@dataclass(frozen=True, slots=True)
class Pager:
    current: int
    pages: list[tuple[int, str] | None]
    """Each number with its address. None is a gap."""
    previous: str
    next: str


def pager(hits: Hits, parameters: QueryDict) -> Pager | None:
    current, last = hits.window.number, max(-(-hits.count // hits.window.size), 1)
    if last == current == 1:
        return None

    def address(number: int) -> str:
        return changed(parameters, page=str(number), after=hits.cursor if number == current + 1 else "")

    pages: list[tuple[int, str] | None] = []
    numbers = sorted({1, last, *range(max(current - 2, 1), min(current + 2, last) + 1)})
    for before, number in zip([0, *numbers], numbers, strict=False):
        pages += [None] * (number > before + 1) + [(number, address(number))]
    previous = address(min(current - 1, last)) if current > 1 else ""
    return Pager(current, pages, previous, address(current + 1) if hits.has_next else "")
