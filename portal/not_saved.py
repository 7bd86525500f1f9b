"""What a visitor or archivist is told when the archive cannot take a change just now."""

import logging
from collections.abc import Callable

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.translation import gettext as _

from holdings.disk import lack_of_room
from holdings.patience import patience, ran_out

logger = logging.getLogger(__name__)

# Whoever waits occupies one of the web server's threads, and readers need those.
_SECONDS_OF_PATIENCE = 5
_READING = ("GET", "HEAD", "OPTIONS")
_LATER = {"Retry-After": "30", "Cache-Control": "no-store"}


class NotSaved:
    def __init__(self, get_response: Callable[[HttpRequest], HttpResponse]) -> None:
        self._get_response = get_response

    def __call__(self, request: HttpRequest) -> HttpResponse:
        if request.method in _READING:
            return self._get_response(request)
        with patience(_SECONDS_OF_PATIENCE):
            return self._get_response(request)

    def process_exception(self, request: HttpRequest, error: Exception) -> HttpResponse | None:
        if ran_out(error):
            cause = _("The archive is busy with a large change. Try again in a few minutes.")
        elif reason := lack_of_room(error):
            logger.error("Nothing can be saved, since %s", reason)
            cause = _("The server’s disk is full. Try again when its administrator has made room.")
        else:
            return None
        if request.path_info.startswith("/api/"):
            return JsonResponse({"detail": cause}, status=503, headers=_LATER)
        heading = _("Not possible at the moment") if request.method in _READING else _("Not saved yet")
        context = {"heading": heading, "cause": cause, "fields": _repeatable(request)}
        response = render(request, "portal/not_saved.html", context)
        return HttpResponse(response.content, status=503, headers=_LATER)


def _repeatable(request: HttpRequest) -> list[tuple[str, str]]:
    """What was typed, so that a button can send it again. A page cannot hold files, and no password."""
    if request.method != "POST" or request.FILES or any("password" in name for name in request.POST):
        return []
    return [(name, value) for name, values in request.POST.lists() for value in values]
