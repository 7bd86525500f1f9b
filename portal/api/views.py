"""Each view parses the request, asks one function and hands the answer to `replies`."""

from django.http import Http404
from django.urls import reverse
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from descriptors import visibility
from portal import listing
from portal.addresses import public_descriptor, public_unit
from portal.api import entries, envelopes, replies, shapes
from portal.api.base import ApiView
from portal.api.openapi import parameters as takes
from portal.api.openapi.operations import operation
from portal.api.paging import whole_list
from portal.api.protocol import origin
from preservation.reading import FilesOfUnit
from search import parameters
from search.alphabet import alphabet_query, count_entries, open_alphabet
from search.descriptor_search import find_descriptors
from search.suggestions import suggest, suggestion_query
from search.unit_search import find_units


class Root(ApiView):
    @operation("root", "The addresses of the lists", dict[str, str])
    def get(self, request: Request) -> Response:
        names = ("units", "descriptors", "index", "thesauri", "functions", "roles", "plan", "places")
        addresses = {name: origin(request) + reverse(f"api:{name}") for name in names}
        kinds = {"schema": "service-desc", "docs": "service-doc"}
        described = ", ".join(f'<{reverse(f"api:{name}")}>; rel="{kind}"' for name, kind in kinds.items())
        return Response(addresses, headers={"Link": described})


class UnitList(ApiView):
    @operation("find_units", "Units that meet all the parameters", envelopes.UnitHits, takes.UNIT_SEARCH)
    def get(self, request: Request) -> Response:
        given = request.query_params
        hits = find_units(parameters.unit_query(given), parameters.window(given))
        return Response(replies.unit_search(hits, origin(request), request.path, given))


class UnitDetail(ApiView):
    @operation("get_unit", "One unit in full", shapes.WholeUnit)
    def get(self, request: Request, id: int) -> Response:
        return Response(replies.whole_unit(public_unit(id), origin(request)))


class UnitChildren(ApiView):
    @operation("list_children", "The units directly below", envelopes.page_of(shapes.Unit), takes.PAGE)
    def get(self, request: Request, id: int) -> Response:
        hits = listing.children(public_unit(id).id, parameters.window(request.query_params))
        return Response(replies.unit_page(hits, origin(request), request.path, request.query_params))


class UnitFiles(ApiView):
    @operation("list_files", "A unit's digital files", envelopes.page_of(shapes.File), takes.PAGE)
    def get(self, request: Request, id: int) -> Response:
        files = FilesOfUnit(public_unit(id))
        window = parameters.window(request.query_params)
        return Response(replies.file_page(files, window, origin(request), request.path, request.query_params))


class DescriptorList(ApiView):
    @operation(
        "find_descriptors",
        "Descriptors that meet all the parameters",
        envelopes.DescriptorHits,
        takes.DESCRIPTOR_SEARCH,
    )
    def get(self, request: Request) -> Response:
        given = request.query_params
        hits = find_descriptors(parameters.descriptor_query(given), parameters.window(given))
        return Response(replies.descriptor_page(hits, origin(request), request.path, given))


class DescriptorDetail(ApiView):
    @operation("get_descriptor", "One descriptor in full", shapes.WholeDescriptor)
    def get(self, request: Request, id: int) -> Response:
        return Response(replies.whole_descriptor(public_descriptor(id), origin(request)))


class Alphabet(ApiView):
    @operation(
        "open_alphabet", "The alphabetical index of names", envelopes.page_of(shapes.Entry), takes.ALPHABET
    )
    def get(self, request: Request) -> Response:
        query = alphabet_query(request.query_params, size=20)
        page, count = open_alphabet(query), count_entries(query.thesaurus_id)
        return Response(replies.alphabet(page, count, origin(request), request.path, request.query_params))


class Suggestions(ApiView):
    @operation(
        "suggest", "Names and reference codes for what is being typed", envelopes.Suggested, takes.SUGGESTIONS
    )
    def get(self, request: Request) -> Response:
        return Response(replies.suggestions(suggest(suggestion_query(request.query_params)), origin(request)))


class ThesaurusList(ApiView):
    @operation("list_thesauri", "The thesauri", envelopes.page_of(entries.ThesaurusEntry), takes.PAGE)
    def get(self, request: Request) -> Response:
        thesauri = visibility.public_thesauri().prefetch_related("own_fields")
        return whole_list(request, [entries.ThesaurusEntry.of(each) for each in thesauri])


class FunctionList(ApiView):
    @operation(
        "list_functions", "The functions of links", envelopes.page_of(entries.FunctionEntry), takes.PAGE
    )
    def get(self, request: Request) -> Response:
        return whole_list(request, [entries.FunctionEntry.of(each) for each in visibility.public_functions()])


class RoleList(ApiView):
    @operation("list_roles", "The roles of relations", envelopes.page_of(entries.RoleEntry), takes.PAGE)
    def get(self, request: Request) -> Response:
        roles = visibility.public_roles().select_related("inverse")
        return whole_list(request, [entries.RoleEntry.of(each) for each in roles])


@extend_schema(exclude=True)
class Unknown(ApiView):
    def get(self, request: Request) -> Response:
        raise Http404

    post = put = patch = delete = get
