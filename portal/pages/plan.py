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
from portal.pages.addressing import pager
from portal.pages.errors import public_page
from search import parameters
from search.queries import Window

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
    context = _asked_branch(request)
    parent = context["parent"]
    context["line"] = listing.listed_units([parent])[0].line if parent else []
    context["pager"] = pager(context["branch"], request.GET)
    return render(request, "portal/plan.html", context)


@public_page
def branch(request: HttpRequest) -> HttpResponse:
    return render(request, "portal/parts/plan_twigs.html", _asked_branch(request) | {"offers_more": True})


def _asked_branch(request: HttpRequest) -> dict[str, Any]:
    id = parameters.id_of(request.GET, "unit")
    return branch_context(
        None if id is None else public_unit(id), parameters.window(request.GET, BRANCH_SIZE)
    )
