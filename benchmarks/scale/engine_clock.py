"""Tells in the header `Server-Timing` how long a request has waited for the search engine."""

import threading
import time
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse

from search.engines import engine, index_prefix
from search.engines.tantivy_facets import Counter

_View = Callable[[HttpRequest], HttpResponse]
_spent = threading.local()


def middleware(get_response: _View) -> _View:
    for name in ("search", "counts", "all_ids"):
        setattr(engine(), name, _clocked(getattr(engine(), name)))

    def timed(request: HttpRequest) -> HttpResponse:
        if request.headers.get("Cache-Control") == "no-cache":
            _forget_facets()
        _spent.seconds = 0.0
        response = get_response(request)
        response["Server-Timing"] = f"engine;dur={_spent.seconds * 1000:.2f}"
        return response

    return timed


def _forget_facets() -> None:
    searcher: Any = engine()
    if settings.OPENSEARCH:
        with searcher._client.calling() as api:
            api.indices.clear_cache(index=f"{index_prefix()}-*", request=True)
    else:
        searcher._counter = Counter()


def _clocked(call: Callable[..., Any]) -> Callable[..., Any]:
    def clocked(*arguments: Any) -> Any:
        start = time.perf_counter()
        try:
            return call(*arguments)
        finally:
            _spent.seconds = getattr(_spent, "seconds", 0.0) + time.perf_counter() - start

    return clocked
