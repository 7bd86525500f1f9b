"""The pages for what is not there, and the decorator that leads to them."""

import logging
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponsePermanentRedirect
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from portal.addresses import ASK_AGAIN, Gone, Moved
from search.engines.base import Unavailable
from search.parameters import BadParameter, cleaned

logger = logging.getLogger(__name__)

_View = Callable[..., HttpResponse]


def public_page(view: _View) -> _View:
    @require_safe
    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        # So that labels, forms and addresses are made of the very values that the query has checked.
        request.GET = cleaned(request.GET)  # type: ignore[assignment]
        try:
            return view(request, **arguments)
        except BadParameter as error:
            return _error(request, 400, _("This address cannot be understood"), str(error))
        except Gone:
            gone = _error(
                request, 410, _("This record has been deleted"), _("The archive no longer describes it.")
            )
            gone["Cache-Control"] = ASK_AGAIN["Cache-Control"]
            return gone
        except Moved as moved:
            return HttpResponsePermanentRedirect(moved.address(request), headers=ASK_AGAIN)
        except Unavailable as cause:
            logger.error("%s", cause)
            advice = _("Please try again later. The archive plan works meanwhile.")
            return _error(request, 503, _("Searching is not possible at the moment"), advice)

    return guarded


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    return _error(request, 404, _("Page not found"), _("There is nothing at this address."))


def _error(request: HttpRequest, status: int, heading: str, cause: str) -> HttpResponse:
    return render(request, "portal/error.html", {"heading": heading, "cause": cause}, status=status)
