"""How the API answers: always in JSON, and with errors that say what to change."""

import logging
from collections.abc import Iterable
from typing import Any

from django.core.exceptions import RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.http import Http404
from django.utils.translation import gettext as _
from rest_framework import status
from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.renderers import BaseRenderer
from rest_framework.request import Request
from rest_framework.response import Response

from portal.addresses import ASK_AGAIN, Gone, Moved
from portal.addresses import origin as origin
from portal.desk.accounts.impatience import Busy
from search.engines.base import Unavailable
from search.parameters import BadParameter

logger = logging.getLogger(__name__)

_SECONDS_WHILE_BUSY = "30"


class Invalid(Exception):
    """What is wrong with a request's body, by field. Under "" stands what concerns no single one."""

    def __init__(self, errors: dict[str, list[str]]) -> None:
        causes = [f"{name}: {text}" if name else text for name, texts in errors.items() for text in texts]
        super().__init__(" ".join(causes))
        self.errors = errors


class Declined(Exception):
    def __init__(self, status: int, cause: str) -> None:
        super().__init__(cause)
        self.status = status


class AlwaysJson(DefaultContentNegotiation):
    def select_renderer(
        self, request: Request, renderers: Iterable[BaseRenderer], format_suffix: str | None = None
    ) -> tuple[BaseRenderer, str]:
        renderer = next(iter(renderers))
        return renderer, renderer.media_type


def error_reply(error: Exception, context: dict[str, Any]) -> Response | None:
    from rest_framework.views import exception_handler  # That module loads this one, through the settings.

    match error:
        case BadParameter():
            return Response({"detail": str(error), "parameter": error.name}, status.HTTP_400_BAD_REQUEST)
        case Invalid():
            return Response({"detail": str(error), "errors": error.errors}, status.HTTP_400_BAD_REQUEST)
        case Declined():
            return Response({"detail": str(error)}, error.status)
        case RequestDataTooBig():
            return Response({"detail": "The request is too large."}, status.HTTP_413_REQUEST_ENTITY_TOO_LARGE)
        case TooManyFieldsSent() | TooManyFilesSent():
            return Response({"detail": "The request has too many fields."}, status.HTTP_400_BAD_REQUEST)
        case Busy():
            later = {"Retry-After": _SECONDS_WHILE_BUSY}
            return Response({"detail": error.messages[0]}, status.HTTP_503_SERVICE_UNAVAILABLE, headers=later)
        case Gone():
            return Response(
                {"detail": _("This record has been deleted.")}, status.HTTP_410_GONE, headers=ASK_AGAIN
            )
        case Moved():
            address = origin(context["request"]) + error.address(context["request"])
            reply = {"detail": _("This record has become part of another."), "url": address}
            return Response(
                reply, status.HTTP_301_MOVED_PERMANENTLY, headers={"Location": address, **ASK_AGAIN}
            )
        case Unavailable():
            logger.error("%s", error)
            reply = {"detail": _("Searching is not possible at the moment")}
            return Response(reply, status.HTTP_503_SERVICE_UNAVAILABLE)
        case Http404():
            return Response({"detail": _("Not found.")}, status.HTTP_404_NOT_FOUND)
    return exception_handler(error, context)
