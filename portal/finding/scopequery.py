"""The addresses of scopeQuery, which people have cited, lead to ours for good, in any letter case."""

import re
from collections.abc import Sequence
from urllib.parse import parse_qsl, urlencode

from django.conf import settings
from django.db.models import Q, QuerySet
from django.http import Http404, HttpRequest, HttpResponse, HttpResponsePermanentRedirect
from django.shortcuts import render
from django.urls import reverse

from descriptors.identifiers import identifier_key
from descriptors.models import Descriptor, Identifier
from descriptors.visibility import public_descriptors
from holdings.models import Unit
from holdings.visibility import public_units
from portal.pages.errors import public_page

_UNIT_PAGES = {"detail": "id", "report": "id", "archivplansuche": "id", "bild": "veid", "getimage": "veid"}
"""Each with the parameter that names the unit."""
_WITHOUT_A_RECORD = {
    "": "home",
    "default": "home",
    "suchinfo": "home",
    "detail": "plan",
    "archivplansuche": "plan",
    "volltextsuche": "search",
    "parametersuche": "search",
    "resultatliste": "search",
    "feldsuche": "field-search",
    "deskriptordetail": "descriptors",
    "deskriptorensuche": "descriptors",
    "deskriptorsuche": "descriptors",
    "opensearch": "feed",
}
_WORDS = ("volltext", "suchtext", "q")
_OLD_ID = re.compile(r"0*([0-9]{1,18})")
_MOST_CHOICES = 50


@public_page
def forward(request: HttpRequest, old: str) -> HttpResponse:
    page = re.sub(r"^query(/|$)|\.aspx$|/$", "", old.lower())
    given = _parameters(request)
    if (id := given.get(_UNIT_PAGES.get(page, ""))) is not None:
        return _lead_to(request, list(_units(_number(id))))
    if page == "deskriptordetail" and "id" in given:
        return _lead_to(request, list(_descriptors(_number(given["id"]))))
    if page not in _WITHOUT_A_RECORD:
        raise Http404
    asked = dict([("q", given[name]) for name in _WORDS if name in given][:1])
    if "deskriptorid" in given:
        found = list(_descriptors(_number(given["deskriptorid"])))
        if len(found) != 1:
            return _lead_to(request, found)
        asked["descriptor"] = str(found[0].id)
    return HttpResponsePermanentRedirect(f"{reverse(_WITHOUT_A_RECORD[page])}?{urlencode(asked)}".rstrip("?"))


def _parameters(request: HttpRequest) -> dict[str, str]:
    """Search forms on older websites send Windows-1252."""
    query = request.META.get("QUERY_STRING", "")
    pairs = parse_qsl(query, keep_blank_values=True, encoding="latin-1")
    return {name.lower(): _decoded(value.encode("latin-1", "replace")).strip() for name, value in pairs}


def _decoded(value: bytes) -> str:
    try:
        return value.decode()
    except UnicodeDecodeError:
        return value.decode("cp1252", "replace")


def _number(text: str) -> str:
    if not (match := _OLD_ID.fullmatch(text)):
        raise Http404
    return match[1]


def _units(id: str) -> QuerySet[Unit]:
    return public_units().filter(identifier=id).order_by("id")[:_MOST_CHOICES]


def _descriptors(id: str) -> QuerySet[Descriptor]:
    """scopeArchiv's EAC-CPF has the archive's ISIL before the id."""
    forms = [id, f"{settings.ARCHIVE_COUNTRY}-{settings.ARCHIVE_CODE}-{id}"]
    own = Identifier.objects.filter(key__in=map(identifier_key, forms), value__in=forms, is_source_id=True)
    named = Q(source_id__in=forms) | Q(id__in=list(own.values_list("descriptor_id", flat=True)))
    return public_descriptors().filter(named).order_by("id")[:_MOST_CHOICES]


def _lead_to(request: HttpRequest, records: Sequence[Unit | Descriptor]) -> HttpResponse:
    """Files from several sources can have the same id. A guess would be remembered for good."""
    if not records:
        raise Http404
    if len(records) > 1:
        return render(request, "portal/choose.html", {"records": records}, status=300)
    return HttpResponsePermanentRedirect(records[0].get_absolute_url())
