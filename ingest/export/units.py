"""Units as plain records again, and as xIsadg and EAD files."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import BinaryIO

from django.conf import settings
from msgspec.structs import replace

from descriptors.models import Link
from descriptors.standard import CREATOR
from descriptors.visibility import public_links
from formats import ead, xisadg
from formats.records import Kept, Kind, LinkRecord, Mention, UnitRecord
from holdings import tree
from holdings.bulk import batches
from holdings.models import Unit
from holdings.visibility import public_description, public_units, without_internal
from ingest.export.files import file_name, whole_file
from preservation.reading import without_storage


def export_xisadg(folder: Path, include_hidden: bool) -> Iterator[Path]:
    return _files(
        folder, include_hidden, lambda out, id: xisadg.write(out, records_below(id, include_hidden))
    )


def export_ead(folder: Path, include_hidden: bool) -> Iterator[Path]:
    def write(out: BinaryIO, top_id: int) -> None:
        records = records_below(top_id, include_hidden, all_links=True)
        ead.write(out, ((depth, unit if depth else naming_archive(unit)) for depth, unit in records))

    return _files(folder, include_hidden, write)


def naming_archive(top: UnitRecord) -> UnitRecord:
    """Portals that gather finding aids tell them apart by this. What the source said comes first."""
    stated = {
        "eadheader/eadid/@countrycode": settings.ARCHIVE_COUNTRY,
        "eadheader/eadid/@mainagencycode": f"{settings.ARCHIVE_COUNTRY}-{settings.ARCHIVE_CODE}",
        "did/repository": settings.ARCHIVE_NAME,
    }
    paths = [item.path for item in top.kept]
    missing = [
        Kept(path, text) for path, text in stated.items() if not any(p.startswith(path) for p in paths)
    ]
    return replace(top, kept=top.kept + missing)


def _files(folder: Path, include_hidden: bool, write: Callable[[BinaryIO, int], None]) -> Iterator[Path]:
    units = Unit.objects.all() if include_hidden else public_units()
    for top in tree.in_plan_order(units, None):
        path = folder / file_name(top.id, top.reference_code or top.title)
        with whole_file(path) as out:
            write(out, top.id)
        yield path


def records_below(
    top_id: int, include_hidden: bool, all_links: bool = False
) -> Iterator[tuple[int, UnitRecord]]:
    """A unit and all below it, in the order of the archive plan, each with its depth.

    `all_links` adds those from authority records, which otherwise go out with the EAC-CPF files.
    """
    for batch in batches(ids_in_plan_order(top_id, include_hidden)):
        ids = [id for _, id in batch]
        units, links = Unit.objects.in_bulk(ids), link_records(ids, include_hidden, all_links)
        for depth, id in batch:
            yield depth, unit_record(units[id], links[id], include_hidden)


def ids_in_plan_order(top_id: int, include_hidden: bool) -> Iterator[tuple[int, int]]:
    children = defaultdict(list)
    for parent_id, hidden, *order in tree.branch_rows(top_id, ["parent_id", "hidden", *tree.PLAN_ORDER]):
        if include_hidden or not hidden:
            children[parent_id].append(order)
    waiting = [(0, top_id)]
    while waiting:
        depth, id = waiting.pop()
        yield depth, id
        waiting += [(depth + 1, order[-1]) for order in sorted(children.pop(id, []), reverse=True)]


def unit_record(unit: Unit, links: list[LinkRecord], include_hidden: bool) -> UnitRecord:
    description = unit.description if include_hidden else without_storage(unit)
    record = UnitRecord(
        source_id=unit.identifier,
        reference_code=unit.reference_code,
        title=unit.title,
        level=unit.level,
        level_name=unit.level_name,
        dates=unit.dates,
        # Sorted, so that equal units give equal files.
        description=dict(sorted(description.items())),
        links=links,
        attributes=unit.attributes,
        kept=unit.kept,
        publishable=unit.publishable and unit.ruled_visible is not False,
    )
    if not include_hidden:
        record.dates, record.kept = without_internal(unit.dates), without_internal(unit.kept)
        record.description, record.publishable = public_description(record.description), True
        for link in links:
            link.dates = without_internal(link.dates)
    return record


def link_records(unit_ids: list[int], include_hidden: bool, all_links: bool) -> dict[int, list[LinkRecord]]:
    links = (Link.objects.all() if include_hidden else public_links()).filter(unit_id__in=unit_ids)
    loaded = list(links.select_related("heading", "descriptor", "function").order_by("id"))
    own = [link for link in loaded if not link.resource_id]
    creators = {link.unit_id for link in own if link.function.key == CREATOR}
    stated = {_statement(link, note) for link in own for note in ("", link.note)}
    found = defaultdict(list)
    for link in loaded:
        if all_links:
            adds = _statement(link, link.note) not in stated
        else:  # xIsadg has an element for a creator.
            adds = link.function.key == CREATOR and link.unit_id not in creators
        if adds or not link.resource_id:
            function = CREATOR if link.function.key == CREATOR else link.given_function or link.function.key
            # The descriptor's flag does not travel with the units, so the link must carry it.
            internal = link.internal or not link.descriptor.publishable
            record = LinkRecord(_mention(link), function, link.note, link.dates, link.attributes, internal)
            found[link.unit_id].append(record)
    return found


def _statement(link: Link, note: str) -> tuple[object, ...]:
    """Equal where an authority record only repeats what the unit says."""
    return link.unit_id, link.descriptor_id, link.function_id, link.internal, note


def _mention(link: Link) -> Mention:
    descriptor = link.descriptor
    if link.heading:
        mention = link.heading.mention
        return replace(mention, kind=Kind(descriptor.kind)) if mention.kind is Kind.ANY else mention
    return Mention(Kind(descriptor.kind), descriptor.name, descriptor.source_id)
