"""The service's addresses."""

from collections.abc import Iterable
from importlib.metadata import version
from typing import Any

from csp.decorators import csp_replace
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse
from django.views.decorators.clickjacking import xframe_options_exempt

from descriptors import reading
from descriptors.own_fields import shown_description
from descriptors.visibility import public_descriptors, public_thesauri
from formats.text import word_key
from holdings.visibility import without_internal
from portal.addresses import origin, public_descriptor
from portal.pages.errors import public_page
from portal.presentation import presentation
from portal.reconcile.batch import reconciled
from portal.reconcile.entities import entities, successors, type_of
from portal.reconcile.extension import extended
from portal.reconcile.properties import PROPERTIES
from portal.reconcile.protocol import BATCH_SIZE, Refused, endpoint, plain, whole_number
from search.suggestions.names import descriptors_by_name
from search.unit_search import unit_counts

_SUGGESTED, _MOST_SUGGESTED = 10, 100
_PREVIEW = {"width": 430, "height": 190}


@endpoint
def service(request: HttpRequest) -> dict[str, Any]:
    given = request.POST if request.method == "POST" else request.GET
    if "queries" in given:
        return reconciled(given.get("queries", ""), origin(request) + reverse("descriptors"))
    if "extend" in given:
        return extended(given.get("extend", ""))
    if request.method == "POST":
        raise Refused("Send a form with the field queries or extend.")
    return _manifest(origin(request))


def _manifest(start: str) -> dict[str, Any]:
    space = start + reverse("descriptors")

    def at(route: str) -> dict[str, str]:
        return {"service_url": start, "service_path": reverse(route)}

    return {
        "versions": ["0.2"],
        "name": presentation().name,
        "serviceVersion": version("repertorium"),
        "identifierSpace": space,
        "schemaSpace": "http://www.w3.org/2004/02/skos/core#Concept",
        "defaultTypes": [type_of(thesaurus) for thesaurus in public_thesauri()],
        "batchSize": BATCH_SIZE,
        "view": {"url": space + "{{id}}/"},
        "preview": {"url": start + reverse("reconcile-preview", args=[0])[:-1] + "{{id}}", **_PREVIEW},
        "suggest": {
            "entity": at("reconcile-entities"),
            "type": at("reconcile-types"),
            "property": at("reconcile-properties"),
        },
        "extend": {"propose_properties": at("reconcile-proposals"), "property_settings": []},
    }


@endpoint
def suggest_entity(request: HttpRequest) -> dict[str, Any]:
    """OpenRefine also sends the type that the column was reconciled with."""
    skipped = _number(request, "cursor")
    thesaurus = public_thesauri().filter(key=plain(request.GET.get("type", ""))).first()
    prefix = plain(request.GET.get("prefix", ""))
    # Always as many, since the order of a shorter list is not the beginning of a longer one's.
    named = descriptors_by_name(prefix, thesaurus.id if thesaurus else None, _MOST_SUGGESTED)
    named.sort(key=lambda one: word_key(one.name) != word_key(prefix))
    id = whole_number(prefix) or 0
    numbered = public_descriptors().filter(id=successors([id]).get(id, id)).select_related("thesaurus")
    found = dict.fromkeys([*numbered, *(one.descriptor for one in named)])
    page = list(found)[skipped : skipped + _SUGGESTED]
    described = entities(page)
    return {"result": [described[one.id] | {"notable": [type_of(one.thesaurus)]} for one in page]}


@endpoint
def suggest_type(request: HttpRequest) -> dict[str, Any]:
    return _begun(request, [(type_of(one), one.labels) for one in public_thesauri()])


@endpoint
def suggest_property(request: HttpRequest) -> dict[str, Any]:
    return _begun(request, [(one.named, [one.label]) for one in PROPERTIES.values()])


@endpoint
def propose_properties(request: HttpRequest) -> dict[str, Any]:
    key, limit = plain(request.GET.get("type", "")), _number(request, "limit")
    thesaurus = public_thesauri().filter(key=key).first()
    fitting = [
        one.named for one in PROPERTIES.values() if not thesaurus or one.kind in (None, thesaurus.kind)
    ]
    return {"type": key, "properties": fitting[: limit or None]} | ({"limit": limit} if limit else {})


@public_page  # type: ignore[arg-type]
@xframe_options_exempt
@csp_replace({"frame-ancestors": ["*"]})  # type: ignore[arg-type]  # Typed for views without arguments.
def preview(request: HttpRequest, id: int) -> HttpResponse:
    """Any page may frame it: it has no form and no script, and is the same for staff and the public."""
    descriptor = public_descriptor(id)
    description = shown_description(descriptor)
    prose = (value.text for key in ("history", "definition") for value in description.get(key, []))
    context = {
        "descriptor": descriptor,
        "line": reading.line_above(descriptor),
        "dates": without_internal(descriptor.dates),
        "names": reading.other_names([id])[id],
        "prose": next(filter(None, prose), ""),
        "unit_count": unit_counts([id])[id],
    }
    return render(request, "portal/reconcile_preview.html", context)


def _begun(request: HttpRequest, entries: Iterable[tuple[dict[str, str], list[str]]]) -> dict[str, Any]:
    """Those of which a word in the id, the name or another label begins as the prefix."""
    prefix = f" {word_key(plain(request.GET.get('prefix', '')))}"
    found = [
        entry
        for entry, labels in entries
        if any(prefix in f" {word_key(text)}" for text in (*entry.values(), *labels))
    ]
    return {"result": found[_number(request, "cursor") :]}


def _number(request: HttpRequest, name: str) -> int:
    if (number := whole_number(request.GET.get(name) or "0")) is None:
        raise Refused(f"{name}: give a whole number.")
    return number
