"""What other pages need in order to offer collecting, ordering and downloading."""

from typing import Any

from django import template
from django.http import HttpRequest, QueryDict

from holdings.models import Unit
from portal.pages.addressing import hidden_inputs
from portal.taking import hits, wording
from portal.taking.ordering import form_address
from portal.taking.visitors import visitor_of
from readingroom.offers import offers

register = template.Library()
register.simple_tag(visitor_of)

_PARTS_OFFERED = 40


@register.simple_tag
def place_in_workbook(request: HttpRequest, unit: Unit) -> str:
    has_note = visitor_of(request).collected.get(unit.id)
    return {None: "", False: "collected", True: "noted"}[has_note]


@register.simple_tag
def ways_to_order(unit: Unit) -> dict[str, Any]:
    (offer,) = offers([unit])
    return {"offer": offer, "links": [(wording.action(k), form_address(k, [offer])) for k in offer.kinds]}


@register.simple_tag
def hits_download(same_query: str, count: int) -> dict[str, Any]:
    parts = hits.parts(count)
    return {
        "inputs": hidden_inputs(QueryDict(same_query.removeprefix("?")), "part", "page_size"),
        "parts": parts[:_PARTS_OFFERED] if len(parts) > 1 else [],
        "has_more_parts": len(parts) > _PARTS_OFFERED,
        "most": hits.HITS_IN_A_PART,
    }
