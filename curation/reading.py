"""Descriptors, units and links from the database, as the plain values of `curation.naming`."""

from array import array
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from datetime import date

from curation.naming.values import Described, Links, Term, Years
from descriptors.models import Descriptor, Link, Name
from formats.dates import OPEN_END, OPEN_START, Span, envelope
from formats.records import Description, Kind
from holdings.bulk import batches
from holdings.models import Unit
from holdings.visibility import public_description
from search.documents.fields import texts_of

_SIBLINGS_EACH_WAY = 5
_UNITS_AT_ONCE = 500


def linkable_terms() -> Iterator[Term]:
    linkable = Descriptor.objects.filter(linkable=True).order_by("id")
    for ids in batches(list(linkable.values_list("id", flat=True))):
        names = defaultdict(list)
        for id, text in Name.objects.filter(descriptor_id__in=ids).values_list("descriptor_id", "text"):
            names[id].append(text)
        rows = linkable.filter(id__in=ids).values_list("id", "kind", "thesaurus__key", "dates")
        for id, kind, thesaurus, dates in rows:
            yield Term(id, Kind(kind), thesaurus, tuple(names[id]), *_existence(dates))


def _existence(dates: list[Span]) -> tuple[int | None, int | None]:
    first, last = envelope(span.days for span in dates) or (OPEN_START, OPEN_END)
    return None if first == OPEN_START else _year(first), None if last == OPEN_END else _year(last)


class Holdings:
    """All units, siblings side by side. Only their ids stay in memory."""

    def __init__(self) -> None:
        self._ids, self._parents = array("q"), array("q")
        in_order = Unit.objects.order_by("parent_id", "position", "reference_key", "id")
        for id, parent_id in in_order.values_list("id", "parent_id").iterator(5000):
            self._ids.append(id)
            self._parents.append(parent_id or 0)

    def __len__(self) -> int:
        return len(self._ids)

    def __iter__(self) -> Iterator[list[Described]]:
        for places in batches(range(len(self)), _UNITS_AT_ONCE):
            yield self._described({self._ids[place]: place for place in places})

    def _described(self, places: dict[int, int]) -> list[Described]:
        units = Unit.objects.filter(id__in=list(places)).order_by("id")
        rows = list(units.values_list("id", "title", "description", "path"))
        above = {id: [int(part) for part in path.split("/")[:-1]] for id, *_, path in rows}
        years = _years_of(set(places).union(*above.values()))
        return [
            Described(
                id,
                title,
                content_of(description),
                next((years[at] for at in [id, *reversed(above[id])] if at in years), None),
                (*above[id], *self._siblings(places[id])),
            )
            for id, title, description, _ in rows
        ]

    def _siblings(self, place: int) -> list[int]:
        """Top units have nothing to do with one another."""
        parent = self._parents[place]
        near = range(max(place - _SIBLINGS_EACH_WAY, 0), min(place + _SIBLINGS_EACH_WAY + 1, len(self)))
        return [self._ids[at] for at in near if at != place and parent and self._parents[at] == parent]


def content_of(description: Description) -> tuple[str, ...]:
    """Without what is marked internal, which a public link would give away."""
    return tuple(texts_of(public_description({"content": description.get("content", [])}).get("content", [])))


def links_around(units: Iterable[Described]) -> Links:
    """Those of the units, and of their neighbours."""
    return links_of({id for unit in units for id in (unit.id, *unit.neighbours)})


def links_of(unit_ids: Collection[int]) -> Links:
    linked = defaultdict(set)
    for batch in batches(unit_ids):
        for unit_id, id in Link.objects.filter(unit_id__in=batch).values_list("unit_id", "descriptor_id"):
            linked[unit_id].add(id)
    return {unit_id: frozenset(ids) for unit_id, ids in linked.items()}


def _years_of(unit_ids: Collection[int]) -> dict[int, Years]:
    return {
        id: (_year(first), _year(last))
        for batch in batches(unit_ids)
        for id, first, last in Unit.objects.filter(id__in=batch).values_list("id", "first_day", "last_day")
        if first and last
    }


def _year(day: int) -> int:
    return date.fromordinal(min(max(day, OPEN_START), OPEN_END)).year
