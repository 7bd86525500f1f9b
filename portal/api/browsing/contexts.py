"""What a record's page shows around the record itself."""

from contextlib import suppress

from django.http import Http404
from msgspec import Struct, to_builtins
from rest_framework.request import Request
from rest_framework.response import Response

from descriptors import reading
from descriptors.models import Portrait
from holdings.visibility import without_internal
from portal.addresses import origin, public_descriptor, public_unit
from portal.api.base import ApiView
from portal.api.envelopes import page_of
from portal.api.openapi import parameters as takes
from portal.api.openapi.operations import operation
from portal.api.paging import paged
from portal.api.shapes import Dates, Named
from portal.descriptor_page.views import elsewhere
from portal.details import descriptor_details, unit_details
from portal.presentation import presentation
from portal.viewing.citations import citation
from portal.viewing.elsewhere import external_file
from portal.viewing.previews import NoPreview
from portal.viewing.siblings import siblings_of
from portal.viewing.viewer import picture_address, thumbnails_of, viewable_files
from preservation.reading import FilesOfUnit


class WebLink(Struct):
    label: str
    url: str


class UnitContext(Struct):
    citation: str
    earlier: int | None
    later: int | None
    thumbnail: str | None
    external_files: list[WebLink]


class FileSheet(Struct):
    number: int
    thumbnail: str
    view: str
    large: str


class Picture(Struct):
    url: str
    credit: str


class Resource(Struct):
    function: str
    text: str
    identifier: str
    note: str
    dates: list[Dates]


class DescriptorContext(Struct):
    ancestors: list[Named]
    portrait: Picture | None
    external_links: list[WebLink]
    resources: list[Resource]
    resources_left_out: int


class OfUnit(ApiView):
    @operation("get_unit_context", "A unit's citation, neighbours and files elsewhere", UnitContext)
    def get(self, request: Request, id: int) -> Response:
        unit, start = public_unit(id), origin(request)
        details = unit_details(unit)
        cited = citation(details.listed, details.creators.values, presentation().name, start)
        earlier, later = (siblings_of(unit, side, 1).units for side in (True, False))
        thumbnail = thumbnails_of([unit]).get(id)
        locators = FilesOfUnit(unit).beside(details.description).get("primary_locator")
        external = filter(None, map(external_file, locators.values if locators else []))
        context = UnitContext(
            str(cited),
            earlier[0].id if earlier else None,
            later[0].id if later else None,
            thumbnail and start + thumbnail,
            [WebLink(file.caption, file.address) for file in external],
        )
        return Response(to_builtins(context))


class FilePages(ApiView):
    @operation("list_file_pages", "Pictures of an open image or PDF", page_of(FileSheet), takes.PAGE)
    def get(self, request: Request, id: int, file_id: int) -> Response:
        if not (previews := viewable_files(public_unit(id).id, [file_id]).get(file_id)):
            raise Http404
        count = 0
        with suppress(NoPreview):
            count = previews.page_count()

        def sheet(number: int) -> FileSheet:
            paths = [picture_address(id, file_id, number, size) for size in ("thumbnail", "view", "large")]
            return FileSheet(number, *[origin(request) + path for path in paths])

        return paged(request, range(1, count + 1), lambda numbers: list(map(sheet, numbers)))


class OfDescriptor(ApiView):
    @operation(
        "get_descriptor_context", "A descriptor's ancestors, portrait and links elsewhere", DescriptorContext
    )
    def get(self, request: Request, id: int) -> Response:
        descriptor = public_descriptor(id)
        found = elsewhere(descriptor, descriptor_details(descriptor))
        portrait = Portrait.objects.defer("image").filter(descriptor=descriptor).first()
        context = DescriptorContext(
            [Named.of(above) for above in reading.line_above(descriptor)],
            Picture(origin(request) + portrait.address, portrait.credit) if portrait else None,
            [WebLink(link.label, link.address) for link in found["external_links"]],
            [
                Resource(r.function.key, r.text, r.identifier, r.note, Dates.of(without_internal(r.dates)))
                for r in found["resources"]
            ],
            found["resources_left_out"],
        )
        return Response(to_builtins(context))
