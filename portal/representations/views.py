"""A record as a file: at that file's address, or at its own when the client asks for the format."""

from django.http import Http404, HttpRequest, HttpResponse, HttpResponseRedirect
from django.urls import reverse
from django.utils.cache import get_conditional_response, set_response_etag

from portal.addresses import origin, public_descriptor, public_unit
from portal.pages.errors import public_page
from portal.representations.negotiation import MediaType, preferred
from portal.representations.offers import Format, Record, kind_of, offers_of

_PAGE = [MediaType("text/html"), MediaType("application/xhtml+xml")]
_JSON = MediaType("application/json")


@public_page
def unit_file(request: HttpRequest, id: int, wanted: Format) -> HttpResponse:
    return _download(request, public_unit(id), wanted)


@public_page
def descriptor_file(request: HttpRequest, id: int, wanted: Format) -> HttpResponse:
    return _download(request, public_descriptor(id), wanted)


def instead_of_page(request: HttpRequest, record: Record) -> HttpResponse | None:
    """The reply to a client that does not prefer HTML. The view has to vary on `Accept`."""
    offers = offers_of(record)
    files = {offer.format.media_type: offer for offer in offers}
    named = dict(files)
    for offer in offers:
        for alias in offer.format.aliases:
            named.setdefault(MediaType(alias), offer)
    chosen = preferred(request.headers.get("Accept", ""), [*_PAGE, *named, _JSON])
    if chosen is None:
        lines = ["This record is available as:", *map(str, [_PAGE[0], *files, _JSON]), ""]
        return HttpResponse("\n".join(lines), "text/plain; charset=utf-8", 406)
    if chosen == _JSON:
        location = reverse(f"api:{kind_of(record)}", args=[record.id])
        return HttpResponseRedirect(location, status=303, headers={"Access-Control-Allow-Origin": "*"})
    if chosen in _PAGE:
        return None
    response = _file(request, record, named[chosen].format, chosen.name)
    response["Content-Location"] = named[chosen].address
    return response


def _download(request: HttpRequest, record: Record, wanted: Format) -> HttpResponse:
    if not wanted.is_for(record):
        raise Http404
    response = _file(request, record, wanted, wanted.media_type.name)
    response["Content-Disposition"] = (
        f'attachment; filename="{kind_of(record)}-{record.id}-{wanted.file_name}"'
    )
    response["X-Robots-Tag"] = "noindex"
    return response


def _file(request: HttpRequest, record: Record, wanted: Format, media_type: str) -> HttpResponse:
    if (content := wanted.write(record, origin(request))) is None:
        raise Http404
    whole = HttpResponse(content, f"{media_type}; charset=utf-8")
    set_response_etag(whole)
    response = get_conditional_response(request, whole["ETag"], response=whole) or whole
    # A cache may keep it, but has to ask each time whether the record is still public.
    response["Cache-Control"] = "no-cache"
    response["Access-Control-Allow-Origin"] = "*"
    return response
