"""What a unit's page loads or links to: citations, more siblings, and pictures of its files."""

from collections.abc import Iterable

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.templatetags.static import static
from django.utils.cache import get_conditional_response
from django.utils.http import content_disposition_header
from django.utils.text import slugify
from django.views.decorators.cache import cache_control

from holdings.models import Unit
from portal.addresses import public_unit
from portal.pages.errors import public_page
from portal.viewing import citations, siblings
from portal.viewing.previews import SIDES, NoPreview
from portal.viewing.viewer import viewable_files


@public_page
def ris(request: HttpRequest, id: int) -> HttpResponse:
    unit = public_unit(id)
    return _download(unit, citations.ris(citations.citations([unit], request)), citations.RIS_TYPE, "ris")


@public_page
def bibtex(request: HttpRequest, id: int) -> HttpResponse:
    unit = public_unit(id)
    entries = citations.bibtex(citations.citations([unit], request))
    return _download(unit, entries, citations.BIBTEX_TYPE, "bib")


def _download(unit: Unit, texts: Iterable[str], media_type: str, ending: str) -> HttpResponse:
    name = slugify("".join(sign if sign.isalnum() else " " for sign in unit.reference_code[:60]))
    disposition = content_disposition_header(True, f"{name or f'unit-{unit.id}'}.{ending}")
    return HttpResponse("".join(texts), media_type, headers={"Content-Disposition": disposition})


@public_page
def more_siblings(request: HttpRequest, id: int, earlier: bool) -> HttpResponse:
    side = siblings.siblings_of(public_unit(id), earlier, siblings.FURTHER)
    return render(request, "portal/parts/siblings.html", {"side": side, "takes_focus": True})


# A browser may keep a picture, but has to ask each time whether the file is still open.
@cache_control(private=True, no_cache=True)
@public_page
def picture(request: HttpRequest, id: int, file_id: int, page: int, size: str) -> HttpResponse:
    previews = viewable_files(public_unit(id).id, [file_id]).get(file_id)
    if not previews or size not in SIDES:
        raise Http404
    try:
        if page != 1 and not 1 <= page <= previews.page_count():
            raise Http404
        path = previews.picture(page, size)
    except NoPreview:
        return redirect(static("portal/no-preview.svg"))
    etag = f'"{previews.sha256}-{path.stem}"'
    response = get_conditional_response(request, etag) or HttpResponse(path.read_bytes(), "image/jpeg")
    response["ETag"] = etag
    return response
