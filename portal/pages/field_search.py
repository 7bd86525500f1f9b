"""The form for searching by field. It works without JavaScript, so a row is added by sending it."""

from dataclasses import dataclass
from typing import Any

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils.translation import gettext

from descriptors import visibility
from formats import isad
from portal.pages import refinement
from portal.pages.addressing import hidden_inputs
from portal.pages.errors import public_page
from search import parameters
from search.expressions import DESCRIPTOR
from search.field_names import SEARCHABLE
from search.field_rows import ANYWHERE, JOINS, OPERATORS, ROW_PARAMETERS, field_labels, row_numbers

_FORM_FIELDS = (
    *("q", "title", "reference", "from", "to", "name"),
    *("narrower", "descendants", "exact", "add"),
)
_LISTS = ("level", "thesaurus", "function")
"""The form has one of each. Where facets have chosen several, they hold as they are."""


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    given: dict[str, str]


@public_page
def field_search(request: HttpRequest) -> HttpResponse:
    try:
        parameters.unit_query(request.GET)  # Labels are looked up for values that have passed.
    except parameters.BadParameter as error:
        return form(request, error)
    return form(request, None)


def form(request: HttpRequest, error: parameters.BadParameter | None) -> HttpResponse:
    numbers = row_numbers(request.GET)
    lists = {name: request.GET.get(name, "") for name in _LISTS if len(request.GET.getlist(name)) < 2}
    in_form = [*_FORM_FIELDS, *lists, *[f"{name}{number}" for number in numbers for name in ROW_PARAMETERS]]
    kept = hidden_inputs(request.GET, *in_form, *([error.name] if error else []))
    labels = field_labels()
    context: dict[str, Any] = {
        "error": error,
        "lists": lists,
        "levels": [(key, gettext(label)) for key, label in isad.LEVELS.items()],
        "thesauri": [(thesaurus.key, thesaurus.label) for thesaurus in visibility.public_thesauri()],
        "functions": [(function.key, function.label) for function in visibility.public_functions()],
        "rows": _rows(request.GET, numbers),
        "fields": [("", [(key, labels[key]) for key in (ANYWHERE, DESCRIPTOR)])]
        + [
            (
                gettext(area),
                [(key, labels[key]) for key, e in SEARCHABLE.items() if isad.area_of(e) == number],
            )
            for number, area in isad.AREAS.items()
        ],
        "joins": JOINS.items(),
        "operators": OPERATORS.items(),
        "hidden_inputs": kept,
    }
    if not error:
        others = QueryDict(mutable=True)
        for name, value in kept:
            others.appendlist(name, value)
        context["conditions"] = list(refinement.conditions(others))
    return render(request, "portal/field_search.html", context, status=400 if error else 200)


def _rows(given: QueryDict, numbers: list[int]) -> list[Row]:
    """Those that were sent, and empty ones up to two, or one more if that was asked for."""
    rows = [{name: given.get(f"{name}{number}", "") for name in ROW_PARAMETERS} for number in numbers]
    suggested = [{"field": "content"}, {"field": DESCRIPTOR}]
    rows += [{"field": ANYWHERE}] if "add" in given else suggested[len(rows) :]
    return [Row(number, row) for number, row in enumerate(rows, 1)]
