"""The descriptor search."""

from collections import defaultdict

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils.translation import gettext

from descriptors.own_fields import public_fields, shown_description, shown_fields, with_fields
from descriptors.own_values import worded
from descriptors.visibility import public_thesauri
from formats import isaar
from formats.elements import FieldType
from portal.descriptor_page.views import descriptor_page
from portal.listing import ListedDescriptor, listed_descriptors
from portal.pages.addressing import changed, hidden_inputs, pager
from portal.pages.alphabet import alphabet_context
from portal.pages.errors import public_page
from portal.pages.refinement import Choice
from search import fruitless, parameters
from search.descriptor_search import find_descriptors
from search.documents.descriptors import field_texts, in_all_fields
from search.highlight import Highlighter
from search.layout import DESCRIPTOR_FIELDS
from search.queries import (
    ALL_FIELDS,
    IDENTIFIERS,
    NAMES,
    DescriptorQuery,
    Match,
)

__all__ = ["descriptor_page", "hit_list"]

_MOST_PASSAGES = 3
_IN_THE_FORM = ("q", "match", "field", "thesaurus", "from", "to", "authority")


@public_page
def hit_list(request: HttpRequest) -> HttpResponse:
    context: dict[str, object] = {
        "thesauri": [(thesaurus.key, thesaurus.label) for thesaurus in public_thesauri()],
        "fields": _fields(),
        "matches": [("begins", gettext("Begins with"))],
        "kinds": [("true", gettext("Authority records only")), ("false", gettext("Other descriptors only"))],
        "hidden_inputs": hidden_inputs(request.GET, *_IN_THE_FORM, "before"),
        "same_word": changed(QueryDict(), **{name: request.GET.get(name, "") for name in ("q", "thesaurus")}),
    }
    try:
        query, window = parameters.descriptor_query(request.GET), parameters.window(request.GET, 30)
    except parameters.BadParameter as error:
        return render(request, "portal/descriptors.html", context | {"error": error}, status=400)
    # The alphabet has all names of a thesaurus. Under any other condition, only the matches are listed.
    if query == DescriptorQuery(query.text, match=Match.BEGINS, thesaurus_id=query.thesaurus_id):
        return render(request, "portal/descriptors.html", context | alphabet_context(request))
    hits, marker = find_descriptors(query, window), Highlighter(query.text, within_words=True)
    if not hits.count:
        fruitless.note_descriptors(query, request.GET)
    with_fields(hits.records)
    context |= {
        "hits": hits,
        "rows": [(row, _passages(row, query.field, marker)) for row in listed_descriptors(hits.records)],
        "marker": marker,
        "facets": [
            Choice(facet.label, changed(request.GET, thesaurus=facet.value), count=facet.count)
            for facet in hits.facets["thesaurus"]
        ],
        "pager": pager(hits, request.GET),
    }
    return render(request, "portal/descriptors.html", context)


def _fields() -> list[tuple[str, list[tuple[str, str]]]]:
    """By the areas of ISAAR(CPF)."""
    general = [
        ("", gettext("Names")),
        (ALL_FIELDS, gettext("All fields")),
        (IDENTIFIERS, _label(IDENTIFIERS)),
    ]
    by_area = defaultdict(list, {isaar.OWN_AREA: _own_fields()})
    for key, element in DESCRIPTOR_FIELDS.items():
        by_area[isaar.area_of(element)].append((key, _label(key)))
    areas = [(gettext(area), by_area[number]) for number, area in isaar.AREAS.items() if by_area[number]]
    return [("", general), *areas]


def _own_fields() -> list[tuple[str, str]]:
    """Each says whose it is. Thesauri that use one key share one entry."""
    labels: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    order = ("thesaurus__sort_number", "thesaurus_id", "sort_number", "id")
    for field in public_fields().select_related("thesaurus").order_by(*order):
        labels[field.element_key][field.label].append(field.thesaurus.label)
    return [
        (key, "; ".join(f"{label} ({', '.join(thesauri)})" for label, thesauri in named.items()))
        for key, named in labels.items()
    ]


def _label(field: str) -> str:
    return gettext("Identifiers") if field == IDENTIFIERS else gettext(DESCRIPTOR_FIELDS[field].label)


def _passages(row: ListedDescriptor, field: str, marker: Highlighter) -> list[tuple[str, str]]:
    """A passage for each word, if they were looked for beyond the names. The dates are shown anyway."""
    if field == NAMES or not marker.words:
        return []
    identifiers = row.descriptor.identifiers.values_list("value", flat=True) if field == IDENTIFIERS else ()
    texts = field_texts(row.descriptor, identifiers)
    own = {field.element_key: field.element for field in shown_fields(row.descriptor)}
    if field in own and own[field].type not in (FieldType.TEXT, FieldType.LONG_TEXT):
        # It may have been found by a range, or in another language.
        values = shown_description(row.descriptor).get(field, [])[:_MOST_PASSAGES]
        return [(own[field].label, marker.marked(worded(own[field], value.text))) for value in values]
    keys = [key for key in (in_all_fields(texts) if field == ALL_FIELDS else [field]) if key != "dates"]
    found: list[tuple[str, str]] = []
    seen = marker.words_in(row.descriptor.name) if field == ALL_FIELDS else set()
    for key, text in [(one, text) for one in keys for text in texts.get(one, [])]:
        while len(found) < _MOST_PASSAGES and (passage := marker.passage(text, without=seen)):
            found.append((own[key].label if key in own else _label(key), marker.marked(passage)))
            seen |= marker.words_in(passage)
    return found
