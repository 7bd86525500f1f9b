"""What to offer while someone types: descriptors and reference codes."""

from dataclasses import dataclass
from enum import StrEnum

from django.utils.datastructures import MultiValueDict
from django.utils.translation import gettext as _

from descriptors.visibility import public_thesauri
from holdings.models import Unit
from search.given import BadParameter, Given, choice
from search.suggestions.codes import units_by_code
from search.suggestions.names import NamedDescriptor, descriptors_by_name

_LARGEST_LIMIT = 20


class Only(StrEnum):
    DESCRIPTORS = "descriptors"
    UNITS = "units"


@dataclass(frozen=True, slots=True)
class SuggestionQuery:
    text: str
    only: Only | None = None
    thesaurus_id: int | None = None
    limit: int = 8
    """Of descriptors, and again of units."""


@dataclass(frozen=True, slots=True)
class Suggestions:
    descriptors: list[NamedDescriptor]
    units: list[Unit]


def suggestion_query(parameters: MultiValueDict) -> SuggestionQuery:
    given = Given(parameters)
    limit, only = given.number("limit"), given.text("only")
    if limit is not None and not 1 <= limit <= _LARGEST_LIMIT:
        raise BadParameter("limit", _("It must be from 1 to %(most)d.") % {"most": _LARGEST_LIMIT})
    return SuggestionQuery(
        given.text("q"),
        Only(choice("only", only, Only)) if only else None,
        given.entry("thesaurus", public_thesauri()),
        limit or 8,
    )


def suggest(query: SuggestionQuery) -> Suggestions:
    return Suggestions(
        [] if query.only is Only.UNITS else descriptors_by_name(query.text, query.thesaurus_id, query.limit),
        [] if query.only is Only.DESCRIPTORS else units_by_code(query.text, query.limit),
    )
