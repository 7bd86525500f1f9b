"""An Atom feed of the units that a search has found last."""

from dataclasses import replace
from datetime import UTC, datetime

from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils.feedgenerator import Atom1Feed
from django.utils.html import escape
from django.utils.translation import get_language, gettext

from formats.xmlfile import writable
from holdings.visibility import public_description
from portal.addresses import origin
from portal.listing import ListedUnit, listed_units
from portal.pages import refinement
from portal.pages.addressing import changed
from portal.pages.errors import public_page
from portal.presentation import presentation
from portal.templatetags.portal import dates
from search import parameters
from search.documents.fields import texts_of
from search.highlight import shortened
from search.queries import Sort, Window
from search.unit_search import find_units

_ENTRIES = 50


@public_page
def new_units(request: HttpRequest) -> HttpResponse:
    query = replace(parameters.unit_query(request.GET), sort=Sort.NEWEST)
    hits = find_units(query, Window(size=parameters.window(request.GET, _ENTRIES).size), with_facets=False)
    start, asked, archive = origin(request), changed(request.GET, sort="").rstrip("?"), presentation().name
    conditions = [query.text, *[f"{c.heading}: {c.label}" for c in refinement.conditions(request.GET)]]
    feed = Atom1Feed(
        title=writable(" · ".join(filter(None, [gettext("New records"), *conditions, archive]))),
        link=start + reverse("search") + asked,
        description="",
        language=get_language(),
        author_name=writable(archive),
        feed_url=start + reverse("feed") + asked,
    )
    for listed in listed_units(hits.records):
        address = start + listed.unit.get_absolute_url()
        published = datetime.fromtimestamp(listed.unit.published_at, UTC)
        feed.add_item(
            title=writable(shortened(str(listed.unit), 300)),
            link=address,
            unique_id=address,
            description=escape(writable(_summary(listed))),  # Readers take it for HTML.
            pubdate=published,
            updateddate=published,
        )
    return HttpResponse(feed.writeString("utf-8"), feed.content_type)


def _summary(listed: ListedUnit) -> str:
    content = next(texts_of(public_description(listed.unit.description).get("content", [])), "")
    path = " › ".join(shortened(above.title, 80) for above in listed.ancestors)
    facts = [dates(listed.dates.values), listed.unit.level_label, path, shortened(content, 500)]
    return " · ".join(filter(None, facts))
