"""What the columns of each kind of table are called. An export names them by their field.

The names after each "|" are vaguer: they count only where no other column has the field.
"""

import re
from dataclasses import dataclass
from functools import cached_property

from formats.isaar import OWN_KEY, OWN_PREFIX
from formats.tables.names import descriptors, links, units
from formats.valuelists import spelling

EXACT = "repertorium"
"""The column in which an export holds what the others cannot."""
EXACT_WITH_HIDDEN = "repertorium_with_hidden"
"""Its name in an export that has hidden data too."""

_OWN_FIELD = re.compile(OWN_PREFIX + OWN_KEY)


@dataclass(frozen=True)
class Layout:
    name: str
    names: dict[str, str]
    repeatable: frozenset[str]
    """The fields that several columns may fill."""
    needs: list[set[str]]
    """It has a field of each set."""
    has_own_fields: bool = False

    def own_field(self, name: str) -> str:
        """The field of a column such as "own_altitude", whether or not a thesaurus has it."""
        return name.lower() if self.has_own_fields and _OWN_FIELD.fullmatch(name.lower()) else ""

    @cached_property
    def fields(self) -> dict[str, tuple[str, int]]:
        """By the `spelling` of a name: its field, and how vague it is."""
        found: dict[str, tuple[str, int]] = {}
        for field, names in self.names.items():
            for vague, group in enumerate(names.split("|")):
                found |= {spelling(name): (field, vague) for name in group.split(",") if name.strip()}
        return found | {spelling(field): (field, 0) for field in self.names}


UNITS = Layout(
    "units",
    units.OWN | units.ELEMENTS | links.NAMING | {EXACT: EXACT_WITH_HIDDEN},
    frozenset({*units.ELEMENTS, *links.NAMING}),
    [{"title", "reference_code"}],
)
DESCRIPTORS = Layout(
    "descriptors",
    descriptors.OWN | descriptors.LISTS | descriptors.ELEMENTS | {EXACT: EXACT_WITH_HIDDEN},
    frozenset({*descriptors.LISTS, *descriptors.ELEMENTS}),
    [{"name", *descriptors.PARALLEL_NAMES}],
    has_own_fields=True,
)
LINKS = Layout(
    "links",
    links.NAMING | links.OWN | {EXACT: EXACT_WITH_HIDDEN},
    frozenset({*links.NAMING, "note"}),
    [{"reference_code", "unit_id"}, {"descriptor", "descriptor_id", *links.NAMING}],
)
LAYOUTS = {layout.name: layout for layout in (UNITS, DESCRIPTORS, LINKS)}
