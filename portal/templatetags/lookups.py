"""Which look-ups a descriptor's form can offer."""

from typing import Any

from django import template
from django.conf import settings

from portal.desk.lookups.forms import KINDS

register = template.Library()


@register.simple_tag
def lookup_services() -> dict[str, Any]:
    return {"gnd": bool(settings.LOBID_URL), "swisstopo": bool(settings.SWISSTOPO_URL), "kinds": KINDS}
