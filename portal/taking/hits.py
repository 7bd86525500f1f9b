"""A hit list as a download. A long one comes in parts, so that no request runs for long or is cut short."""

from django.http import HttpRequest, HttpResponse
from django.utils.text import slugify
from django.utils.translation import gettext as _

from portal.pages.errors import public_page
from portal.taking.downloads import download
from search import parameters
from search.queries import Window
from search.unit_search import find_units

HITS_IN_A_PART = 5000


def parts(count: int) -> list[tuple[int, int]]:
    """The first and the last hit of each."""
    return [(first + 1, min(first + HITS_IN_A_PART, count)) for first in range(0, count, HITS_IN_A_PART)]


@public_page
def download_hits(request: HttpRequest, ending: str) -> HttpResponse:
    query, part = parameters.unit_query(request.GET), parameters.id_of(request.GET, "part")
    hits = find_units(query, Window(part or 1, HITS_IN_A_PART), with_facets=False)
    ranges, name = parts(hits.count), slugify(" ".join([_("Hits"), query.text[:40]]))
    if part not in range(1, len(ranges) + 1) and (part is not None or len(ranges) > 1):
        cause = _("A file holds %(most)d hits, and there are %(count)d. Choose a part from 1 to %(last)d.")
        numbers = {"most": HITS_IN_A_PART, "count": hits.count, "last": len(ranges)}
        raise parameters.BadParameter("part", cause % numbers)
    if part and len(ranges) > 1:
        first, last = ranges[part - 1]
        name += f"_{first}-{last}_{hits.count}"
    return download(request, hits.records, name, ending)
