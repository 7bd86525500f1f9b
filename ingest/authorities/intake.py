"""Take in the descriptors of files. Small files wait, and are stored together."""

import logging
from collections.abc import Iterable

from descriptors.vocabulary import Vocabulary
from formats.records import DescriptorRecord
from holdings import statistics
from holdings.locks import changing_archive, has_lost_connection
from ingest.authorities.fields import FieldIntake
from ingest.authorities.identity import Incoming
from ingest.authorities.loader import DescriptorLoader
from ingest.authorities.withheld import without_marks
from ingest.files import InputFile
from ingest.options import Options
from ingest.refusal import refusing
from ingest.report import FileReport, Outcome, Report

logger = logging.getLogger(__name__)

# Authority records come one to a file. A transaction for each would take ten times as long.
_RECORDS_IN_A_TRANSACTION = 900

_Read = tuple[InputFile, FileReport, list[DescriptorRecord]]


class DescriptorIntake:
    def __init__(self, options: Options, report: Report) -> None:
        self._options, self._report = options, report
        self._descriptor_ids: set[int] = set()
        self._waiting: list[_Read] = []
        self._waiting_records = 0

    def take(self, file: InputFile, report: FileReport, records: Iterable[DescriptorRecord]) -> None:
        read = list(records)
        for record in read:
            report.keep(without_marks(record.kept))
        self._waiting.append((file, report, read))
        self._waiting_records += len(read)
        if self._waiting_records >= _RECORDS_IN_A_TRANSACTION:
            self.store_waiting()

    def store_waiting(self) -> None:
        waiting, self._waiting, self._waiting_records = self._waiting, [], 0
        if len(waiting) > 1:
            try:
                self._store(waiting)
            except Exception:
                if has_lost_connection():
                    raise
                logger.debug("A group of files failed, and is tried one by one", exc_info=True)
            else:
                return
        for read in waiting:
            with refusing(read[1]):
                self._store([read])

    def store(self, records: list[Incoming]) -> None:
        """At once, or not at all. Their outcomes count only if it returns."""
        with changing_archive():
            vocabulary = Vocabulary()
            loader = DescriptorLoader(vocabulary, self._options, self._descriptor_ids)
            loader.load(records)
            statistics.refresh()
        self._descriptor_ids |= loader.ids
        self._report.note_additions(vocabulary)
        for thesaurus in loader.thesauri.added:
            self._report.added.setdefault("thesauri", []).append(thesaurus.key)
        self.note_fields(loader.fields)

    def note_fields(self, fields: FieldIntake) -> None:
        for field in fields.added:
            self._report.added.setdefault("fields", []).append(f"{field.thesaurus.key}/{field.key}")

    def _store(self, group: list[_Read]) -> None:
        outcomes = [Outcome() for _ in group]
        self.store(
            [
                Incoming(record, file.path, outcome)
                for (file, _, records), outcome in zip(group, outcomes, strict=True)
                for record in records
            ]
        )
        for (_, report, _), outcome in zip(group, outcomes, strict=True):
            report.take(outcome)
