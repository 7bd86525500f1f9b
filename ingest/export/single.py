"""One public record as a file of its own, for downloads, harvesters and search replies.

Anyone can fetch these. So they hold only what the record's page shows, and not what an import merely kept:
no archivist has seen that on a page and judged it fit to publish.
"""

from collections.abc import Callable, Collection, Iterable, Sequence
from datetime import date
from io import BytesIO
from typing import BinaryIO

from django.db.models import Q, prefetch_related_objects
from msgspec.structs import replace

from descriptors.namesakes import distinguished
from descriptors.reading import creators_of_each
from descriptors.standard import CREATOR
from formats import eac, ead, xisadg
from formats.isad import DESCRIPTION_ELEMENTS
from formats.records import Description, UnitRecord
from formats.tables import concordance
from formats.xmlfile import Node, parse
from holdings import inheritance, tree
from holdings.models import Unit
from holdings.visibility import public_units
from ingest.export.authorities import EacWriter, as_eac, authority_records, record_id
from ingest.export.terms import term_records
from ingest.export.units import link_records, naming_archive, unit_record


def lone_units(ids: Collection[int]) -> dict[int, UnitRecord]:
    """The public units among these, by id, in a fixed number of queries.

    A unit without its ancestors must say itself what it inherits: reference code, dates, creators and
    conditions. What was only written about a higher unit, such as its history, stays there.
    """
    units = list(public_units().filter(id__in=ids).order_by("id"))
    prefetch_related_objects([unit for unit in units if "primary_locator" in unit.description], "pointers")
    above = tree.ancestors_of(units)
    lines = [[*above[unit.id], unit] for unit in units]
    holders = [creators.inherited_from for creators in creators_of_each(lines)]
    linked = {unit.id for unit in [*units, *holders] if unit}
    links = link_records(list(linked), include_hidden=False, all_links=True)
    records = {}
    for unit, line, holder in zip(units, lines, holders, strict=True):
        creators = [link for link in links[holder.id] if link.function == CREATOR] if holder else []
        records[unit.id] = unit_record(unit, creators + links[unit.id], include_hidden=False)
        _as_on_its_page(records[unit.id], line)
    return records


def _as_on_its_page(record: UnitRecord, line: Sequence[Unit]) -> None:
    record.reference_code = "".join(inheritance.reference_code_of(line).values)
    record.dates = inheritance.dates_of(line).values
    description = handed_down(line[:-1]) | record.description
    shown = [key for key, element in DESCRIPTION_ELEMENTS.items() if element.shown and key in description]
    record.description, record.kept = {key: description[key] for key in shown}, []


def handed_down(ancestors: Sequence[Unit]) -> Description:
    """What holds for a unit below these, unless it says otherwise."""
    inherited = inheritance.description_of([*ancestors, Unit(id=0)])
    return {
        key: sourced.values for key, sourced in inherited.items() if not DESCRIPTION_ELEMENTS[key].optional
    }


def units_as_xisadg(ids: Collection[int]) -> dict[int, bytes]:
    """An xIsadg 3.0 file for each public unit among these."""
    return {id: _written(xisadg.write, record) for id, record in lone_units(ids).items()}


def units_as_ead(ids: Collection[int]) -> dict[int, bytes]:
    """An EAD 2002 file for each public unit among these."""
    return {id: _written(ead.write, naming_archive(record)) for id, record in lone_units(ids).items()}


def descriptors_as_eac(
    ids: Collection[int], day: date | None = None, write: EacWriter = eac.write
) -> dict[int, bytes]:
    """An EAC-CPF file, stamped with that day or today, for each public authority record among these.

    Places, subjects, activities and stand-ins that nobody has controlled have none.
    """
    records = authority_records(False, Q(id__in=ids))
    return {each.id: as_eac(each, replace(record, kept=[]), write, day) for each, record in records}


def descriptors_as_concordance(ids: Collection[int]) -> dict[int, bytes]:
    """For each public record among these, a CSV file with its rows of the concordance."""
    records, files = dict(term_records(Q(id__in=ids), False, record_id)), {}
    for (each, record), place in zip(records.items(), distinguished(list(records), public=True), strict=True):
        out = BytesIO()
        concordance.write(
            out, [concordance.Entry(each.thesaurus.key, record_id(each), place.id_name, record)]
        )
        files[each.id] = out.getvalue()
    return files


def as_element(file: bytes) -> Node:
    """The root of one of these files, to put into a reply."""
    return parse(BytesIO(file))


def _written(write: Callable[[BinaryIO, Iterable[tuple[int, UnitRecord]]], None], unit: UnitRecord) -> bytes:
    out = BytesIO()
    write(out, [(0, unit)])
    return out.getvalue()
