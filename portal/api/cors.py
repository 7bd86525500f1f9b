"""Scripts on other sites may read what is meant for machines. They never get to use a login or a token."""

import re
from collections.abc import Callable

from django.http import HttpRequest, HttpResponse

_View = Callable[[HttpRequest], HttpResponse]

_ASKED_BY_POST_TOO = re.compile(r"/((query/)?sru|oai|reconcile)(/|$)", re.IGNORECASE)
# A record's own address is among them, since it leads to a download by content negotiation.
_READ = re.compile(r"/(api/v1/(?!desk/)|(units|descriptors|objects)/[0-9]|beacon)")
_PREFLIGHT = {
    "Access-Control-Allow-Headers": "Accept, Accept-Language, Content-Type, If-None-Match, Range",
    "Access-Control-Max-Age": "86400",
}


def open_to_other_sites(get_response: _View) -> _View:
    def middleware(request: HttpRequest) -> HttpResponse:
        takes_post = _ASKED_BY_POST_TOO.match(request.path_info)
        if not (takes_post or _READ.match(request.path_info)):
            return get_response(request)
        if request.method == "OPTIONS" and "Access-Control-Request-Method" in request.headers:
            response = HttpResponse(status=204, headers=_PREFLIGHT)
            response["Access-Control-Allow-Methods"] = "GET, HEAD, POST" if takes_post else "GET, HEAD"
        else:
            response = get_response(request)
            response["Access-Control-Expose-Headers"] = "Content-Disposition, ETag, Link, Retry-After"
        response["Access-Control-Allow-Origin"] = "*"
        return response

    return middleware
