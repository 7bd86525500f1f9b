"""How often one visitor may ask. It is counted in memory, so each web process counts for itself."""

import threading
import time
from collections import OrderedDict
from collections.abc import Callable
from math import ceil

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from portal.taking.visitors import network_of

_MINUTE = 60
_SEARCHING = (
    *("/search/", "/descriptors/", "/thesauri/", "/plan/", "/map/"),
    *("/sru", "/query/sru", "/oai", "/reconcile"),
)

_View = Callable[[HttpRequest], HttpResponse]


class Allowances:
    """Each visitor has a minute's requests in hand, and earns them back evenly."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._full_at: OrderedDict[str, float] = OrderedDict()
        """When each will have earned everything back. The last to be served come last."""

    def __len__(self) -> int:
        return len(self._full_at)

    def wait(self, visitor: str, per_minute: int, now: float | None = None) -> float:
        """0 if the request may pass, and then it is counted. Else the seconds until one may."""
        now = time.monotonic() if now is None else now
        with self._lock:
            while self._full_at and next(iter(self._full_at.values())) <= now:
                self._full_at.popitem(last=False)
            owed = max(self._full_at.get(visitor, now) - now, 0) + _MINUTE / per_minute
            if (wait := round(owed - _MINUTE, 6)) > 0:
                return wait
            self._full_at[visitor] = now + owed
            self._full_at.move_to_end(visitor)
            return 0


def limit_searches(get_response: _View) -> _View:
    """The REST API has an allowance of its own."""
    allowances = Allowances()

    def limited(request: HttpRequest) -> HttpResponse:
        path, limit = request.path_info.lower(), settings.SEARCHES_PER_MINUTE
        if not (
            limit and path.startswith(_SEARCHING) and (wait := allowances.wait(network_of(request), limit))
        ):
            return get_response(request)
        context = {"heading": _("Too many searches"), "cause": _("Please wait a moment, and try again.")}
        # Harvesters know only OAI-PMH's own way of being slowed down.
        response = render(
            request, "portal/error.html", context, status=503 if path.startswith("/oai") else 429
        )
        response["Retry-After"] = str(ceil(wait))
        return response

    return limited
