"""Take in the sheets of links of one file, in place of what the same file gave before."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from descriptors import link_rows
from descriptors.models import Link, LinkRow
from descriptors.resources import Target, highest
from descriptors.vocabulary import Vocabulary
from formats.digest import digest
from formats.problems import Unreadable
from formats.records import LinkRecord
from formats.tables.links import read_links, unit_words
from formats.tables.table import Table
from formats.text import name_key, sort_key
from holdings.bulk import batches, insert_rows, with_fresh_ids
from holdings.fields import to_json
from ingest.authorities.thesauri import Thesauri
from ingest.files import InputFile
from ingest.intake import Intake
from ingest.report import FileReport

_STORED = [field.attname for field in LinkRow._meta.concrete_fields]


class _Given(NamedTuple):
    row: LinkRow
    link: LinkRecord
    table: Table
    number: int

    def warn(self, cause: str) -> None:
        field = "reference_code" if self.row.reference_code else "unit_id"
        self.table.warn(self.number, self.table.place(field) + cause)


def take_links(intake: Intake, file: InputFile, report: FileReport, tables: list[Table]) -> None:
    given = {one.row.digest: one for one in _read(tables, file.path, intake.options.thesaurus)}
    for one in given.values():
        report.keep(one.row.kept)
    former = _former_rows(file.path, given, intake.options.replace, report)
    dropped = [id for row_digest, id in former.items() if row_digest not in given]
    # First set apart and last removed, so that a stand-in keeps its address when a row is only corrected.
    for ids in batches(dropped):
        LinkRow.objects.filter(id__in=ids).update(path="")
    vocabulary, new = Vocabulary(), 0
    for batch in batches(one for row_digest, one in given.items() if row_digest not in former):
        rows = _without_present(batch, vocabulary)
        for row, id in with_fresh_ids(LinkRow, rows):
            row.id = id
        insert_rows(LinkRow, [{name: getattr(row, name) for name in _STORED} for row in rows])
        link_rows.tie([row.id for row in rows], vocabulary)
        new += len(rows)
    link_rows.remove(dropped)
    report.counts.update(
        {"new links": new, "unchanged links": len(given) - new, "removed links": len(dropped)}
    )
    intake.units.note_additions(vocabulary)


def _read(tables: list[Table], path: str, thesaurus: str) -> Iterator[_Given]:
    thesauri = Thesauri()
    for row in (row for table in tables for row in table):
        unit, kept = unit_words(row), row.kept(*([] if row["descriptor"] else ["forename"]))
        links = read_links(row, lambda words: thesauri.kind_of(words or thesaurus))
        if not (unit.identifier or sort_key(unit.reference_code)):
            raise Unreadable(f"{row.table.place('reference_code')}the row names no unit", row.number)
        if not links:
            row.warn("descriptor", "the row names no descriptor, and makes no link")
        for link in links:
            stored = LinkRow(
                path=path,
                digest=digest((unit, link, kept)),
                unit_identifier=unit.identifier,
                reference_code=unit.reference_code,
                reference_key=sort_key(unit.reference_code),
                unit_title=unit.title,
                record=to_json(link),
                kept=kept,
            )
            yield _Given(stored, link, row.table, row.number)


def _former_rows(path: str, given: dict[int, _Given], replace: bool, report: FileReport) -> dict[int, int]:
    """Their ids by their digests. An archive may use "links.csv" for one fonds after another."""
    rows = LinkRow.objects.filter(path=path)
    stored = list(rows.values_list("digest", "id", "unit_identifier", "reference_key"))
    units = {(one.row.unit_identifier, one.row.reference_key) for one in given.values()}
    if stored and units and not replace and units.isdisjoint(row[2:] for row in stored):
        report.warn(
            None,
            "clash: an earlier table at this path named other units only. Its links are kept."
            " To put a table in its place whatever has changed, use --replace",
        )
        rows.update(path=f"{path} (earlier)")
        return {}
    return {row[0]: row[1] for row in stored}


def _without_present(batch: list[_Given], vocabulary: Vocabulary) -> list[LinkRow]:
    """The rows that say what neither another file nor an archivist has said."""
    fitting = link_rows.fitting_units([one.row for one in batch])
    stated = LinkRow.objects.filter(digest__in=[one.row.digest for one in batch])
    elsewhere = set(stated.values_list("digest", flat=True))
    present = defaultdict(list)
    for ids in batches({unit.id for units in fitting for unit in units}):
        others = Link.objects.filter(unit_id__in=ids).exclude(row__path__in=["", batch[0].row.path])
        for link in others.select_related("descriptor", "heading"):
            present[link.unit_id, link.function_id].append(link)
    rows = []
    for one, units in zip(batch, fitting, strict=True):
        function_id = vocabulary.function_id(one.link.function)
        rivals = [link for unit in units for link in present[unit.id, function_id]]
        if one.row.digest not in elsewhere and not any(_says_the_same(one, link) for link in rivals):
            _report_unit(one, units)
            rows.append(one.row)
    return rows


def _says_the_same(one: _Given, link: Link) -> bool:
    mention = one.link.mention
    dates, stored_dates = (
        [s.label for s in spans if not s.internal] for spans in (one.link.dates, link.dates)
    )
    if (one.link.note, dates) != (link.note, stored_dates) or (link.internal and not one.link.internal):
        return False
    names = {link.descriptor.name, link.heading.name if link.heading else ""} - {""}
    identifiers = {link.descriptor.source_id, link.heading.identifier if link.heading else ""} - {""}
    if mention.identifier in identifiers:
        return True
    return name_key(mention.name) in map(name_key, names) and not (
        mention.identifier and link.descriptor.source_id
    )


def _report_unit(one: _Given, units: list[Target]) -> None:
    if not units and not one.table.is_export:
        one.warn(f'no unit has "{one.row}" yet. The link waits for it')
    elif units and not highest(units):
        one.warn(
            f'"{one.row}" fits {len(units)} units, so the link waits. Add a column with their id or title'
        )
