"""Queries from the parameters of an address. Pages, API and command line share them."""

import re

from django.utils.datastructures import MultiValueDict
from django.utils.translation import gettext as _

from descriptors.own_fields import public_fields
from descriptors.visibility import public_functions, public_thesauri
from formats.isad import ELEMENTS, LEVELS
from search.field_rows import row_numbers, rows_of
from search.given import BadParameter, Given, choice, cleaned, whole_number
from search.grid import Box, point_at
from search.layout import DESCRIPTOR_FIELDS, UNIT_ELEMENTS
from search.queries import (
    ALL_FIELDS,
    ANY_LINK,
    IDENTIFIERS,
    NAMES,
    Access,
    DescriptorQuery,
    LinkQuery,
    Match,
    Sort,
    UnitQuery,
    Window,
    one_or_several,
)

__all__ = [
    "ANY_LINK",
    "BadParameter",
    "box_of",
    "cleaned",
    "descriptor_query",
    "id_of",
    "unit_query",
    "window",
]

LARGEST_PAGE = 100
FIND = "find_"
"""Leads the parameter with the words that are looked for in a facet."""

_PERIOD = re.compile(r"([0-9]{1,4})-([0-9]{1,4})")
_DEGREES = re.compile(r" ?[-+]?([0-9]{1,9}(\.[0-9]*)?|\.[0-9]+)([eE]-[0-9]{1,3})? ?")


def worded_parameters(parameters: MultiValueDict) -> list[str]:
    """Those whose value is words to search."""
    return ["q", "title", "name", *UNIT_ELEMENTS, *[f"value{n}" for n in row_numbers(parameters)]]


def unit_query(parameters: MultiValueDict) -> UnitQuery:
    given = Given(parameters)
    first_day, last_day = given.days()
    descriptors = given.values("descriptor")
    given.limit_words("reference", *worded_parameters(parameters))
    containing = [f"value{n}" for n in row_numbers(parameters) if given.text(f"operator{n}") == "contains"]
    given.limit_wildcards(worded_parameters(parameters), containing)
    # `form` takes the classes of its facet, and any other words as an element does.
    classes = tuple(value for value in given.values("form") if value in (ELEMENTS["form"].choices or ()))
    elements = {key: given.text(key) for key in UNIT_ELEMENTS}
    elements["form"] = " ".join(value for value in given.values("form") if value not in classes)
    return UnitQuery(
        text=given.text("q"),
        title=given.text("title"),
        reference=given.text("reference"),
        elements={key: text for key, text in elements.items() if text},
        rows=rows_of(given, row_numbers(parameters)),
        exact=bool(given.truth("exact")),
        first_day=first_day,
        last_day=last_day,
        levels=given.choices("level", LEVELS),
        level_name=one_or_several(given.values("level_name")) or "",
        forms=classes,
        access=tuple(map(Access, given.choices("access", Access))),
        digital=given.truth("digital"),
        periods=tuple(map(_period, given.values("period"))),
        fonds=one_or_several(given.numbers("fonds")),
        within=one_or_several(given.numbers("within")),
        link=LinkQuery(
            descriptors=tuple(whole_number("descriptor", v) for v in descriptors if not v.endswith(ANY_LINK)),
            name=given.text("name"),
            thesaurus_id=one_or_several(given.entries("thesaurus", public_thesauri())),
            function_id=one_or_several(given.entries("function", public_functions())),
            narrower=bool(given.truth("narrower")),
            descendants=bool(given.truth("descendants")),
        ),
        also_linked=tuple(
            whole_number("descriptor", value.removesuffix(ANY_LINK))
            for value in descriptors
            if value.endswith(ANY_LINK)
        ),
        branches=given.numbers("branch"),
        boxes=tuple(box_of("box", value) for value in given.values("box")),
        sort=Sort(choice("sort", given.text("sort") or Sort.RELEVANCE, Sort)),
        facet_words={
            name.removeprefix(FIND): given.text(name) for name in given.names() if name.startswith(FIND)
        },
    )


def descriptor_query(parameters: MultiValueDict) -> DescriptorQuery:
    given = Given(parameters)
    first_day, last_day = given.days()
    return DescriptorQuery(
        text=given.text("q"),
        field=_descriptor_field(given.text("field") or NAMES),
        match=Match(choice("match", given.text("match") or Match.CONTAINS, Match)),
        thesaurus_id=given.entry("thesaurus", public_thesauri()),
        first_day=first_day,
        last_day=last_day,
        broader=given.number("broader"),
        identifier=given.text("identifier"),
        top=bool(given.truth("top")),
        authority=given.truth("authority"),
    )


def window(parameters: MultiValueDict, size: int = 20) -> Window:
    given = Given(parameters)
    number, asked_size = given.number("page"), given.number("page_size")
    if number == 0:
        raise BadParameter("page", _("Pages count from 1."))
    if asked_size is not None and not 1 <= asked_size <= LARGEST_PAGE:
        raise BadParameter("page_size", _("It must be from 1 to %(most)d.") % {"most": LARGEST_PAGE})
    return Window(number or 1, asked_size or size, given.cursor())


def id_of(parameters: MultiValueDict, name: str) -> int | None:
    return Given(parameters).number(name)


def box_of(name: str, text: str) -> Box:
    edges = text.split(",")
    if len(edges) != 4 or not all(map(_DEGREES.fullmatch, edges)):
        cause = _("“%(value)s” is not west, south, east and north in degrees, such as 7.3,46.9,7.5,47.")
        raise BadParameter(name, cause % {"value": text})
    west, south, east, north = map(float, edges)
    first, last = point_at(west, south), point_at(east, north)
    if not (first and last):
        raise BadParameter(name, _("Longitudes go from -180 to 180, and latitudes from -90 to 90 (WGS 84)."))
    if west > east or south > north:
        raise BadParameter(name, _("West must come before east, and south before north."))
    return Box(*first, *last)


def _descriptor_field(key: str) -> str:
    standard = [NAMES, ALL_FIELDS, IDENTIFIERS, *DESCRIPTOR_FIELDS]
    if key in standard:
        return key
    return choice("field", key, [*standard, *sorted({field.element_key for field in public_fields()})])


def _period(text: str) -> tuple[int, int]:
    match = _PERIOD.fullmatch(text)
    first, last = (int(match[1]), int(match[2])) if match else (0, 0)
    if last - first + 1 not in (10, 100) or first % (last - first + 1):
        cause = _("“%(value)s” is not a century or decade such as 1800-1899 or 1850-1859.") % {"value": text}
        raise BadParameter("period", cause)
    return first, last
