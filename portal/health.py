"""`/healthz`: whether each part answers, and how far the index lags. It names no host and no cause."""

import logging
import time
from typing import Any

from django.conf import settings
from django.db import Error, connection
from django.db.models import Count, Min
from django.http import HttpRequest, JsonResponse
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from holdings.models import Change
from jobs import broker, keeper
from search import indexer
from search.engines import engine
from search.engines.base import Unavailable
from search.layout import UNITS

logger = logging.getLogger(__name__)

_PARTS = ("database", "engine", "broker")


@require_safe
@never_cache
def healthz(request: HttpRequest) -> JsonResponse:
    """503 if a part is down. A load balancer asks with `?require=database`, since pages need no more."""
    required = request.GET.getlist("require") or _PARTS
    if not set(required) <= set(_PARTS):
        return JsonResponse({"detail": f"require: choose among {', '.join(_PARTS)}."}, status=400)
    report: dict[str, Any] = {
        "database": {"ok": False, "kind": connection.vendor},
        "engine": {"ok": None, "kind": "opensearch" if settings.OPENSEARCH else "tantivy"},
        "broker": {"ok": broker.answers(), "kind": "redis" if settings.CELERY_BROKER_URL else "folder"},
        "worker": {"ok": None},
        "index": {"built": None, "pending_changes": None, "lag_seconds": None},
    }
    try:
        _ask_database(report)
        _ask_engine(report)
    except Error as error:
        logger.warning("The database does not answer: %s", error)
    status = "ok" if all(report[part]["ok"] for part in _PARTS) else "degraded"
    healthy = all(report[part]["ok"] for part in required)
    return JsonResponse(
        {"status": status if report["database"]["ok"] else "down"} | report, status=200 if healthy else 503
    )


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
