"""Each view parses the request, asks one function and hands the answer to `replies`."""

from typing import Any

from django.db.models import QuerySet
from django.http import Http404
from django.urls import reverse
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from descriptors import visibility
from portal import listing
from portal.addresses import public_descriptor, public_unit
from portal.api import replies, shapes
from portal.api.protocol import origin
from preservation.reading import FilesOfUnit
from search import parameters
from search.alphabet import alphabet_query, count_entries, open_alphabet
from search.descriptor_search import find_descriptors
from search.hits import Hits
from search.suggestions import suggest, suggestion_query
from search.unit_search import find_units


class Root(APIView):
    def get(self, request: Request) -> Response:
        names = ("units", "descriptors", "index", "thesauri", "functions", "roles")
        return Response({name: origin(request) + reverse(f"api:{name}") for name in names})


class UnitList(APIView):
    def get(self, request: Request) -> Response:
        given = request.query_params
        hits = find_units(parameters.unit_query(given), parameters.window(given))
        return Response(replies.unit_search(hits, origin(request), request.path, given))


class UnitDetail(APIView):
    def get(self, request: Request, id: int) -> Response:
        return Response(replies.whole_unit(public_unit(id), origin(request)))


class UnitChildren(APIView):
    def get(self, request: Request, id: int) -> Response:
        hits = listing.children(public_unit(id).id, parameters.window(request.query_params))
        return Response(replies.unit_page(hits, origin(request), request.path, request.query_params))


class UnitFiles(APIView):
    def get(self, request: Request, id: int) -> Response:
        files = FilesOfUnit(public_unit(id))
        window = parameters.window(request.query_params)
        return Response(replies.file_page(files, window, origin(request), request.path, request.query_params))


class DescriptorList(APIView):
    def get(self, request: Request) -> Response:
        given = request.query_params
        hits = find_descriptors(parameters.descriptor_query(given), parameters.window(given))
        return Response(replies.descriptor_page(hits, origin(request), request.path, given))


class DescriptorDetail(APIView):
    def get(self, request: Request, id: int) -> Response:
        return Response(replies.whole_descriptor(public_descriptor(id), origin(request)))


class Alphabet(APIView):
    def get(self, request: Request) -> Response:
        query = alphabet_query(request.query_params, size=20)
        page, count = open_alphabet(query), count_entries(query.thesaurus_id)
        return Response(replies.alphabet(page, count, origin(request), request.path, request.query_params))


class Suggestions(APIView):
    def get(self, request: Request) -> Response:
        return Response(replies.suggestions(suggest(suggestion_query(request.query_params)), origin(request)))


class _EntryList(APIView):
    def entries(self) -> QuerySet:
        raise NotImplementedError

    def more(self, entry: Any) -> dict[str, object]:
        return {}

    def get(self, request: Request) -> Response:
        window, entries = (
            parameters.window(request.query_params, parameters.LARGEST_PAGE),
            list(self.entries()),
        )
        hits = Hits(len(entries), entries[window.offset :][: window.size], window)
        results = [{"key": entry.key, "label": entry.label, **self.more(entry)} for entry in hits.records]
        return Response(replies.page(hits, results, origin(request) + request.path, request.query_params))


class ThesaurusList(_EntryList):
    def entries(self) -> QuerySet:
        return visibility.public_thesauri().prefetch_related("own_fields")

    def more(self, entry: Any) -> dict[str, object]:
        fields = [shapes.OwnField.of(field.element) for field in entry.own_fields.all() if field.is_public]
        return {"kind": entry.kind, "fields": fields}


class FunctionList(_EntryList):
    def entries(self) -> QuerySet:
        return visibility.public_functions()

    def more(self, entry: Any) -> dict[str, object]:
        return {"marc_code": entry.marc_code}


class RoleList(_EntryList):
    def entries(self) -> QuerySet:
        return visibility.public_roles().select_related("inverse")

    def more(self, entry: Any) -> dict[str, object]:
        return {"category": entry.category, "inverse": entry.inverse.key if entry.inverse else None}


class Unknown(APIView):
    def get(self, request: Request) -> Response:
        raise Http404
