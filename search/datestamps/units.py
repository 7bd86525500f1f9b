"""A digest of all that a unit shows on its own, with what it inherits.

It mirrors `ingest.export.single.lone_units`, from bare rows: an import takes this for each unit.
"""

from collections import defaultdict
from collections.abc import Collection
from typing import Any, NamedTuple

from descriptors.models import Link
from descriptors.reading import creators_of_each
from descriptors.standard import CREATOR
from descriptors.visibility import public_links
from formats.dates import Span
from formats.digest import digest
from formats.isad import DESCRIPTION_ELEMENTS
from holdings import inheritance
from holdings.models import Unit
from holdings.tree import ancestors_of
from holdings.visibility import public_description, public_units, without_internal
from preservation.models import Pointer
from search.datestamps import groups
from search.datestamps.log import Shown

# With `published_at`, a unit moves that was hidden and shown again between two looks.
_AS_STORED = ("parent_id", "identifier", "title", "level", "level_name", "attributes", "published_at")
_OTHERS = ("id", "path", "reference_code", "description", "dates", "has_dates", "first_day", "last_day")
_NOT_SHOWN = {key for key, element in DESCRIPTION_ELEMENTS.items() if not element.shown}
_OF_A_LINK = (
    *("function__key", "given_function", "note", "attributes"),
    *("descriptor__name", "descriptor__kind", "descriptor__source_id"),
    *("heading__name", "heading__identifier", "heading__source"),
)


class _HandedDown(NamedTuple):
    """What a unit takes, where it says nothing itself."""

    reference_code: list[str]
    dates: list[Span]
    elements: dict[str, int]
    creators_from: int | None
    top_id: int | None
    fonds_id: int | None
    depth: int


def shown_of_units(ids: Collection[int]) -> dict[int, Shown]:
    """Of the public ones among them."""
    units: list[Any] = list(public_units().filter(id__in=ids).values_list(*_AS_STORED, *_OTHERS, named=True))
    contexts = _contexts({unit.path for unit in units})
    holder_ids = {context.creators_from for context in contexts.values() if context.creators_from}
    links, tied = (
        _links({*ids, *holder_ids}),
        _tied([u.id for u in units if "primary_locator" in u.description]),
    )
    creators = {id: digest([link for link in links[id] if link[0] == CREATOR]) for id in holder_ids}
    heirs = [unit.id for unit in units if contexts[unit.path].creators_from]
    of_creators = Link.objects.filter(unit_id__in=heirs).values_list("unit_id", "function__key")
    naming_creators = {id for id, function in of_creators if function == CREATOR}
    found = {}
    for unit in units:
        above, description = contexts[unit.path], public_description(unit.description)
        content = [
            unit[: len(_AS_STORED)],
            [unit.reference_code] if unit.reference_code else above.reference_code,
            inheritance.dates_of([unit]).values or above.dates,
            {key: values for key, values in description.items() if key not in _NOT_SHOWN},
            {key: values for key, values in above.elements.items() if not _states(description, key)},
            links.get(unit.id),
            None if unit.id in naming_creators else creators.get(above.creators_from or 0),
            tied.get(unit.id),
        ]
        fonds_id = above.fonds_id or (unit.id if unit.level == "fonds" else above.top_id or unit.id)
        found[unit.id] = Shown(
            digest(content), groups.of_fonds(fonds_id), fonds_id == unit.id, depth=above.depth
        )
    return found


def _states(description: dict[str, Any], key: str) -> bool:
    """So that the units below no longer get the element from above."""
    return key in description and any("xpointer" not in value.attributes for value in description[key])


def _contexts(paths: set[str]) -> dict[str, _HandedDown]:
    """The rules of inheritance are asked about an empty unit in each place."""
    blanks = [Unit(id=-number, path=path) for number, path in enumerate(paths, 1)]
    above = ancestors_of(blanks)
    lines = [[*above[blank.id], blank] for blank in blanks]
    return {
        line[-1].path: _HandedDown(
            inheritance.reference_code_of(line).values,
            inheritance.dates_of(line).values,
            {
                key: digest(sourced.values)
                for key, sourced in inheritance.description_of(line).items()
                if not DESCRIPTION_ELEMENTS[key].optional
            },
            creators.inherited_from.id if creators.inherited_from else None,
            line[0].id if len(line) > 1 else None,
            fonds.id if (fonds := inheritance.fonds_of(line)).level == "fonds" else None,
            len(line),
        )
        for line, creators in zip(lines, creators_of_each(lines), strict=True)
    }


def _links(unit_ids: set[int]) -> dict[int, list[tuple[Any, ...]]]:
    found = defaultdict(list)
    links = public_links().filter(unit_id__in=unit_ids).order_by("id")
    for unit_id, dates, *columns in links.values_list("unit_id", "dates", *_OF_A_LINK):
        found[unit_id].append((*columns, without_internal(dates)))
    return found


def _tied(unit_ids: list[int]) -> dict[int, list[int]]:
    """The locators that mean a stored object, and so show only its name."""
    found = defaultdict(list)
    pointers = Pointer.objects.filter(unit_id__in=unit_ids, object__isnull=False)
    for unit_id, reference in pointers.values_list("unit_id", "reference"):
        if reference.is_address:
            found[unit_id].append(reference.index)
    return {id: sorted(indexes) for id, indexes in found.items()}
