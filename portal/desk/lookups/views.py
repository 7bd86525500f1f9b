"""The lists of candidates that the form's dialog fetches, and the map that it frames."""

import json
from typing import Any, cast

from csp.decorators import csp_replace, csp_update
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import get_language
from django.utils.translation import gettext_lazy as _
from django.views.decorators.clickjacking import xframe_options_sameorigin

from curation.lookups import gnd, swisstopo
from curation.lookups.asking import Cause, NoAnswer
from descriptors.identifiers import tail
from descriptors.models import Thesaurus
from formats.records import Kind
from portal.desk.lookups import filling
from portal.desk.lookups.forms import GndQuestion, Question
from portal.desk.pages import desk_page
from portal.map.tiles import tile_server
from search.grid import WORLD, ZOOMS

_RIGHT = "descriptors.change_descriptor"
_NO_QUESTION = _("Type a name of up to 300 characters.")
_FAILURES = {
    Cause.OFF: _("The search at %(service)s is not switched on."),
    Cause.SLOW: _("%(service)s did not answer in time. Try again later."),
    Cause.AWAY: _("%(service)s cannot be reached, or reports a fault. Try again later."),
}
_ODD = _("%(service)s gave an answer that cannot be used.")
_ORIGINS = {
    "zipcode": _("Postal locality"),
    "gg25": _("Commune"),
    "district": _("District"),
    "kantone": _("Canton"),
    "address": _("Address"),
    "parcel": _("Parcel"),
}


@desk_page(_RIGHT)
def gnd_candidates(request: HttpRequest) -> HttpResponse:
    if not (form := GndQuestion(request.GET)).is_valid():
        return _list(request, "gnd", failure=_NO_QUESTION)
    asked, offset = form.cleaned_data, form.cleaned_data["offset"] or 0
    try:
        found = gnd.search(asked["q"], Kind(asked["kind"]), offset)
    except NoAnswer as failure:
        return _list(request, "gnd", failure=_worded(failure, "lobid"))
    first_thesauri = dict(reversed(Thesaurus.objects.values_list("kind", "id")))
    rows = [_row(candidate, asked["descriptor"], first_thesauri) for candidate in found.candidates]
    before, after = offset - gnd.PAGE_SIZE, offset + gnd.PAGE_SIZE
    pages = {
        "before": str(max(before, 0)) if offset else "",
        "after": str(after) if after < found.total else "",
    }
    return _list(request, "gnd", rows=rows, total=found.total, **pages)


def _row(candidate: gnd.Candidate, own_id: int | None, thesauri: dict[str, int]) -> dict[str, Any]:
    record = candidate.record
    return {
        "name": record.names[0].text,
        "dates": filling.dates_of(record),
        "facts": filling.facts(record),
        "address": record.source_id,
        "number": tail(record.source_id),
        "holders": [holder for holder in candidate.holders if holder.id != own_id],
        "filling": json.dumps(filling.filling(record, thesauri.get(record.kind))),
    }


@desk_page(_RIGHT)
def locations(request: HttpRequest) -> HttpResponse:
    if not (form := Question(request.GET)).is_valid():
        return _list(request, "swisstopo", failure=_NO_QUESTION)
    try:
        found = swisstopo.search(form.cleaned_data["q"], get_language() or "de")
    except NoAnswer as failure:
        return _list(request, "swisstopo", failure=_worded(failure, "swisstopo"))
    rows = [(location, _ORIGINS.get(location.origin, location.nature)) for location in found]
    return _list(request, "swisstopo", rows=rows, total=len(rows))


def _worded(failure: NoAnswer, service: str) -> str:
    return _FAILURES.get(failure.cause, _ODD) % {"service": service}


def _list(request: HttpRequest, service: str, **context: Any) -> HttpResponse:
    return render(request, f"desk/lookups/{service}.html", context)


@desk_page(_RIGHT)
@xframe_options_sameorigin
def map_page(request: HttpRequest) -> HttpResponse:
    """A page of its own in a frame, so that the form itself may load nothing from the tile server."""
    tiles = tile_server()
    context = {"tiles": tiles, "zooms": ZOOMS, "start": tiles.extent or WORLD}
    # Leaflet cancels a tile by giving it an empty picture.
    with_tiles = csp_update({"img-src": [tiles.origin, "data:"]})
    in_frame = csp_replace({"frame-ancestors": ["'self'"]})
    page = with_tiles(in_frame(lambda request: render(request, "desk/lookups/map.html", context)))
    return cast(HttpResponse, page(request))
