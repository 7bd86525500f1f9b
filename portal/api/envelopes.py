"""What stands around records in a reply, as the schema tells it. `replies` fills these in."""

from functools import cache
from typing import Any

from msgspec import Struct, defstruct

from portal.api import shapes


class Page(Struct):
    count: int
    next: str | None
    previous: str | None


@cache
def page_of(shape: Any) -> type[Struct]:
    return defstruct(f"{shape.__name__}Page", [("results", list[shape])], bases=(Page,))


class Facet(Struct):
    value: str
    count: int
    label: str = ""
    thesaurus: str = ""
    depth: int = 0
    added: int = 0


class UnitHits(Page):
    results: list[shapes.Unit]
    hints: list[shapes.Hint]
    facets: dict[str, list[Facet]] = {}


class DescriptorHits(Page):
    results: list[shapes.BriefDescriptor]
    facets: dict[str, list[Facet]] = {}


class Suggested(Struct):
    descriptors: list[shapes.SuggestedDescriptor]
    units: list[shapes.Unit]


class Error(Struct):
    detail: str
    parameter: str = ""
    errors: dict[str, list[str]] = {}
    url: str = ""
