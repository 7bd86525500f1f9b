"""The three operations. A refusal is a reply with a diagnostic and the status 200, as clients expect."""

import logging

from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from formats.cql.diagnostics import Diagnostic
from formats.sru.replies import Reply
from formats.sru.requests import EXPLAIN, SCAN, SEARCH, Request
from portal.addresses import origin
from portal.sru import explain
from portal.sru.schemas import schema_named
from search.cql.finding import find
from search.cql.scanning import scan
from search.engines.base import Rejected, Unavailable

logger = logging.getLogger(__name__)

_FORMS = ("application/x-www-form-urlencoded", "multipart/form-data")


@csrf_exempt  # It only reads.
@require_http_methods(["GET", "HEAD", "POST"])
def endpoint(request: HttpRequest, spelling: str = "") -> HttpResponse:
    sources = (request.GET, request.POST)
    asked = Request(
        (name, value) for source in sources for name, values in source.lists() for value in values
    )
    reply, site, status = Reply(asked.operation, asked.version), origin(request), 200
    try:
        if request.method == "POST" and request.content_type not in _FORMS and request.body:
            raise Diagnostic(4, f"A POST must be a form, not {request.content_type or 'without a type'}")
        asked.check()
        diagnostics = _OPERATIONS[asked.operation](asked, reply, site) + asked.warnings()
    except Diagnostic as refusal:
        diagnostics = [refusal]
        _fill_refused(asked, reply, site)
    except Rejected as cause:
        logger.warning("%s", cause)
        diagnostics = [Diagnostic(48, "The query is too intricate for the search engine")]
        _fill_refused(asked, reply, site)
    except Unavailable as cause:
        logger.error("%s", cause)
        diagnostics, status = [Diagnostic(2, "The search engine does not answer")], 503
        _fill_refused(asked, reply, site)
    kind = "application/sru+xml" if asked.version == "2.0" else "text/xml"
    headers = {"X-Robots-Tag": "noindex"}
    return HttpResponse(reply.finished(diagnostics), f"{kind}; charset=utf-8", status, headers=headers)


def _search(asked: Request, reply: Reply, site: str) -> list[Diagnostic]:
    schema, escaped = schema_named(asked["recordSchema"]), asked.escapes_records()
    start = asked.number("startRecord", 1, least=1)
    size = min(asked.number("maximumRecords", explain.DEFAULT_RECORDS, least=0), explain.MOST_RECORDS)
    found = find(asked.query(), start - 1, size, schema.of_authorities)
    following = start + size if size and start + size <= found.count else None
    reply.found(found.count, schema.records(found, start, site), following, escaped)
    return [Diagnostic(61, start)] if start > max(found.count, 1) else []


def _scan(asked: Request, reply: Reply, site: str) -> list[Diagnostic]:
    size = asked.number("maximumTerms", explain.DEFAULT_TERMS, least=1)
    if size > explain.MOST_TERMS:
        raise Diagnostic(121, explain.MOST_TERMS)
    position = asked.number("responsePosition", 1)
    if not 0 <= position <= size + 1:
        raise Diagnostic(120, position)
    reply.scanned(scan(asked.scan_clause(), position, size))
    return []


def _explain(asked: Request, reply: Reply, site: str) -> list[Diagnostic]:
    reply.explained(explain.explain_record(site + reverse("sru"), asked.version), asked.escapes_records())
    return []


def _fill_refused(asked: Request, reply: Reply, site: str) -> None:
    """With what the schema demands even then."""
    if asked.operation == SEARCH:
        reply.found(0)
    elif asked.operation == EXPLAIN:
        reply.explained(explain.explain_record(site + reverse("sru"), asked.version))


_OPERATIONS = {SEARCH: _search, SCAN: _scan, EXPLAIN: _explain}
