"""The page about the archive, its logo and its colour."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.cache import cache_control
from django.views.decorators.http import require_safe

from portal.colours import DARK_CARD, LIGHT_CARD, legible
from portal.models import Profile
from portal.pages.errors import public_page

_for_good = cache_control(public=True, max_age=365 * 24 * 60 * 60, immutable=True)
"""For an address that changes with its content."""


@public_page
def about(request: HttpRequest) -> HttpResponse:
    return render(request, "portal/about.html")


@require_safe
@_for_good
def logo(request: HttpRequest, digest: str) -> HttpResponse:
    profile = get_object_or_404(Profile, logo_digest=digest)
    # An SVG file that is opened by itself must not run a script in our origin.
    policy = "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:"
    return HttpResponse(bytes(profile.logo), profile.logo_type, headers={"Content-Security-Policy": policy})


@require_safe
@_for_good
def theme(request: HttpRequest, colour: str) -> HttpResponse:
    light, dark = legible(colour, LIGHT_CARD), legible(colour, DARK_CARD)
    rules = f":root {{ --brand: #{colour}; --accent: {light}; }}\n"
    rules += f"@media screen and (prefers-color-scheme: dark) {{ :root {{ --accent: {dark}; }} }}\n"
    return HttpResponse(rules, "text/css")
