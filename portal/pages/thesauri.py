"""Thesauri as trees. With JavaScript their branches open in place, and without it each is a page."""

from dataclasses import dataclass, field
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render

from descriptors import reading
from descriptors.models import Descriptor, Thesaurus
from descriptors.visibility import public_thesauri
from portal.addresses import public_descriptor
from portal.pages.addressing import pager
from portal.pages.errors import public_page
from search import parameters
from search.descriptor_search import find_descriptors, narrower_counts
from search.highlight import Highlighter
from search.queries import DescriptorQuery, Window
from search.unit_search import unit_counts

BRANCH_SIZE = 100


@dataclass(slots=True)
class Twig:
    descriptor: Descriptor
    unit_count: int = 0
    narrower_count: int = 0
    open_twigs: list["Twig"] = field(default_factory=list)
    """On the way to a hit, where a tree is searched."""
    variant: str = ""


def branch_context(thesaurus: Thesaurus, parent: Descriptor | None, window: Window) -> dict[str, Any]:
    query = (
        DescriptorQuery(broader=parent.id) if parent else DescriptorQuery(thesaurus_id=thesaurus.id, top=True)
    )
    hits = find_descriptors(query, window)
    twigs = [Twig(descriptor) for descriptor in hits.records]
    _count(twigs)
    return {"thesaurus": thesaurus, "parent": parent, "branch": hits, "twigs": twigs}


@public_page
def thesauri(request: HttpRequest) -> HttpResponse:
    sizes = {
        f.value: f.count for f in find_descriptors(DescriptorQuery(), Window(size=0)).facets["thesaurus"]
    }
    branches = [
        branch_context(thesaurus, None, Window(size=10)) | {"size": sizes[thesaurus.key]}
        for thesaurus in Thesaurus.objects.filter(key__in=sizes)
    ]
    return render(request, "portal/thesauri.html", {"branches": branches})


@public_page
def tree(request: HttpRequest, key: str) -> HttpResponse:
    thesaurus = get_object_or_404(public_thesauri(), key=key)
    if text := parameters.descriptor_query(request.GET).text:
        context = _searched(thesaurus, text, parameters.window(request.GET, 30))
    else:
        context = _asked_branch(request, thesaurus)
        parent = context["parent"]
        context["line"] = [*reading.line_above(parent), parent] if parent else []
    return render(
        request, "portal/thesaurus.html", context | {"pager": pager(context["branch"], request.GET)}
    )


@public_page
def branch(request: HttpRequest, key: str) -> HttpResponse:
    context = _asked_branch(request, get_object_or_404(public_thesauri(), key=key))
    return render(request, "portal/parts/thesaurus_twigs.html", context | {"offers_more": True})


def _asked_branch(request: HttpRequest, thesaurus: Thesaurus) -> dict[str, Any]:
    id = parameters.id_of(request.GET, "descriptor")
    parent = None if id is None else public_descriptor(id)
    return branch_context(thesaurus, parent, parameters.window(request.GET, BRANCH_SIZE))


def _searched(thesaurus: Thesaurus, text: str, window: Window) -> dict[str, Any]:
    """The hits, each in its place below its broader descriptors."""
    hits = find_descriptors(DescriptorQuery(text, thesaurus_id=thesaurus.id), window)
    marker = Highlighter(text, within_words=True)
    variants = reading.other_names([descriptor.id for descriptor in hits.records])
    tops: list[Twig] = []
    twigs: dict[int, Twig] = {}
    for hit, line in zip(hits.records, reading.lines_above(hits.records), strict=True):
        siblings = tops
        for descriptor in [*line, hit]:
            if descriptor.id not in twigs:
                twigs[descriptor.id] = Twig(descriptor)
                siblings.append(twigs[descriptor.id])
            siblings = twigs[descriptor.id].open_twigs
        if not marker.places(hit.label):
            others = [hit.name, *[name.text for name in variants[hit.id]]]
            twigs[hit.id].variant = marker.excerpt(others) or ""
    _count(list(twigs.values()))
    return {"thesaurus": thesaurus, "branch": hits, "twigs": tops, "text": text, "marker": marker}


def _count(twigs: list[Twig]) -> None:
    ids = [twig.descriptor.id for twig in twigs]
    units, narrower = unit_counts(ids), narrower_counts(ids)
    for twig in twigs:
        twig.unit_count, twig.narrower_count = units[twig.descriptor.id], narrower[twig.descriptor.id]
