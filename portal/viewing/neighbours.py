"""A unit's place in the hit list that it was opened from.

The unit's address carries that list's own query string, page included, in the parameter `list`. So each
tab has its own search, and a link that is passed on keeps it.
"""

from dataclasses import dataclass, replace
from urllib.parse import urlencode

from django.core.exceptions import TooManyFieldsSent
from django.http import QueryDict
from django.urls import reverse

from holdings.models import Unit
from portal.pages.addressing import changed
from search import parameters
from search.engines.base import Unavailable
from search.queries import UnitQuery, Window
from search.unit_search import find_units

_PARAMETER = "list"


@dataclass(frozen=True, slots=True)
class Neighbours:
    back: str
    number: int = 0
    """0 if the unit is no longer on that page of hits, or the search is down."""
    count: int = 0
    previous: str = ""
    next: str = ""


def opened_from(search: QueryDict, window: Window) -> str:
    """The query string for the address of a unit on this page of hits."""
    return "?" + urlencode({_PARAMETER: _page_of(search, window).removeprefix("?")})


def neighbours_of(unit: Unit, given: QueryDict) -> Neighbours | None:
    """A list that cannot be understood is left aside: the unit is still worth showing."""
    if _PARAMETER not in given:
        return None
    try:
        search = parameters.cleaned(QueryDict(given.get(_PARAMETER)))
        query, window = parameters.unit_query(search), parameters.window(search)
    except (parameters.BadParameter, TooManyFieldsSent):
        return None
    back = f"{reverse('search')}{_page_of(search, window)}#hit-{unit.id}"
    try:
        return _among_hits(unit, search, query, window, back)
    except (Unavailable, parameters.BadParameter):
        return Neighbours(back)


def _among_hits(unit: Unit, search: QueryDict, query: UnitQuery, window: Window, back: str) -> Neighbours:
    def addresses(units: list[Unit], page: Window) -> list[str]:
        return [each.get_absolute_url() + opened_from(search, page) for each in units]

    def on(page: Window) -> list[str]:
        return addresses(find_units(query, page, with_facets=False).records, page)

    hits = find_units(query, window, with_facets=False)
    if unit not in hits.records:
        return Neighbours(back)
    place = hits.records.index(unit)
    before, after = addresses(hits.records[:place], window), addresses(hits.records[place + 1 :], window)
    if not before and window.number > 1:
        before = on(replace(window, number=window.number - 1, after=""))
    if not after and hits.has_next:
        after = on(replace(window, number=window.number + 1, after=hits.cursor))
    passed = window.offset if hits.passed is None else hits.passed
    return Neighbours(back, passed + place + 1, hits.count, "".join(before[-1:]), "".join(after[:1]))


def _page_of(search: QueryDict, window: Window) -> str:
    return changed(search, page=str(window.number), after=window.after)
