"""Take in the sheets of units of one file."""

from collections import defaultdict
from collections.abc import Collection
from functools import partial

from descriptors.resources import Target, highest, targets_by
from formats.tables.hierarchy import Entry, Forest, plant
from formats.tables.table import Table
from formats.tables.units import read_unit
from formats.text import sort_key
from ingest.files import InputFile
from ingest.intake import Intake
from ingest.report import FileReport
from ingest.tables import returning_units
from ingest.units.spool import Spool


def take_units(intake: Intake, file: InputFile, report: FileReport, tables: list[Table]) -> None:
    forest = plant(tables)
    is_export, has_hidden = tables[0].is_export, tables[0].has_hidden
    present = returning_units.find(forest, file.path, has_hidden) if is_export else {}
    anchors: dict[int, int] = {}
    with Spool(is_forest=True) as own, Spool(is_forest=True) as returning:
        rows = (row for table in tables for row in table)
        for row, number, parent in zip(rows, forest.numbers, forest.parents, strict=True):
            unit = read_unit(row)
            unit.number, unit.parent = number, None if parent is None else forest.numbers[parent]
            if number in present:
                returning.add(unit)
                continue
            if unit.parent in present:
                anchors[number], unit.parent = present[unit.parent], None
            if not (unit.title or unit.reference_code or is_export):
                row.warn("", "the unit has neither title nor reference code")
            report.keep(unit.kept)
            own.add(unit)
        if own.outlines:
            stored_parents = partial(_stored_parents, forest, bool(intake.options.under), report)
            present |= intake.units.take_forest(file, report, own, lambda ids: stored_parents(ids) | anchors)
        returning_units.correct(returning, present, has_hidden, report)


def _stored_parents(
    forest: Forest, under: bool, report: FileReport, own_ids: Collection[int]
) -> dict[int, int]:
    """For the rows whose parent is not in the table, by number. `under` says that --under takes the rest."""
    tops = {
        number: entry
        for entry, parent, number in zip(forest.entries, forest.parents, forest.numbers, strict=True)
        if parent is None
    }
    seeking = {
        number: entry for number, entry in tops.items() if entry.names_parent or not (under or entry.parent)
    }
    stored = _units_with({way for entry in seeking.values() for way in entry.wanted}, own_ids)
    anchors = {}
    for number, entry in seeking.items():
        way = next((way for way in entry.wanted if way in stored), None)
        if way and (id := highest(stored[way])):
            anchors[number] = id
        elif way:
            raise entry.fault(
                f'the parent "{way[1]}" fits {len(stored[way])} units of the archive.'
                " Name it by its id, or choose the place with --under"
            )
        elif entry.parent and not under:
            _miss_parent(entry, is_only_top=len(tops) == 1 < len(forest.entries))
    if anchors:
        report.notes.append(f"{len(anchors):,} of its units go below units that the archive already has")
    return anchors


def _miss_parent(entry: Entry, is_only_top: bool) -> None:
    """A unit takes its closure from its parent, so it must not lose that unnoticed."""
    cause = f'the parent "{entry.parent}" is neither in the table nor in the archive'
    if not is_only_top:
        raise entry.fault(f"{cause}. Correct it, import the parent first, or choose a place with --under")
    entry.warn(f"{cause}. All other rows stand below this one, so it is taken for the top of an extract")


def _units_with(ways: set[tuple[str, str]], own_ids: Collection[int]) -> dict[tuple[str, str], list[Target]]:
    by_identifier = targets_by("identifier", {value for name, value in ways if name == "id"})
    by_code = targets_by("reference_key", {sort_key(value) for name, value in ways if name == "code"} - {""})
    found = defaultdict(list)
    for name, groups in (("id", by_identifier), ("code", by_code)):
        for unit in (unit for units in groups.values() for unit in units if unit.id not in own_ids):
            found[name, unit.identifier if name == "id" else unit.reference_code].append(unit)
    return found
