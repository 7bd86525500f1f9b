"""Take in the sheets of descriptors of one file."""

from pathlib import PurePosixPath

from formats.isaar import KINDS
from formats.records import Kind
from formats.tables.cells import kind_named
from formats.tables.descriptors import kind_by_header, read_descriptor
from formats.tables.references import settle_references
from formats.tables.table import Table
from formats.text import WORD
from ingest.authorities.identity import Incoming
from ingest.authorities.thesauri import Thesauri
from ingest.files import InputFile
from ingest.intake import Intake
from ingest.report import FileReport, Outcome
from ingest.tables import returning_descriptors


def take_descriptors(intake: Intake, file: InputFile, report: FileReport, tables: list[Table]) -> None:
    for table in tables:
        thesauri, outcome = Thesauri(), Outcome()
        usual = thesauri.kind_of(intake.options.thesaurus) or _usual_kind(table, file)
        path = f"{file.path}#{table.sheet}" if table.sheet else file.path
        read, guessed = [], False
        for row in table:
            kind = thesauri.kind_of(row["thesaurus"]) or kind_named(row["thesaurus"]) or usual
            guessed |= not (kind or kind_named(row["kind"]))
            read.append((read_descriptor(row, kind or Kind.SUBJECT), row["thesaurus"]))
        if guessed:
            report.notes.append(
                f"{table.place()}nothing tells the kind of its descriptors, so they are taken for subjects."
                f' A column "kind" or --thesaurus can say: {", ".join(KINDS)}'
            )
        if not table.is_export:
            settle_references(table, [record for record, _ in read])
        records = [Incoming(record, path, outcome, thesaurus=thesaurus) for record, thesaurus in read]
        if table.is_export:
            records = returning_descriptors.without_present(records, table.has_hidden)
        for incoming in records:
            report.keep(incoming.record.kept)
        intake.descriptors.store(records)
        outcome.warnings = [(line, table.place() + cause) for line, cause in outcome.warnings]
        report.take(outcome)


def _usual_kind(table: Table, file: InputFile) -> Kind | None:
    """The columns tell it, or else a word in the name of the sheet or the file."""
    words = WORD.findall(f"{table.sheet} {PurePosixPath(file.name).stem}")
    return kind_by_header(table) or next(filter(None, map(kind_named, words)), None)
