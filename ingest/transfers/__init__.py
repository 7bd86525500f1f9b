"""Take in eCH-0160 transfers: their units, and the files that came with them."""

from typing import TYPE_CHECKING

from formats.ech0160 import recognises
from ingest.files import InputFile
from ingest.report import FileReport

if TYPE_CHECKING:  # It holds a `TransferIntake`.
    from ingest.intake import Intake

__all__ = ["recognises", "take"]


def take(intake: "Intake", file: InputFile, report: FileReport) -> None:
    intake.descriptors.store_waiting()
    intake.transfers.take_sip(file, report)
