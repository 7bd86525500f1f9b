"""One page of a list as a reply."""

from collections.abc import Callable, Sequence
from typing import Any

from django.db.models import QuerySet
from rest_framework.request import Request
from rest_framework.response import Response

from portal.addresses import origin
from portal.api import replies
from search import parameters
from search.hits import Hits


def page_reply(request: Request, hits: Hits, results: Sequence[object]) -> Response:
    return Response(replies.page(hits, results, origin(request) + request.path, request.query_params))


def paged(
    request: Request, rows: Sequence[Any] | QuerySet, shaped: Callable[[list[Any]], list[Any]], size: int = 20
) -> Response:
    """Only the rows of the page are loaded and shaped."""
    window = parameters.window(request.query_params, size)
    count = rows.count() if isinstance(rows, QuerySet) else len(rows)
    shown = list(rows[window.offset : window.offset + window.size]) if window.offset < count else []
    return page_reply(request, Hits(count, [], window), shaped(shown))


def whole_list(request: Request, entries: Sequence[object]) -> Response:
    """Of a list that mostly fits on the largest page."""
    return paged(request, entries, list, parameters.LARGEST_PAGE)
