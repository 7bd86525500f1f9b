"""Tells in the header `Server-Timing` how long a request has waited for the search engine."""

import threading
import time
from collections.abc import Callable
from typing import Any

from django.http import HttpRequest, HttpResponse

from search.engines import engine

_View = Callable[[HttpRequest], HttpResponse]
_spent = threading.local()


def middleware(get_response: _View) -> _View:
    for name in ("search", "counts", "all_ids"):
        setattr(engine(), name, _clocked(getattr(engine(), name)))

    def timed(request: HttpRequest) -> HttpResponse:
        _spent.seconds = 0.0
        response = get_response(request)
        response["Server-Timing"] = f"engine;dur={_spent.seconds * 1000:.2f}"
        return response

    return timed


def _clocked(call: Callable[..., Any]) -> Callable[..., Any]:
    def clocked(*arguments: Any) -> Any:
        start = time.perf_counter()
        try:
            return call(*arguments)
        finally:
            _spent.seconds = getattr(_spent, "seconds", 0.0) + time.perf_counter() - start

    return clocked
