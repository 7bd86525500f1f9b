"""Take in the sheets of descriptors of one file."""

from collections import defaultdict
from pathlib import PurePosixPath

from descriptors.standard import THESAURUS_KEYS
from formats.isaar import KINDS
from formats.records import Kept, Kind
from formats.tables.cells import kind_named
from formats.tables.descriptors import kind_by_header, read_descriptor
from formats.tables.mapping import read_mapping
from formats.tables.references import settle_references
from formats.tables.table import Table
from formats.text import WORD
from ingest.authorities.fields import FieldIntake
from ingest.authorities.identity import Incoming
from ingest.authorities.thesauri import Thesauri
from ingest.files import InputFile
from ingest.intake import Intake
from ingest.report import FileReport, Outcome
from ingest.tables import returning_descriptors
from ingest.tables.own_columns import OwnColumns


def take_descriptors(intake: Intake, file: InputFile, report: FileReport, tables: list[Table]) -> None:
    for table in tables:
        thesauri, outcome = Thesauri(), Outcome()
        usual = thesauri.kind_of(intake.options.thesaurus) or _usual_kind(table, file)
        path = f"{file.path}#{table.sheet}" if table.sheet else file.path
        read, guessed, columns = [], False, OwnColumns(table, read_mapping(intake.options.mapping))
        for row in table:
            kind = thesauri.kind_of(row["thesaurus"]) or kind_named(row["thesaurus"]) or usual
            guessed |= not (kind or kind_named(row["kind"]))
            words = intake.options.thesaurus or row["thesaurus"]
            standard = THESAURUS_KEYS.get(kind_named(row["kind"]) or kind or Kind.SUBJECT, "")
            may_empty = columns.assign(row, thesauri.find(words or standard))
            read.append((read_descriptor(row, kind or Kind.SUBJECT), row["thesaurus"], may_empty))
        if guessed:
            report.notes.append(
                f"{table.place()}nothing tells the kind of its descriptors, so they are taken for subjects."
                f' A column "kind" or --thesaurus can say: {", ".join(KINDS)}'
            )
        if not table.is_export:
            settle_references(table, [record for record, *_ in read])
        records = [
            Incoming(record, path, outcome, thesaurus=thesaurus, may_empty=may_empty)
            for record, thesaurus, may_empty in read
        ]
        if table.is_export:
            _share_definitions(records)
            fields = FieldIntake()
            records = returning_descriptors.without_present(records, table.has_hidden, fields)
            intake.descriptors.note_fields(fields)
        for incoming in records:
            report.keep(incoming.record.kept)
        intake.descriptors.store(records)
        outcome.warnings = [(line, table.place() + cause) for line, cause in outcome.warnings]
        report.take(outcome)


def _share_definitions(records: list[Incoming]) -> None:
    """One row has them for all of its thesaurus, and the rows may have been sorted since."""
    shared: dict[str, list[Kept]] = defaultdict(list)
    for incoming in records:
        shared[incoming.thesaurus] += incoming.definitions
        incoming.definitions = shared[incoming.thesaurus]


def _usual_kind(table: Table, file: InputFile) -> Kind | None:
    """The columns tell it, or else a word in the name of the sheet or the file."""
    words = WORD.findall(f"{table.sheet} {PurePosixPath(file.name).stem}")
    return kind_by_header(table) or next(filter(None, map(kind_named, words)), None)
