"""The hit list of units."""

from collections import Counter

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils.translation import gettext, gettext_lazy

from descriptors.models import Descriptor
from portal.listing import listed_descriptors
from portal.pages import field_search, refinement
from portal.pages.addressing import changed, hidden_inputs, pager
from portal.pages.errors import public_page
from portal.pages.evidence import Hit, explained
from portal.pages.timeline import timeline
from portal.viewing.neighbours import opened_from
from search import fruitless, parameters
from search.descriptor_search import find_descriptors
from search.expressions import DESCRIPTOR, wanted
from search.field_names import field_named
from search.hints import Hint, Remedy, hints_for
from search.hits import Hits
from search.language import parse
from search.queries import DescriptorQuery, LinkQuery, Sort, UnitQuery, Window
from search.unit_search import find_units

_DESCRIPTORS_SHOWN = Window(size=6)
_SORTS = {
    Sort.RELEVANCE: gettext_lazy("Relevance"),
    Sort.REFERENCE: gettext_lazy("Reference code"),
    Sort.DATE: gettext_lazy("Date"),
    Sort.TITLE: gettext_lazy("Title"),
    Sort.NEWEST: gettext_lazy("Newly added"),
}


@public_page
def hit_list(request: HttpRequest) -> HttpResponse:
    try:
        query, window = parameters.unit_query(request.GET), parameters.window(request.GET)
    except parameters.BadParameter as error:
        return field_search.form(request, error)
    hits = find_units(query, window)
    if not hits.count:
        fruitless.note_units(query, request.GET)
    options = {"narrower": query.link.narrower, "descendants": query.link.descendants}
    about_links = query.link != LinkQuery()
    # Descriptors are also found by parts of words, which helps when a name finds no unit.
    named = query.text if hits.count else query.link.name or query.text
    rows = explained(hits.records, query)
    descriptors = _fitting_descriptors(named, rows) if named and window.number == 1 else None
    context = {
        "named": named,
        "query": query,
        "hits": hits,
        "rows": rows,
        "opened_from": opened_from(request.GET, window),
        "descriptors": descriptors,
        "named_rows": listed_descriptors(descriptors.records) if descriptors else [],
        "conditions": list(refinement.conditions(request.GET)),
        "options": refinement.link_options(request.GET, options) if about_links else [],
        "facets": refinement.facet_groups(hits.facets, request.GET),
        "timeline": timeline(hits.timeline, request.GET),
        "hints": [] if hits.count else [_hint(hint, request.GET) for hint in hints_for(request.GET)],
        "exact": exact_switch(query, request.GET),
        "sorts": [
            refinement.Choice(str(label), changed(request.GET, sort=sort.value), sort is query.sort)
            for sort, label in _SORTS.items()
        ],
        "pager": pager(hits, request.GET),
        "same_query": changed(request.GET),
        "hidden_inputs": hidden_inputs(request.GET, "q"),
    }
    return render(request, "portal/search.html", context)


def exact_switch(query: UnitQuery, given: QueryDict) -> refinement.Choice | None:
    """Only for a search that has words."""
    if not (query.text or query.title or query.elements or query.rows or query.link.name):
        return None
    address = changed(given, exact="" if query.exact else "true")
    return refinement.Choice(gettext("Exact words only"), address, query.exact)


def _hint(hint: Hint, given: QueryDict) -> tuple[Remedy, refinement.Choice]:
    address = changed(hint.parameters)
    if hint.remedy is Remedy.DROP_FILTER:
        return hint.remedy, refinement.condition(given, hint.name, hint.value, address, hint.count)
    return hint.remedy, refinement.Choice(hint.value, address, count=hint.count)


def _fitting_descriptors(text: str, rows: list[Hit]) -> Hits[Descriptor]:
    """Those whose name has all the words. Else those of the hits whose whole name is among the words."""
    words = [
        asked.text
        for field, asked in wanted(parse(text, field_named))
        if not field or field.key == DESCRIPTOR
    ]
    found = find_descriptors(DescriptorQuery(" ".join(words) or "?"), _DESCRIPTORS_SHOWN)
    if found.count:
        return found
    linked = Counter(reason.link.descriptor for row in rows for reason in row.links if reason.is_whole)
    named = [descriptor for descriptor, _ in linked.most_common(_DESCRIPTORS_SHOWN.size)]
    return Hits(len(named), named, _DESCRIPTORS_SHOWN)
