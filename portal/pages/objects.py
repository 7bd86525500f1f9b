"""The page of an object, and the list of a descriptor's objects."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from descriptors.models import Descriptor
from portal.addresses import public_descriptor, public_object
from portal.listing import listed_units
from portal.pages.addressing import pager
from portal.pages.errors import public_page
from registers import reading
from registers.models import Object
from search import parameters
from search.hits import Hits
from search.queries import Window


@public_page
def object_page(request: HttpRequest, id: int) -> HttpResponse:
    object = public_object(id)
    tied = reading.units_of(object)
    units = zip(listed_units([unit for unit, _ in tied]), [note for _, note in tied], strict=True)
    context = {"object": object, "links": reading.links_of(object), "units": list(units)}
    return render(request, "portal/object.html", context)


@public_page
def of_descriptor(request: HttpRequest, id: int) -> HttpResponse:
    descriptor = public_descriptor(id)
    context = objects_context(descriptor, parameters.window(request.GET, size=50))
    context |= {"descriptor": descriptor, "pager": pager(context["objects"], request.GET)}
    return render(request, "portal/objects.html", context)


def objects_context(descriptor: Descriptor, window: Window) -> dict[str, Any]:
    """For parts/objects.html."""
    objects = reading.objects_of(descriptor)
    count = objects.count()
    page: list[Object] = list(objects[window.offset :][: window.size]) if window.offset < count else []
    return {"objects": Hits(count, page, window), "object_rows": reading.with_links(page, descriptor)}
