"""Buildings, artworks and other things that records are about."""

from django.urls import reverse
from msgspec import Struct, to_builtins
from msgspec.structs import asdict
from rest_framework.request import Request
from rest_framework.response import Response

from holdings.visibility import without_internal
from portal.addresses import origin, public_descriptor, public_object
from portal.api import shapes
from portal.api.base import ApiView
from portal.api.envelopes import page_of
from portal.api.openapi import parameters as takes
from portal.api.openapi.operations import operation
from portal.api.paging import paged
from portal.api.replies import brief_unit
from portal.api.shapes import Dates, Named
from portal.listing import listed_units
from registers import reading
from registers.models import Object, ObjectLink


class LinkOfObject(Struct):
    descriptor: Named
    function: str
    note: str
    dates: list[Dates]


class UnitOfObject(shapes.Unit):
    note: str


class BriefObject(Struct):
    id: int
    url: str
    api_url: str
    name: str
    kind: str
    number: str
    dates: list[Dates]
    location: str
    links: list[LinkOfObject]


class WholeObject(BriefObject):
    description: str
    units: list[UnitOfObject]


class ObjectList(ApiView):
    @operation(
        "list_objects", "A descriptor's objects, with their links to it", page_of(BriefObject), takes.PAGE
    )
    def get(self, request: Request, id: int) -> Response:
        descriptor = public_descriptor(id)

        def shaped(objects: list[Object]) -> list[BriefObject]:
            return [
                _brief(each, [_link(link, Named.of(descriptor)) for link in links], origin(request))
                for each, links in reading.with_links(objects, descriptor)
            ]

        return paged(request, reading.objects_of(descriptor), shaped)


class ObjectDetail(ApiView):
    @operation("get_object", "One object in full", WholeObject)
    def get(self, request: Request, id: int) -> Response:
        found, start = public_object(id), origin(request)
        tied = reading.units_of(found)
        units = [
            UnitOfObject(**asdict(brief_unit(listed, start)), note=note)
            for listed, (_, note) in zip(listed_units([unit for unit, _ in tied]), tied, strict=True)
        ]
        links = [
            _link(link, Named.of(link.descriptor)) for link in reading.links_of(found) if link.descriptor
        ]
        brief = _brief(found, links, start)
        return Response(to_builtins(WholeObject(**asdict(brief), description=found.text, units=units)))


def _link(link: ObjectLink, descriptor: Named) -> LinkOfObject:
    return LinkOfObject(descriptor, link.function.key, link.note, Dates.of(without_internal(link.dates)))


def _brief(found: Object, links: list[LinkOfObject], start: str) -> BriefObject:
    addresses = start + found.get_absolute_url(), start + reverse("api:object", args=[found.id])
    dates = Dates.of(without_internal(found.dates))
    return BriefObject(
        found.id, *addresses, found.name, found.kind, found.number, dates, found.location, links
    )
