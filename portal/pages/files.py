"""A unit's files: their part of its page, and the files themselves."""

import mimetypes
import re
from dataclasses import replace
from typing import Any

from django.http import Http404, HttpRequest, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, render
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from whitenoise.middleware import WhiteNoiseMiddleware
from whitenoise.responders import StaticFile

from formats.text import word_key
from formats.xmlfile import writable
from portal.addresses import public_unit
from portal.pages.addressing import pager
from portal.pages.errors import public_page
from portal.viewing.viewer import picture_address, viewable_files, viewer_address
from preservation import storage
from preservation.holders import holders_of
from preservation.models import DigitalObject, Pointer
from preservation.public import PublicFile, download_name
from preservation.reading import FilesOfUnit
from search import parameters
from search.hits import Hits

_RELATIONS = {
    "has source": gettext_lazy("Derived from"),
    "is derived of": gettext_lazy("Derived from"),
    "is source of": gettext_lazy("Source of"),
    "has part": gettext_lazy("Consists of"),
    "includes": gettext_lazy("Consists of"),
    "is part of": gettext_lazy("Belongs to"),
    "is included in": gettext_lazy("Belongs to"),
    "new representation of": gettext_lazy("New representation of"),
    "describes": gettext_lazy("Describes"),
}
_MOMENT = re.compile(r"(\d{4})-?(\d\d)-?(\d\d)(?:[T ](\d\d):?(\d\d)[\d:.,]*(?:Z|[+-][\d:]+)?)?")
# No browser runs these. Any other file goes out as mere bytes.
_PASSIVE = re.compile(r"application/pdf|text/(plain|csv)|(image|audio|video)/(?!.*xml).+")


def files_context(files: FilesOfUnit, given: QueryDict) -> dict[str, Any]:
    if not files.count:
        return {}
    window = parameters.window(given)
    pages = pager(Hits(files.count, [], window), given)
    if pages:
        numbered = [page and (page[0], f"{page[1]}#files") for page in pages.pages]
        previous, following = (address and f"{address}#files" for address in (pages.previous, pages.next))
        pages = replace(pages, pages=numbered, previous=previous, next=following)
    listed = [_in_words(file) for file in files.page(window.offset, window.size)]
    viewable = viewable_files(listed[0].unit, [file.id for file in listed]) if listed else {}
    rows = [
        (file, picture_address(file.unit, file.id), viewer_address(given, file.id))
        if file.id in viewable
        else (file, "", "")
        for file in listed
    ]
    return {"files": {"count": files.count, "rows": rows, "pager": pages}}


def _in_words(file: PublicFile) -> PublicFile:
    for related in file.related:
        related.relation = str(_RELATIONS.get(word_key(related.relation), related.relation))
    for event in file.events:
        event.time = _MOMENT.sub(r"\1-\2-\3 \4:\5", event.time).replace(" :", "").removesuffix(" 00:00")
    return file


@public_page
def download(request: HttpRequest, id: int, file_id: int) -> HttpResponse:
    pointers = Pointer.objects.filter(unit_id=id, object_id=file_id)
    is_staff = request.user.is_staff and request.user.has_perm("preservation.view_digitalobject")
    if not is_staff:
        pointers = pointers.filter(unit=public_unit(id), internal=False)
    item = get_object_or_404(DigitalObject, id__in=pointers.values("object_id"))
    if not (is_staff or holders_of([item.id])[item.id].are_open):
        context = {"heading": _("This file is closed"), "cause": _("You can ask the archive for access.")}
        return render(request, "portal/error.html", context, status=403)
    return serve(request, item)


def serve(request: HttpRequest, item: DigitalObject) -> HttpResponse:
    """To be saved, never shown: a page from a transfer must not run in the portal's name."""
    if not storage.has(item.stored):
        raise Http404
    name = " ".join(writable(download_name(item.record)).split()) or str(item.id)
    media_type, packing = mimetypes.guess_type(name)
    headers = {
        "Content-Type": media_type
        if media_type and _PASSIVE.fullmatch(media_type) and not packing
        else "application/octet-stream",
        "Content-Disposition": str(content_disposition_header(True, name)),
        "Content-Security-Policy": "sandbox; default-src 'none'",
        "X-Content-Type-Options": "nosniff",
        "Cache-Control": "private, no-cache",
        "Accept-Ranges": "bytes",
        "ETag": f'"{item.stored}"',
    }
    # WhiteNoise streams, and answers requests for a range.
    response: HttpResponse = WhiteNoiseMiddleware.serve(
        StaticFile(storage.path_of(item.stored), list(headers.items())), request
    )
    return response
