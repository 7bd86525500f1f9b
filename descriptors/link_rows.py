"""Tie the rows of tables of links to units, whichever of the two arrives first.

A row that waits has no heading, and so makes no stand-in: its unit may turn out to be hidden.
"""

from collections.abc import Iterable, Sequence
from typing import Any

import msgspec
from django.db.models import Q, QuerySet

from descriptors import lives
from descriptors.headings import Resolver
from descriptors.models import Link, LinkRow
from descriptors.overruled import mark_of
from descriptors.resources import Target, highest, targets_by
from descriptors.vocabulary import Vocabulary
from formats.records import LinkRecord
from holdings import outbox
from holdings.bulk import batches, delete_rows, insert_rows
from holdings.models import Unit

decode_record = msgspec.json.Decoder(LinkRecord).decode


def rows_of_units(unit_ids: Iterable[int]) -> set[int]:
    """Those that are tied to these units, or could mean one of them."""
    found: set[int] = set()
    for batch in batches(unit_ids if LinkRow.objects.exists() else []):
        units = Unit.objects.filter(id__in=batch)
        for fits in (
            Q(reference_key__in=units.exclude(reference_key="").values("reference_key")),
            Q(unit_identifier__in=units.exclude(identifier="").values("identifier")),
            Q(link__unit_id__in=batch),
        ):
            found.update(LinkRow.objects.filter(fits).values_list("id", flat=True))
    return found


def fitting_units(rows: Sequence[LinkRow]) -> list[list[Target]]:
    """For each row, the units that its words fit best."""
    by_identifier = targets_by("identifier", {row.unit_identifier for row in rows} - {""})
    by_code = targets_by("reference_key", {row.reference_key for row in rows} - {""})
    return [_fitting(row, by_identifier[row.unit_identifier], by_code[row.reference_key]) for row in rows]


def _fitting(row: LinkRow, with_identifier: list[Target], with_code: list[Target]) -> list[Target]:
    # Ids repeat from one system to the next, so the code must agree too.
    units = [unit for unit in with_identifier if row.reference_key in ("", unit.reference_key)]
    units = units or [unit for unit in with_code if not (row.unit_identifier and unit.identifier)]
    words = row.unit_identifier, row.reference_code, row.unit_title
    if exact := [unit for unit in units if (unit.identifier, unit.reference_code, unit.title) == words]:
        return exact
    units = [unit for unit in units if unit.reference_code == row.reference_code] or units
    return [unit for unit in units if row.unit_title and unit.title == row.unit_title] or units


def tie(row_ids: Iterable[int], vocabulary: Vocabulary | None = None) -> None:
    """Give each of these rows the link that it means now, or none."""
    for batch in batches(sorted(row_ids)):
        rows = list(LinkRow.objects.filter(id__in=batch, overruled=False).order_by("id").defer("kept"))
        linked = dict(Link.objects.filter(row_id__in=batch).values_list("row_id", "unit_id"))
        # Correcting a unit's code does not take its links away.
        moved = {
            row: highest(units)
            for row, units in zip(rows, fitting_units(rows), strict=True)
            if units and highest(units) != linked.get(row.id)
        }
        if moved:
            _move(moved, vocabulary or Vocabulary())


def _move(moved: dict[LinkRow, int | None], vocabulary: Vocabulary) -> None:
    edited = dict(Unit.objects.filter(id__in=filter(None, moved.values())).values_list("id", "edited"))
    links = {row.id: (unit_id, decode_record(row.record)) for row, unit_id in moved.items() if unit_id}
    overruled = [id for id, (unit_id, link) in links.items() if mark_of(link) in edited[unit_id]]
    LinkRow.objects.filter(id__in=overruled).update(overruled=True)
    links = {id: link for id, link in links.items() if id not in overruled}
    resolver = Resolver()
    unit_ids = _untie(Link.objects.filter(row__in=list(moved)), resolver) | edited.keys()
    columns = columns_of(list(links.values()), resolver, vocabulary)
    insert_rows(Link, [link | {"row_id": id} for id, link in zip(links, columns, strict=True)])
    _follow(unit_ids, resolver)


def remove(row_ids: Iterable[int]) -> None:
    for batch in batches(row_ids):
        resolver = Resolver()
        unit_ids = _untie(Link.objects.filter(row_id__in=batch), resolver)
        delete_rows(LinkRow.objects.filter(id__in=batch))
        _follow(unit_ids, resolver)


def _untie(links: QuerySet[Link], resolver: Resolver) -> set[int]:
    """Returns their units."""
    stored = list(links.values_list("unit_id", "heading_id"))
    resolver.release(heading_id for _, heading_id in stored)
    delete_rows(links)
    return {unit_id for unit_id, _ in stored}


def _follow(unit_ids: set[int], resolver: Resolver) -> None:
    outbox.note(outbox.Changed.UNIT, unit_ids)
    resolver.finish()
    lives.follow_units(unit_ids)


def columns_of(
    links: Sequence[tuple[int, LinkRecord]], resolver: Resolver, vocabulary: Vocabulary
) -> list[dict[str, Any]]:
    """To insert the links that a file gives, each with the id of its unit."""
    headings = resolver.headings([link.mention for _, link in links], of_link=True)
    return [
        {
            "unit_id": unit_id,
            "descriptor_id": headings[link.mention].descriptor_id,
            "heading_id": headings[link.mention].id,
            "function_id": vocabulary.function_id(link.function),
            "given_function": link.function,
            "note": link.note,
            "dates": link.dates,
            "internal": link.internal,
            "attributes": link.attributes,
        }
        for unit_id, link in links
    ]
