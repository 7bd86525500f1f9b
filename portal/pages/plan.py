"""The archive plan. With JavaScript its branches open in place, and without it each is a page."""

from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from holdings import tree
from holdings.models import Unit
from holdings.visibility import public_units
from portal import listing
from portal.addresses import public_unit
from portal.pages import plan_hits
from portal.pages.addressing import pager
from portal.pages.errors import public_page
from search import parameters
from search.queries import UnitQuery, Window

BRANCH_SIZE = 100


@dataclass(frozen=True, slots=True)
class Twig:
    listed: listing.ListedUnit
    has_children: bool


def branch_context(parent: Unit | None, window: Window) -> dict[str, Any]:
    hits = listing.children(parent.id if parent else None, window)
    parents = tree.ids_with_children(public_units(), [unit.id for unit in hits.records])
    return {
        "parent": parent,
        "branch": hits,
        "twigs": [Twig(listed, listed.unit.id in parents) for listed in listing.listed_units(hits.records)],
    }


@public_page
def plan(request: HttpRequest) -> HttpResponse:
    query, parent, window = _asked(request)
    if query.has_conditions:
        return plan_hits.page(request, query, parent, window)
    context = branch_context(parent, window)
    context |= {
        "line": listing.listed_units([parent])[0].line if parent else [],
        "pager": pager(context["branch"], request.GET),
        "hidden_inputs": [("unit", parent.id)] if parent else [],
        "ticks": True,
    }
    return render(request, "portal/plan.html", context)


@public_page
def branch(request: HttpRequest) -> HttpResponse:
    """With `ticks`, each unit can be chosen for a search."""
    query, parent, window = _asked(request)
    if query.has_conditions:
        return plan_hits.part(request, query, parent, window)
    context = branch_context(parent, window) | {"offers_more": True, "ticks": "ticks" in request.GET}
    return render(request, "portal/parts/plan_twigs.html", context)


def _asked(request: HttpRequest) -> tuple[UnitQuery, Unit | None, Window]:
    id = parameters.id_of(request.GET, "unit")
    parent = None if id is None else public_unit(id)
    return parameters.unit_query(request.GET), parent, parameters.window(request.GET, BRANCH_SIZE)
