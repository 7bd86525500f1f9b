"""The hit list of units, and the form for searching by field."""

from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.translation import gettext, gettext_lazy

from descriptors import visibility
from formats.isad import LEVELS
from portal.pages import refinement
from portal.pages.addressing import changed, hidden_inputs, pager
from portal.pages.errors import public_page
from portal.pages.evidence import explained
from search import parameters
from search.descriptor_search import find_descriptors
from search.highlight import Highlighter
from search.hits import Hits
from search.queries import DescriptorQuery, LinkQuery, Sort, Window
from search.unit_search import find_units

_SORTS = {
    Sort.RELEVANCE: gettext_lazy("Relevance"),
    Sort.REFERENCE: gettext_lazy("Reference code"),
    Sort.DATE: gettext_lazy("Date"),
    Sort.TITLE: gettext_lazy("Title"),
}
_FORM_FIELDS = ("q", "title", "content", "reference", "from", "to", "level", "name", "thesaurus", "function")


@public_page
def hit_list(request: HttpRequest) -> HttpResponse:
    try:
        query, window = parameters.unit_query(request.GET), parameters.window(request.GET)
    except parameters.BadParameter as error:
        return _form(request, error)
    hits = find_units(query, window)
    marker = Highlighter(query.text, query.title, query.link.name, *query.elements.values())
    options = {"narrower": query.link.narrower, "descendants": query.link.descendants}
    about_links = query.link != LinkQuery()
    # Descriptors are also found by parts of words, which helps when a name finds no unit.
    named = query.text if hits.count else query.link.name or query.text
    context = {
        "named": named,
        "query": query,
        "hits": hits,
        "marker": marker,
        "rows": explained(hits.records, query, marker),
        "descriptors": _descriptors_named(named) if named and window.number == 1 else None,
        "conditions": list(refinement.conditions(request.GET)),
        "options": refinement.link_options(request.GET, options) if about_links else [],
        "facets": refinement.facet_groups(hits.facets, request.GET),
        "sorts": [
            refinement.Choice(str(label), changed(request.GET, sort=sort.value), sort is query.sort)
            for sort, label in _SORTS.items()
        ],
        "pager": pager(hits, request.GET),
        "same_query": changed(request.GET),
        "hidden_inputs": hidden_inputs(request.GET, "q"),
    }
    return render(request, "portal/search.html", context)


@public_page
def field_search(request: HttpRequest) -> HttpResponse:
    return _form(request, None)


def _form(request: HttpRequest, error: parameters.BadParameter | None) -> HttpResponse:
    faulty = [error.name] if error else []
    context: dict[str, Any] = {
        "error": error,
        "levels": [(key, gettext(label)) for key, label in LEVELS.items()],
        "thesauri": [(thesaurus.key, thesaurus.label) for thesaurus in visibility.public_thesauri()],
        "functions": [(function.key, function.label) for function in visibility.public_functions()],
        "hidden_inputs": hidden_inputs(request.GET, *_FORM_FIELDS, "narrower", "descendants", *faulty),
    }
    if not error:
        parameters.unit_query(request.GET)  # Labels are looked up for values that have passed.
        kept = request.GET.copy()
        for name in _FORM_FIELDS:
            kept.pop(name, None)
        context["conditions"] = list(refinement.conditions(kept))
    return render(request, "portal/field_search.html", context, status=400 if error else 200)


def _descriptors_named(text: str) -> Hits:
    return find_descriptors(DescriptorQuery(text), Window(size=6))
