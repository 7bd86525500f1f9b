"""A search's hits in the archive plan."""

from collections.abc import Iterator
from typing import Any

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render

from holdings.models import Unit
from holdings.tree import ancestors_of
from portal.listing import ListedUnit
from portal.pages import refinement
from portal.pages.addressing import changed, hidden_inputs, pager
from portal.pages.evidence import Markers, explained
from portal.pages.search import exact_switch
from search.plan_search import Branch, hits_in_plan
from search.queries import UnitQuery, Window


def page(request: HttpRequest, query: UnitQuery, parent: Unit | None, window: Window) -> HttpResponse:
    given = request.GET
    line, branch = _line(parent), hits_in_plan(query, parent, window)
    within = given.getlist("within") or [str(unit.id) for unit in line[-1:]]
    context = _TwigMaker(query, given, branch).context(branch, line) | {
        "query": query,
        "hit_count": branch.hit_count,
        "line": [(unit, changed(given, unit=str(unit.id))) for unit in line],
        "from_the_top": changed(given, unit=""),
        "as_list": changed(given, unit="", within=within),
        "conditions": list(refinement.conditions(given)),
        "exact": exact_switch(query, given),
        "hidden_inputs": hidden_inputs(given, "q"),
        "pager": pager(branch.page, given),
        "more": "",
    }
    return render(request, "portal/plan_hits.html", context)


def part(request: HttpRequest, query: UnitQuery, parent: Unit | None, window: Window) -> HttpResponse:
    branch = hits_in_plan(query, parent, window)
    context = _TwigMaker(query, request.GET, branch).context(branch, _line(parent))
    return render(request, "portal/parts/plan_hit_twigs.html", context)


def _line(unit: Unit | None) -> list[Unit]:
    return [*ancestors_of([unit])[unit.id], unit] if unit else []


def _hits_shown(branch: Branch) -> Iterator[Unit]:
    for place in branch.places:
        if place.is_hit:
            yield place.unit
        if place.opened:
            yield from _hits_shown(place.opened)


class _TwigMaker:
    def __init__(self, query: UnitQuery, given: QueryDict, top: Branch) -> None:
        self._marker, self._given = Markers(query).of("", "title"), given
        self._hits = {hit.listed.unit.id: hit for hit in explained(list(_hits_shown(top)), query)}

    def context(self, branch: Branch, line: list[Unit]) -> dict[str, Any]:
        twigs = [
            {
                "place": place,
                "hit": self._hits.get(place.unit.id),
                "listed": ListedUnit(place.unit, line),
                "address": changed(self._given, unit=str(place.unit.id)),
                "opened": place.opened and self.context(place.opened, [*line, place.unit]),
            }
            for place in branch.places
        ]
        page, parent = branch.page, str(line[-1].id) if line else ""
        more = changed(self._given, unit=parent, page=str(page.window.number + 1)) if page.has_next else ""
        return {"twigs": twigs, "more": more, "remaining": page.remaining, "marker": self._marker}
