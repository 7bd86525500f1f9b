"""One address serves all languages: `?lang=` chooses one and is remembered, else the browser does."""

from collections.abc import Callable

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.utils import translation
from django.utils.cache import patch_vary_headers

_View = Callable[[HttpRequest], HttpResponse]
_YEAR = 365 * 24 * 60 * 60


def choose_language(get_response: _View) -> _View:
    def middleware(request: HttpRequest) -> HttpResponse:
        chosen = request.GET.get("lang", "")
        is_known = chosen in dict(settings.LANGUAGES)
        if is_known:
            translation.activate(chosen)
        response = get_response(request)
        if is_known:
            response.set_cookie(settings.LANGUAGE_COOKIE_NAME, chosen, _YEAR, samesite="Lax")
        patch_vary_headers(response, ["Cookie"])
        return response

    return middleware
