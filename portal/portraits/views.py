"""Serves a portrait for as long as its descriptor is public."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404
from django.utils.cache import get_conditional_response

from descriptors.models import Portrait
from portal.addresses import public_descriptor
from portal.pages.errors import public_page


@public_page
def portrait(request: HttpRequest, id: int) -> HttpResponse:
    return picture(request, public_descriptor(id).id)


def picture(request: HttpRequest, descriptor_id: int) -> HttpResponse:
    """A browser must ask each time, so that a withdrawn portrait is gone at once."""
    stored = get_object_or_404(Portrait, descriptor_id=descriptor_id)
    headers = {"ETag": f'"{stored.sha256}"', "Cache-Control": "private, no-cache"}
    response = HttpResponse(bytes(stored.image), "image/jpeg", headers=headers)
    return get_conditional_response(request, headers["ETag"], response=response) or response
