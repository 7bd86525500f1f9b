"""The schema, and its page. The page is rendered here, so it needs no script and nothing from elsewhere."""

from functools import cache
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import translation
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from portal.addresses import origin
from portal.api.base import ApiView
from portal.api.openapi import reference
from portal.pages.errors import public_page


@cache
def schema() -> dict[str, Any]:
    from drf_spectacular.generators import SchemaGenerator  # Most processes never need it.

    generator: Any = SchemaGenerator
    with translation.override("en"):
        return dict(generator().get_schema(public=True))


@extend_schema(exclude=True)
class Schema(ApiView):
    def get(self, request: Request) -> Response:
        return Response(schema() | {"servers": [{"url": origin(request)}]})


@public_page
def docs(request: HttpRequest) -> HttpResponse:
    context = {"operations": reference.operations(schema()), "shapes": reference.shapes(schema())}
    return render(request, "portal/api.html", context)
