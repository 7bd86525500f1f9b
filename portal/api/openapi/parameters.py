"""The parameters of addresses, as the schema tells them. `search.parameters` reads them."""

from collections.abc import Iterable
from typing import Any

from django.conf import settings
from drf_spectacular.utils import OpenApiParameter

from formats.isad import ELEMENTS, LEVELS
from search.grid import ZOOMS
from search.layout import UNIT_ELEMENTS
from search.parameters import LARGEST_PAGE
from search.queries import Access, Match, Sort
from search.suggestions import Only

_TEXT, _TRUTH = {"type": "string"}, {"type": "boolean"}


def _among(values: Iterable[object]) -> dict[str, Any]:
    return {"type": "string", "enum": list(map(str, values))}


def _number(least: int = 0, most: int = 10**15 - 1) -> dict[str, Any]:
    return {"type": "integer", "minimum": least, "maximum": most}


def _several(schema: dict[str, Any]) -> dict[str, Any]:
    return {"type": "array", "items": schema}


def _listed(*rows: tuple[str, dict[str, Any], str]) -> list[OpenApiParameter]:
    return [OpenApiParameter(name, schema, description=text) for name, schema, text in rows]


(LANGUAGE,) = _listed(("lang", _TEXT, f"Of labels and messages: {', '.join(dict(settings.LANGUAGES))}"))
PAGE = _listed(("page", _number(1), "From 1"), ("page_size", _number(1, LARGEST_PAGE), "Records on a page"))
_CURSOR = _listed(("after", _TEXT, "A cursor. Take it from `next`"))
_DAYS = _listed(("from", _TEXT, "A year or date"), ("to", _TEXT, "A year or date"))
_THESAURUS = _listed(("thesaurus", _TEXT, "A key"))
_BOX = "West, south, east and north in degrees, such as 7.3,46.9,7.5,47"

UNIT_CONDITIONS = [
    *_listed(
        ("q", _TEXT, "Words anywhere, in the query language, or a reference code"),
        ("title", _TEXT, "Words of the title"),
        ("reference", _TEXT, "A present or former reference code, or consecutive parts of one"),
        ("exact", _TRUTH, "No loose matching"),
    ),
    *_DAYS,
    *_listed(
        ("period", _several(_TEXT), "A century or decade, such as 1850-1859. All must match"),
        ("level", _several(_among(LEVELS)), "Any may match"),
        ("level_name", _several(_TEXT), "The archive's own levels. Any may match"),
        ("form", _several(_TEXT), f"{', '.join(ELEMENTS['form'].choices or ())}, or words of the element"),
        ("access", _several(_among(Access)), "As of today"),
        ("digital", _TRUTH, "Whether it has digital files"),
        ("within", _several(_number()), "A unit's id: it and all below it. Any may match"),
        ("fonds", _several(_number()), "As `within`, for a fonds"),
        ("descriptor", _several(_TEXT), "A linked descriptor's id, which may end in `:any`. All must match"),
        ("branch", _several(_number()), "As `descriptor`, and a narrower one will do"),
        ("box", _several(_TEXT), f"A linked place lies in it. {_BOX}"),
        ("name", _TEXT, "Words of one linked descriptor's name"),
        ("thesaurus", _several(_TEXT), "A key, of that same link. Any may match"),
        ("function", _several(_TEXT), "A key, of that same link. Any may match"),
        ("narrower", _TRUTH, "A link to a narrower descriptor will do"),
        ("descendants", _TRUTH, "A link of a unit above will do"),
        ("field1", _TEXT, "Of the field search's first row: `text`, `descriptor` or an element's key"),
        ("value1", _TEXT, "The words of that row. Further rows have further numbers"),
        ("operator1", _TEXT, "`all`, `any`, `phrase`, `begins` or `contains`"),
        ("join1", _TEXT, "`and`, `or` or `not`"),
        *[(key, _TEXT, f"Words of “{ELEMENTS[key].label}”") for key in UNIT_ELEMENTS if key != "form"],
    ),
]
UNIT_SEARCH = [*UNIT_CONDITIONS, *_listed(("sort", _among(Sort), "The order")), *PAGE, *_CURSOR]
PLAN = [
    *_listed(("unit", _number(), "The id of the unit above. Without it, the top")),
    *UNIT_CONDITIONS,
    *PAGE,
]
_VIEW = _listed(("view", _TEXT, f"Only the places in it. {_BOX}"))
PLACES = [*_VIEW, *UNIT_CONDITIONS, *PAGE]
CLUSTERS = [
    *_VIEW,
    *_listed(("zoom", _number(ZOOMS[0], ZOOMS[-1]), "Of the map, as its tiles count it")),
    *UNIT_CONDITIONS,
    *PAGE,
]

DESCRIPTOR_SEARCH = [
    *_listed(
        ("q", _TEXT, "Words or parts of words"),
        ("field", _TEXT, "`name` (the default), `all`, `identifier`, `dates` or an element's key"),
        ("match", _among(Match), "Where in a word"),
        ("broader", _number(), "An id: the descriptors directly below it"),
        ("top", _TRUTH, "Those with no broader descriptor in their thesaurus"),
        ("identifier", _TEXT, "The id in a source file, or an external one"),
        ("authority", _TRUTH, "Whether it is an ISAAR(CPF) authority record"),
    ),
    *_THESAURUS,
    *_DAYS,
    *PAGE,
    *_CURSOR,
]
TREE = [*_listed(("descriptor", _number(), "The id of the one above. Without it, the top")), *PAGE, *_CURSOR]
ALPHABET = [
    *_listed(("q", _TEXT, "Where to open it"), ("before", _TEXT, "A cursor. Take it from `previous`")),
    *_THESAURUS,
    PAGE[1],
    *_CURSOR,
]
SUGGESTIONS = [
    *_listed(
        ("q", _TEXT, "What has been typed"),
        ("only", _among(Only), "One of the two lists"),
        ("limit", _number(1), "For each list"),
    ),
    *_THESAURUS,
]

DESK_DESCRIPTORS = [
    *_listed(("q", _TEXT, "Any form of the name, or an identifier. The first letters of a word are enough")),
    *_THESAURUS,
    *PAGE,
]
DESK_UNITS = [*_listed(("q", _TEXT, "Words, or the beginning of a reference code")), *PAGE]
