"""The fields of the indexes."""

from dataclasses import dataclass
from enum import Enum
from functools import cached_property

from formats import isaar, isad
from formats.digest import short_digest
from search import words
from search.grid import ZOOMS

_REVISION = 3
"""Raise it when documents or their analysis change in a way that the fields do not show."""

LONGEST_SORT_VALUE = 215
"""In characters. OpenSearch compares with no more than 1,000 bytes."""


class Type(Enum):
    TEXT = "text"
    """Tokens parted by blanks, with positions."""
    KEYWORD = "keyword"
    FACET = "facet"
    """Keywords that can be counted."""
    FACET_GROUP = "facet group"
    """A mapping from names to keywords. Each name can be counted, as the field "group.name"."""
    NUMBER = "number"
    SORT = "sort"
    """One text for each document, and no two alike."""


@dataclass(frozen=True)
class Layout:
    name: str
    fields: dict[str, Type]

    @cached_property
    def version(self) -> str:
        """An index of another version is rebuilt."""
        return short_digest((_REVISION, words.VERSION, self.fields))


def element_field(key: str) -> str:
    return f"element_{key}"


def step_name(depth: int) -> str:
    """Under which the units of one depth are counted, in the group "steps"."""
    return f"d{depth}"


def cell_field(zoom: int) -> str:
    """It has the cells of a unit's places, in the grid of that zoom."""
    return f"cell_{zoom}"


CHECKSUM = "checksum"
"""The field with a number made of all the other fields, by which a document is compared with its record."""

OWN_DATES = "own-dates"
"""The mark of a unit whose dates are not inherited."""
SUPERSEDED = "superseded"
"""The mark of a public unit that staff find in their own index."""
HIDDEN = "hidden"
"""The mark of a hidden unit, in the staff's index."""

UNIT_ELEMENTS = {key: element for key, element in isad.DESCRIPTION_ELEMENTS.items() if element.searched}
"""Those of the full text."""
UNIT_FIELDS = {key: element for key, element in isad.DESCRIPTION_ELEMENTS.items() if element.shown}
"""Those that can be searched one by one."""
DESCRIPTOR_ELEMENTS = {
    key: element for key, element in isaar.DESCRIPTION_ELEMENTS.items() if element.searched
}
DESCRIPTOR_FIELDS = {key: element for key, element in isaar.ELEMENTS.items() if element.shown}

_DATES = {
    "first_day": Type.NUMBER,
    "last_day": Type.NUMBER,
    "span_starts": Type.NUMBER,
    "span_cells": Type.KEYWORD,
}

UNITS = Layout(
    "units",
    {
        "title": Type.TEXT,
        "names": Type.TEXT,
        "text": Type.TEXT,
        **{element_field(key): Type.TEXT for key in UNIT_FIELDS},
        "above": Type.TEXT,
        "code_parts": Type.TEXT,
        "code": Type.KEYWORD,
        "former_code": Type.KEYWORD,
        "line": Type.KEYWORD,
        "steps": Type.FACET_GROUP,
        "marks": Type.KEYWORD,
        "closed_until": Type.NUMBER,
        "links": Type.KEYWORD,
        "broader_links": Type.KEYWORD,
        **_DATES,
        "level": Type.FACET,
        "level_name": Type.FACET,
        "fonds": Type.FACET,
        "form": Type.FACET,
        "digital": Type.FACET,
        "century": Type.FACET,
        "decade": Type.FACET,
        "thesaurus": Type.FACET,
        "function": Type.FACET,
        "linked": Type.FACET_GROUP,
        "branches": Type.FACET_GROUP,
        "places": Type.FACET,
        **{cell_field(zoom): Type.FACET for zoom in ZOOMS},
        "sort_reference": Type.SORT,
        "sort_title": Type.SORT,
        "sort_date": Type.SORT,
        "sort_newest": Type.SORT,
        CHECKSUM: Type.NUMBER,
    },
)

STAFF = Layout("staff", UNITS.fields)
"""Only the units of which staff see more than the public. Nothing but `search.staff` reads it."""

DESCRIPTORS = Layout(
    "descriptors",
    {
        "names": Type.TEXT,
        "whole_names": Type.KEYWORD,
        "name_spellings": Type.KEYWORD,
        "text": Type.TEXT,
        **{element_field(key): Type.TEXT for key in DESCRIPTOR_FIELDS},
        element_field("identifier"): Type.TEXT,
        "own": Type.KEYWORD,
        "identifiers": Type.KEYWORD,
        "marks": Type.KEYWORD,
        "broader": Type.KEYWORD,
        **_DATES,
        "thesaurus": Type.FACET,
        "east": Type.NUMBER,
        "north": Type.NUMBER,
        "sort_name": Type.SORT,
        "sort_use": Type.SORT,
        CHECKSUM: Type.NUMBER,
    },
)

LAYOUTS = (DESCRIPTORS, UNITS, STAFF)
