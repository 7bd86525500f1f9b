"""Sitemaps and robots rules. Crawlers get every record from the sitemaps, and need no search."""

from collections.abc import Callable, Iterable
from typing import Any

from django.db.models import F, QuerySet
from django.http import Http404, HttpRequest, HttpResponse
from django.urls import reverse
from django.views.decorators.http import require_safe
from lxml import etree
from lxml.builder import ElementMaker

from descriptors.visibility import public_descriptors, public_thesauri
from holdings.visibility import public_units
from portal.addresses import origin
from registers.visibility import public_objects

IDS_IN_A_SITEMAP = 10_000
"""A sitemap has a range of ids. So it is one indexed query, and a record never changes its sitemap."""

_NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9"
_RECORDS: dict[str, tuple[Callable[[], QuerySet[Any]], str]] = {
    "units": (public_units, "unit"),
    "descriptors": (public_descriptors, "descriptor"),
    "objects": (public_objects, "object"),
}
_CLOSED = ("/search/", "/map/", "/workbook", "/order", "/api/", "/desk/", "/admin/", "/*/export/", "/*?")
# A crawler has to ask for an old address to learn the new one.
_OPEN = ("/*.aspx?",)


@require_safe
def robots(request: HttpRequest) -> HttpResponse:
    lines = [
        "User-agent: *",
        *[f"Allow: {pattern}" for pattern in _OPEN],
        *[f"Disallow: {pattern}" for pattern in _CLOSED],
        "",
        f"Sitemap: {origin(request)}{reverse('sitemap')}",
    ]
    return HttpResponse("\n".join(lines) + "\n", "text/plain")


@require_safe
def sitemap_index(request: HttpRequest) -> HttpResponse:
    paths = [reverse("sitemap-pages")]
    for kind, (public, _) in _RECORDS.items():
        numbers = public().annotate(sitemap=F("id") / IDS_IN_A_SITEMAP).values_list("sitemap", flat=True)
        paths += [reverse("sitemap-records", args=[kind, n]) for n in numbers.order_by("sitemap").distinct()]
    return _listing(request, "sitemapindex", "sitemap", paths)


@require_safe
def pages_sitemap(request: HttpRequest) -> HttpResponse:
    paths = [reverse(name) for name in ("home", "plan", "thesauri", "descriptors", "help", "about")]
    paths += [reverse("thesaurus", args=[thesaurus.key]) for thesaurus in public_thesauri()]
    return _listing(request, "urlset", "url", paths)


@require_safe
def records_sitemap(request: HttpRequest, kind: str, number: str) -> HttpResponse:
    (public, route), first = _RECORDS[kind], int(number) * IDS_IN_A_SITEMAP
    records = public().filter(id__gte=first, id__lt=first + IDS_IN_A_SITEMAP).order_by("id")
    if not (ids := list(records.values_list("id", flat=True))):
        raise Http404
    return _listing(request, "urlset", "url", (reverse(route, args=[id]) for id in ids))


def _listing(request: HttpRequest, root: str, entry: str, paths: Iterable[str]) -> HttpResponse:
    make, start = ElementMaker(namespace=_NAMESPACE, nsmap={None: _NAMESPACE}), origin(request)
    tree = make(root, *[make(entry, make.loc(start + path)) for path in paths])
    return HttpResponse(etree.tostring(tree, encoding="UTF-8", xml_declaration=True), "application/xml")
