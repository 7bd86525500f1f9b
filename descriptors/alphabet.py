"""Where each form of a name stands in the alphabetical index.

A name holds its place and its thesaurus itself, so that a page is one run along a database index,
however many names there are and however few of them are public or in that thesaurus.
"""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from django.db.models import QuerySet

from descriptors.models import Name
from formats.dates import OPEN_END, Span
from formats.text import composed, natural_key
from holdings.bulk import batches, update_rows
from holdings.visibility import without_internal

# A place must fit into a database index, and into the address of the next page.
_LONGEST_KEY, _LONGEST_TIE_BREAK = 400, 100
_END = " !"
"""Sorts before any further word or letter."""
_COLUMNS = (
    *("id", "text", "place", "listed_in", "descriptor_id"),
    *("descriptor__name", "descriptor__dates", "descriptor__public", "descriptor__thesaurus_id"),
)


def name_order(text: str) -> str:
    """The place of a name begins with this, and so does that of each name that begins with the text."""
    return composed(natural_key(text))[:_LONGEST_KEY].rstrip()


def places(id: int, preferred: str, dates: list[Span], others: Iterable[str]) -> dict[str, str]:
    """By name form. No two in an archive are alike, and a form that would stand beside its twin has none.

    Namesakes go by their dates. Variants follow them, in the order of the names that they lead to.
    """
    own = name_order(preferred)
    born = min((days[0] for span in without_internal(dates) if (days := span.days)), default=OPEN_END)
    found = {own: (preferred, f"0{born:07}")}
    for text in others:
        found.setdefault(name_order(text), (text, f"1{own[:_LONGEST_TIE_BREAK].rstrip()}"))
    return {text: f"{key}{_END}{tie}{_END}{id:012}".lstrip() for key, (text, tie) in found.items()}


def refresh(descriptor_ids: Iterable[int]) -> None:
    """After these descriptors or their names changed, or they became public or hidden."""
    for batch in batches(descriptor_ids):
        update_rows(Name, moved(Name.objects.filter(descriptor_id__in=batch)))


def moved(names: QuerySet[Name]) -> list[dict[str, Any]]:
    """The new columns of those that are out of place. `names` are all the names of some descriptors."""
    of_descriptor: dict[int, list[Any]] = defaultdict(list)
    for row in names.order_by("id").values_list(*_COLUMNS, named=True):
        of_descriptor[row.descriptor_id].append(row)
    changes = []
    for id, rows in of_descriptor.items():
        one = rows[0]
        free = places(id, one.descriptor__name, one.descriptor__dates, [row.text for row in rows])
        for row in rows:
            place = free.pop(row.text, None) if one.descriptor__public else None
            listed_in = one.descriptor__thesaurus_id if place else None
            if (row.place, row.listed_in) != (place, listed_in):
                changes.append({"id": row.id, "place": place, "listed_in": listed_in})
    return changes
