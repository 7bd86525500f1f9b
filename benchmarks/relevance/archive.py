"""Read the imported archive from the database, and ask the product. Django must be set up first."""

from collections import defaultdict
from datetime import date
from itertools import count

from django.utils.datastructures import MultiValueDict

from benchmarks.relevance.records import Record
from benchmarks.relevance.variants import Linked
from descriptors.models import Name
from descriptors.visibility import public_descriptors, public_links
from formats.dates import Days
from formats.isad import DESCRIPTION_ELEMENTS
from holdings.inheritance import dates_of
from holdings.models import Unit
from holdings.visibility import public_description, public_units
from search.documents.fields import texts_of
from search.parameters import unit_query
from search.queries import Window
from search.unit_search import find_units

_PAGE = 1000


def ask(text: str) -> list[int]:
    """All hits, the best first."""
    query, ids = unit_query(MultiValueDict({"q": [text]})), []
    for number in count(1):
        hits = find_units(query, Window(number, _PAGE), with_facets=False)
        ids += [unit.id for unit in hits.records]
        if not hits.has_next:
            break
    return ids


def records() -> list[Record]:
    forms, names, notes = _name_forms(), defaultdict[int, set[str]](set), defaultdict(set)
    for unit_id, descriptor_id, given_name, note in public_links().values_list(
        "unit_id", "descriptor_id", "heading__name", "note"
    ):
        names[unit_id] |= forms[descriptor_id] | {given_name or ""}
        notes[unit_id].add(note)
    units = public_units().order_by("id").in_bulk()
    return [
        Record(
            id,
            unit.title,
            text="\n".join([*_texts(unit), *sorted(notes[id])]),
            names="\n".join(sorted(names[id])),
            above="\n".join(units[above].title for above in unit.ancestor_ids),
            years=tuple(_years(*days) for days in _days([*[units[i] for i in unit.ancestor_ids], unit])),
            code=unit.reference_code,
        )
        for id, unit in units.items()
    ]


def linked_descriptors() -> list[Linked]:
    forms, units = _name_forms(), defaultdict(set)
    for descriptor_id, unit_id in public_links().values_list("descriptor_id", "unit_id"):
        units[descriptor_id].add(unit_id)
    return [
        Linked(path, name, forms[id], units[id])
        for id, path, name in public_descriptors().values_list("id", "source_path", "name")
        if id in units
    ]


def _name_forms() -> dict[int, set[str]]:
    forms = defaultdict(set)
    for descriptor_id, text in Name.objects.values_list("descriptor_id", "text"):
        forms[descriptor_id].add(text)
    return forms


def _texts(unit: Unit) -> list[str]:
    texts = [unit.reference_code, *[text for span in unit.dates for text in (span.text, span.note)]]
    for key, values in public_description(unit.description).items():
        if DESCRIPTION_ELEMENTS[key].searched:
            texts += texts_of(values)
    return texts


def _days(line: list[Unit]) -> list[Days]:
    return [days for span in dates_of(line).values if (days := span.days)]


def _years(first_day: int, last_day: int) -> range:
    first, last = (date.fromordinal(min(max(day, 1), date.max.toordinal())) for day in (first_day, last_day))
    return range(first.year, last.year + 1)
