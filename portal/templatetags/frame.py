"""What the frame of every page says about the archive, and to crawlers."""

import json

from django import template
from django.template import Context
from django.utils.html import format_html
from django.utils.safestring import mark_safe

from portal.addresses import origin
from portal.details import DescriptorDetails, UnitDetails
from portal.finding import schema_org
from portal.presentation import Presentation, presentation

register = template.Library()
register.simple_tag(presentation)

_IN_A_SCRIPT = str.maketrans({sign: f"\\u{ord(sign):04x}" for sign in "<>&"})


@register.simple_tag(takes_context=True)
def for_crawlers(context: Context, archive: Presentation) -> str:
    """A record has one address, whatever parameters led to it. Searches are kept out of the index."""
    request, details = context["request"], context.get("details")
    start, thing = origin(request), None
    if isinstance(details, UnitDetails):
        thing = schema_org.of_unit(details, archive, start)
    elif isinstance(details, DescriptorDetails):
        thing = schema_org.of_descriptor(details, start)
    elif request.path == "/":
        thing = schema_org.website(archive, start)
    elif "cause" in context or set(request.GET) - {"lang"}:
        return format_html('<meta name="robots" content="{}">', "noindex")
    canonical = format_html('<link rel="canonical" href="{}">', start + request.path)
    if not thing:
        return canonical
    text = json.dumps({"@context": "https://schema.org"} | thing, ensure_ascii=False).translate(_IN_A_SCRIPT)
    return format_html('{}\n<script type="application/ld+json">{}</script>', canonical, mark_safe(text))
