"""The archive plan and the thesauri, one branch at a time."""

from django.shortcuts import get_object_or_404
from msgspec.structs import asdict
from rest_framework.request import Request
from rest_framework.response import Response

from descriptors.visibility import public_thesauri
from holdings.tree import ids_with_children
from holdings.visibility import public_units
from portal import listing
from portal.addresses import origin, public_descriptor, public_unit
from portal.api import shapes
from portal.api.base import ApiView
from portal.api.envelopes import page_of
from portal.api.openapi import parameters as takes
from portal.api.openapi.operations import operation
from portal.api.paging import page_reply
from portal.api.replies import brief_descriptor, brief_unit
from portal.pages.thesauri import branch_context
from search import parameters
from search.hits import Hits
from search.plan_search import hits_in_plan


class PlanUnit(shapes.Unit):
    has_children: bool
    is_hit: bool | None = None
    hits_below: int | None = None


class TreeDescriptor(shapes.BriefDescriptor):
    narrower_count: int


class Plan(ApiView):
    @operation(
        "open_plan", "A branch of the archive plan, or a search's hits in it", page_of(PlanUnit), takes.PLAN
    )
    def get(self, request: Request) -> Response:
        given = request.query_params
        query, window, id = (
            parameters.unit_query(given),
            parameters.window(given),
            parameters.id_of(given, "unit"),
        )
        parent = None if id is None else public_unit(id)
        if query.has_conditions:
            branch = hits_in_plan(query, parent, window)
            hits, places = branch.page, {place.unit.id: place for place in branch.places}
        else:
            hits, places = listing.children(id, window), {}
        parents = ids_with_children(public_units(), [unit.id for unit in hits.records])
        results = [
            PlanUnit(**asdict(brief_unit(listed, origin(request))), has_children=listed.unit.id in parents)
            for listed in listing.listed_units(hits.records)
        ]
        for result in results if places else ():
            result.is_hit, result.hits_below = places[result.id].is_hit, places[result.id].hits_below
        return page_reply(request, hits, results)


class ThesaurusTree(ApiView):
    @operation("open_thesaurus", "A branch of a thesaurus", page_of(TreeDescriptor), takes.TREE)
    def get(self, request: Request, key: str) -> Response:
        thesaurus, given = get_object_or_404(public_thesauri(), key=key), request.query_params
        parent = None if (id := parameters.id_of(given, "descriptor")) is None else public_descriptor(id)
        branch = branch_context(thesaurus, parent, parameters.window(given))
        hits, twigs = branch["branch"], branch["twigs"]
        listed = listing.listed_descriptors(hits.records, {t.descriptor.id: t.unit_count for t in twigs})
        results = [
            TreeDescriptor(
                **asdict(brief_descriptor(row, origin(request))), narrower_count=twig.narrower_count
            )
            for row, twig in zip(listed, twigs, strict=True)
        ]
        return page_reply(request, Hits(hits.count, [], hits.window, {}, hits.cursor, hits.passed), results)
