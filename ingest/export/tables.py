"""The archive as three CSV files: units, descriptors, and the links between them."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import BinaryIO

from django.db.models import Exists, OuterRef, Q

from descriptors import own_definitions
from descriptors.link_rows import decode_record
from descriptors.models import Descriptor, Link, LinkRow, OwnField
from descriptors.visibility import public_links
from formats.digest import digest
from formats.records import DescriptorRecord, Kind, LinkRecord, Mention, UnitRecord
from formats.tables import writer
from formats.tables.links import UnitWords
from formats.text import sort_key
from holdings import tree
from holdings.bulk import batches
from holdings.fields import to_json
from holdings.models import Unit
from holdings.visibility import public_units, without_internal
from ingest.export.authorities import descriptor_records, exported, record_id
from ingest.export.files import whole_file
from ingest.export.units import ids_in_plan_order, unit_record

_WORDS = ("identifier", "reference_code", "title")


def export_csv(folder: Path, include_hidden: bool) -> Iterator[Path]:
    units = _Units(include_hidden)
    with whole_file(folder / "units.csv") as out:
        writer.write_units(out, include_hidden, units.records())
    yield folder / "units.csv"
    with whole_file(folder / "descriptors.csv") as out:
        _write_descriptors(out, include_hidden)
    yield folder / "descriptors.csv"
    with whole_file(folder / "links.csv") as out:
        writer.write_links(out, include_hidden, units.links())
    yield folder / "links.csv"


def _write_descriptors(out: BinaryIO, include_hidden: bool) -> None:
    """Each own field has a column. The first row of a thesaurus carries the definitions of its fields."""
    fields = OwnField.objects.filter(Exists(exported(include_hidden).filter(thesaurus=OuterRef("thesaurus"))))
    untold = defaultdict(list)
    for field in fields:
        if include_hidden or field.is_public:
            untold[field.thesaurus_id].append(field)
    own_keys = sorted({field.element_key for some in untold.values() for field in some})

    def rows() -> Iterator[tuple[str, DescriptorRecord]]:
        for descriptor, record in exported_descriptors(Q(), include_hidden):
            record.kept = record.kept + own_definitions.as_kept(untold.pop(descriptor.thesaurus_id, []))
            yield descriptor.thesaurus.key, record

    writer.write_descriptors(out, include_hidden, rows(), own_keys)


def exported_descriptors(wanted: Q, include_hidden: bool) -> Iterator[tuple[Descriptor, DescriptorRecord]]:
    """Each has an id, by which links name it."""
    for descriptor, record in descriptor_records(wanted, include_hidden, with_links=False):
        record.source_id = record.source_id or record_id(descriptor)
        yield descriptor, record


class _Units:
    """A link goes into the table of links if words can single out its unit, else into the unit's row."""

    def __init__(self, include_hidden: bool) -> None:
        self._include_hidden = include_hidden
        units = Unit.objects.all() if include_hidden else public_units()
        tops = tree.in_plan_order(units, None).values_list("id", flat=True)
        self._order = [place for top in tops for place in ids_in_plan_order(top, include_hidden)]
        self._bearers = Counter(map(digest, units.values_list(*_WORDS).iterator(10_000)))

    def records(self) -> Iterator[UnitRecord]:
        numbers, line = count(), list[int]()
        for batch in batches(self._order):
            units = Unit.objects.in_bulk([id for _, id in batch])
            unnamed = [
                id
                for id, u in units.items()
                if not self._single_out(UnitWords(u.identifier, u.reference_code, u.title))
            ]
            links = self._links(unnamed)
            for depth, id in batch:
                record = unit_record(units[id], links[id], self._include_hidden)
                line[depth:] = [next(numbers)]
                record.number, record.parent = line[-1], line[-2] if depth else None
                yield record

    def links(self) -> Iterator[tuple[UnitWords, LinkRecord]]:
        for ids in batches(id for _, id in self._order):
            rows = Unit.objects.filter(id__in=ids).values_list("id", *_WORDS)
            words, links = {id: UnitWords(*rest) for id, *rest in rows}, self._links(ids)
            yield from (
                (words[id], link)
                for id in ids
                if links[id] and self._single_out(words[id])
                for link in links[id]
            )
        if self._include_hidden:  # A row that waits may tell of a hidden unit.
            for row in LinkRow.objects.filter(link=None, overruled=False).order_by("id").iterator():
                yield (
                    UnitWords(row.unit_identifier, row.reference_code, row.unit_title),
                    decode_record(row.record),
                )

    def _single_out(self, words: UnitWords) -> bool:
        named = bool(words.identifier or sort_key(words.reference_code))
        return named and self._bearers[digest(words)] == 1 and words.are_writable

    def _links(self, unit_ids: list[int]) -> dict[int, list[LinkRecord]]:
        links = (Link.objects.all() if self._include_hidden else public_links()).filter(unit_id__in=unit_ids)
        found: dict[int, dict[str, LinkRecord]] = defaultdict(dict)
        for link in links.select_related("heading", "descriptor", "function").defer(
            "descriptor__description", "descriptor__kept"
        ):
            dates = link.dates if self._include_hidden else without_internal(link.dates)
            # The links may be imported without the descriptors, so they must carry that flag too.
            internal = link.internal or not link.descriptor.publishable
            record = LinkRecord(
                _mention(link), link.function.key, link.note, dates, link.attributes, internal
            )
            found[link.unit_id][to_json(record)] = record
        # Sorted, so that equal archives give equal files.
        return defaultdict(
            list, {id: [records[key] for key in sorted(records)] for id, records in found.items()}
        )


def _mention(link: Link) -> Mention:
    descriptor = link.descriptor
    if descriptor.controlled or not descriptor.stand_in_key:
        return Mention(Kind(descriptor.kind), descriptor.name, descriptor.source_id or record_id(descriptor))
    return link.heading.mention if link.heading else Mention(Kind(descriptor.kind), descriptor.name)
