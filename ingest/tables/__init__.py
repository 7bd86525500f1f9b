"""Take in a CSV or XLSX file: all its sheets, or none of them."""

from contextlib import ExitStack

from formats.problems import Unreadable
from formats.tables.mapping import read_mapping
from formats.tables.names import DESCRIPTORS, LINKS, UNITS
from holdings.locks import changing_archive
from ingest.files import InputFile
from ingest.intake import Intake
from ingest.options import BadOption, Options
from ingest.report import FileReport, TableProblem
from ingest.tables.descriptors import take_descriptors
from ingest.tables.links import take_links
from ingest.tables.reading import SUFFIXES, read_tables, recognises
from ingest.tables.units import take_units

__all__ = ["SUFFIXES", "check_mapping", "recognises", "take"]

_TAKERS = [(UNITS, take_units), (DESCRIPTORS, take_descriptors), (LINKS, take_links)]


def check_mapping(options: Options) -> None:
    try:
        read_mapping(options.mapping)
    except Unreadable as error:
        raise BadOption(f"--mapping: {error.cause}") from None


def take(intake: Intake, file: InputFile, report: FileReport) -> None:
    report.problem = TableProblem
    intake.descriptors.store_waiting()
    with ExitStack() as spools:
        tables = read_tables(file, report, read_mapping(intake.options.mapping), spools)
        with changing_archive():
            for layout, take_sheets in _TAKERS:
                if sheets := [table for table in tables if table.header.layout is layout]:
                    take_sheets(intake, file, report, sheets)
