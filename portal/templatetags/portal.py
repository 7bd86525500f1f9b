"""Filters and tags that every template has."""

from collections.abc import Iterable

from django import template
from django.utils.formats import number_format
from django.utils.translation import get_language

from formats.dates import Span
from formats.languages import language_name
from holdings.models import Unit
from portal.pages import rows
from portal.presentation import presentation
from search.highlight import Highlighter, shortened

register = template.Library()
register.filter(rows.web_address)


@register.simple_tag
def archive_name() -> str:
    return presentation().name


@register.filter
def marked(text: object, marker: Highlighter) -> str:
    return marker.marked(str(text))


@register.filter
def dates(spans: Iterable[Span]) -> str:
    return "; ".join(dict.fromkeys(span.label for span in spans if not span.internal))


@register.filter
def brief(unit: Unit) -> str:
    """Code and title, each cut on its own: a list of codes must not crowd out the title."""
    return f"{shortened(unit.reference_code, 30)} {shortened(unit.title, 70)}".strip() or str(unit)


@register.filter
def grouped(number: int) -> str:
    if (get_language() or "")[:2] in ("de", "it"):  # As it is done in Switzerland.
        return f"{number:,}".replace(",", "’")
    return number_format(number, force_grouping=True)


@register.filter
def language(tag: str) -> str:
    return language_name(tag, get_language() or "")
