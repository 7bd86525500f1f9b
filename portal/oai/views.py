"""The one address of OAI-PMH."""

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils import translation
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.gzip import gzip_page
from django.views.decorators.http import require_http_methods

from formats.oai import replies, requests
from holdings.models import now_in_seconds
from portal.addresses import origin
from portal.oai.site import Site
from portal.oai.verbs import VERBS
from search.engines.base import Unavailable
from search.readiness import ready_engine

_SECONDS_TO_WAIT = 60


@csrf_exempt
@gzip_page
@require_http_methods(["GET", "HEAD", "POST"])
def oai(request: HttpRequest) -> HttpResponse:
    # Before anything is read: a harvester's next visit asks for what has changed since this time.
    time, site = now_in_seconds(), Site(origin(request))
    given = {
        name: request.GET.getlist(name) + request.POST.getlist(name) for name in [*request.GET, *request.POST]
    }
    asked = None
    outcome: str | requests.Refusal
    try:
        asked = requests.read(given)
        ready_engine()  # The indexer keeps the datestamps.
        with translation.override(settings.LANGUAGE_CODE):  # A record is the same for everybody.
            outcome = VERBS[asked.verb](asked, site)
    except requests.Refusal as refusal:
        outcome = refusal
    except Unavailable:
        message = "The list of records is not available at the moment.\n"
        return HttpResponse(message, "text/plain", 503, headers={"Retry-After": str(_SECONDS_TO_WAIT)})
    return HttpResponse(
        replies.reply(site.base_url, time, asked, outcome),
        "text/xml; charset=utf-8",
        headers={"Access-Control-Allow-Origin": "*", "Cache-Control": "no-cache"},
    )
