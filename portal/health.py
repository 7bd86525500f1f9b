"""Whether each part answers, and how far the index lags. Replies name no host and no cause."""

import logging
import time
from collections.abc import Callable
from typing import Any

from django.conf import settings
from django.db import Error, InterfaceError, OperationalError, connection
from django.db.models import Count, Min
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from holdings.models import Change
from jobs import broker, keeper
from search import indexer
from search.engines import engine
from search.engines.base import Unavailable
from search.layout import UNITS

logger = logging.getLogger(__name__)

_SERVERS = ("database", "engine", "broker")


class Availability:
    """The first middleware. A load balancer asks `/healthz` by IP address, and without TLS."""

    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self._get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        return (
            healthz(request) if request.path_info.rstrip("/") == "/healthz" else self._get_response(request)
        )

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if not isinstance(error, OperationalError | InterfaceError):
            return None
        logger.error("The database cannot be used: %s", error)
        if request.path_info.startswith("/api/"):
            return JsonResponse({"detail": _("Something went wrong")}, status=503)
        return HttpResponse(render_to_string("500.html"), status=503)


@require_safe
@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    """503 if a required part is down. Others are not asked, as one that hangs would delay the reply."""
    required = request.GET.getlist("require") or _SERVERS
    if not set(required) <= {*_SERVERS, "worker"}:
        return JsonResponse({"detail": f"require: choose among {', '.join(_SERVERS)}, worker."}, status=400)
    report: dict[str, Any] = {
        "database": {"ok": False, "kind": connection.vendor},
        "engine": {"ok": None, "kind": "opensearch" if settings.OPENSEARCH else "tantivy"},
        "broker": {"ok": None, "kind": "redis" if settings.CELERY_BROKER_URL else "folder"},
        "worker": {"ok": None},
        "index": {"built": None, "pending_changes": None, "lag_seconds": None},
    }
    if "broker" in required:
        report["broker"]["ok"] = broker.answers()
    try:
        _ask_database(report)
        if "engine" in required:
            _ask_engine(report)
    except Error as error:
        logger.warning("The database does not answer: %s", error)
    is_well = all(report[part]["ok"] for part in required)
    status = "down" if not report["database"]["ok"] else "ok" if is_well else "degraded"
    return JsonResponse({"status": status} | report, status=200 if is_well else 503)


def _ask_database(report: dict[str, Any]) -> None:
    outbox = Change.objects.aggregate(count=Count("id"), oldest=Min("noted_at"))
    lag = max(int(time.time()) - outbox["oldest"], 0) if outbox["count"] else 0
    report["index"] |= {"pending_changes": outbox["count"], "lag_seconds": lag}
    report["database"]["ok"], report["worker"]["ok"] = True, keeper.is_on_duty()


def _ask_engine(report: dict[str, Any]) -> None:
    try:
        engine().generation(UNITS)
        report["index"]["built"], report["engine"]["ok"] = indexer.is_built(), True
    except Unavailable as cause:
        logger.warning("%s", cause)
        report["engine"]["ok"] = False
