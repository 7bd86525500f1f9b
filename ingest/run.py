"""One import: each file goes in whole or not at all, and a bad file does not stop the others."""

import logging
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager, nullcontext, suppress
from functools import cached_property
from pathlib import Path

from django.core.exceptions import ValidationError
from django.core.validators import validate_unicode_slug
from django.db import transaction

from descriptors.models import Function
from descriptors.vocabulary import Vocabulary
from formats.problems import Unreadable
from formats.records import DescriptorRecord
from formats.text import composed, sort_key
from holdings.locks import changing_archive, exclusive, has_lost_connection
from holdings.models import Source, Unit
from holdings.tree import stands_within
from ingest import files
from ingest.authorities.identity import Incoming
from ingest.authorities.loader import DescriptorLoader
from ingest.authorities.withheld import without_marks
from ingest.options import BadOption, Options
from ingest.progress import Progress
from ingest.recognition import Format, recognise
from ingest.report import FileReport, Outcome, Report, Tally, count_ties
from ingest.units.loader import UnitLoader
from ingest.units.sources import Earlier, earlier_state, stored_outlines, superseding
from ingest.units.spool import Spool
from ingest.zips import OpenZips

logger = logging.getLogger(__name__)

# Authority records come one to a file. A transaction for each would take ten times as long.
_RECORDS_IN_A_TRANSACTION = 900

_Read = tuple[files.InputFile, FileReport, list[DescriptorRecord]]


def ingest(
    paths: Iterable[str | Path], options: Options | None = None, progress: Progress | None = None
) -> Report:
    """Import files, folders and ZIPs. The index follows through the outbox. Raises `BadOption`."""
    options = options or Options()
    # One import at a time: two that name the same person must not both find that it is new.
    with exclusive("ingest"), closing(OpenZips()) as zips:
        run = _Run(options, progress or Progress())
        with changing_archive() if options.dry_run else nullcontext():
            run.take(files.find(paths, zips))
            if options.dry_run:
                transaction.set_rollback(True)
    return run.report


class _Run:
    def __init__(self, options: Options, progress: Progress) -> None:
        self.report = Report(options.dry_run)
        self._options, self._progress = options, progress
        self._under = _unit_with_code(options.under) if options.under else None
        self._source_ids: set[int] = set()
        self._descriptor_ids: set[int] = set()
        self._found: list[files.InputFile] = []
        self._waiting: list[_Read] = []
        _check_thesaurus_key(options.thesaurus)

    def take(self, found: list[files.InputFile]) -> None:
        self._found = found
        self._progress.start(sum(file.size for file in found))
        for file in found:
            report = FileReport(file.name)
            self.report.files.append(report)
            with self._progress.of(file), _refusing(report):
                if known := recognise(file):
                    report.format = known.name
                    (self._take_units if known.has_units else self._take_descriptors)(file, known, report)
            if sum(len(records) for _, _, records in self._waiting) >= _RECORDS_IN_A_TRANSACTION:
                self._store_waiting()
        self._store_waiting()
        count_ties(self.report)

    def _take_units(self, file: files.InputFile, known: Format, report: FileReport) -> None:
        self._store_waiting()
        with Spool() as spool:
            with file.open() as stream:
                for unit in known.read(self._progress.reading(stream), report.warn):
                    spool.add(unit)
                    report.keep(unit.kept)
            digest = file.digest()
            with changing_archive():
                twin = Source.objects.filter(digest=digest).select_related("top_unit").first()
                if twin and (not self._under or twin.top_unit.parent_id == self._under.id):
                    if twin.id in self._source_ids:
                        report.warn(None, f"it is a copy of {twin.path}, and is not imported again")
                    self._source_ids.add(twin.id)
                    report.take(Outcome(units=Tally(unchanged=len(spool.outlines))))
                    return
                if later := next((s for s in superseding(digest) if s.digest in self._digests), None):
                    report.warn(None, f"it is a former state of {later.path}, which is here too")
                    return
                earlier = Earlier(twin, stored_outlines(twin)) if twin else self._earlier(spool, file, report)
                if (
                    self._under
                    and earlier.source
                    and stands_within(self._under.id, earlier.source.top_unit_id)
                ):
                    raise Unreadable(f'"{self._options.under}" is one of this file\'s own units')
                vocabulary = Vocabulary()
                loader = UnitLoader(spool, earlier, vocabulary, self._under)
                loader.load(file.path, digest, self._progress.writing, self._options.replace)
        self._source_ids.add(loader.source.id)
        report.take(loader.outcome)
        self._note_additions(vocabulary)

    @cached_property
    def _digests(self) -> set[str]:
        digests = set()
        for file in self._found:
            with suppress(Unreadable, *files.READ_ERRORS):  # It is refused when its turn comes.
                digests.add(file.digest())
        return digests

    def _earlier(self, spool: Spool, file: files.InputFile, report: FileReport) -> Earlier:
        earlier = earlier_state(spool, file.path, self._source_ids, self._options.replace)
        if earlier.clash:
            report.warn(
                spool.top.line,
                f'clash: "{earlier.clash.top_unit}" from {earlier.clash.path} has the same id, reference code'
                " or path, but is not taken for the same. Both are kept. To update a finding aid whatever"
                " has changed, use --replace",
            )
        return earlier

    def _take_descriptors(self, file: files.InputFile, known: Format, report: FileReport) -> None:
        with file.open() as stream:
            records = list(known.read(self._progress.reading(stream), report.warn))
        for record in records:
            report.keep(without_marks(record.kept))
        self._waiting.append((file, report, records))

    def _store_waiting(self) -> None:
        waiting, self._waiting = self._waiting, []
        if len(waiting) > 1:
            try:
                self._store_descriptors(waiting)
            except Exception:
                if has_lost_connection():
                    raise
                logger.debug("A group of files failed, and is tried one by one", exc_info=True)
            else:
                return
        for read in waiting:
            with _refusing(read[1]):
                self._store_descriptors([read])

    def _store_descriptors(self, group: list[_Read]) -> None:
        outcomes = [Outcome() for _ in group]
        with changing_archive():
            vocabulary = Vocabulary()
            loader = DescriptorLoader(vocabulary, self._options, self._descriptor_ids)
            loader.load(
                [
                    Incoming(record, file.path, outcome)
                    for (file, _, records), outcome in zip(group, outcomes, strict=True)
                    for record in records
                ]
            )
        self._descriptor_ids |= loader.ids
        for (_, report, _), outcome in zip(group, outcomes, strict=True):
            report.take(outcome)
        self._note_additions(vocabulary)
        if loader.new_thesaurus:
            self.report.added["thesauri"] = [loader.new_thesaurus.key]

    def _note_additions(self, vocabulary: Vocabulary) -> None:
        for entry in vocabulary.added:
            self.report.added.setdefault("functions" if isinstance(entry, Function) else "roles", []).append(
                entry.key
            )


@contextmanager
def _refusing(report: FileReport) -> Iterator[None]:
    try:
        yield
    except Unreadable as error:
        report.refuse(error.line, error.cause)
    except files.READ_ERRORS as error:
        report.refuse(None, f"cannot be read: {files.cause_of(error)}")
    except Exception as error:
        if has_lost_connection():  # No fault of the file, and the import's lock has gone with it.
            raise
        logger.exception("Could not import %s", report.name)
        report.refuse(None, f"could not be stored: {type(error).__name__}: {error}")


def _unit_with_code(code: str) -> Unit:
    alike = list(Unit.objects.filter(reference_key=sort_key(code) or "?"))
    units = [unit for unit in alike if unit.reference_code == composed(code)] or alike
    if len(units) != 1:
        raise BadOption(f'--under: {len(units) or "no"} units have the reference code "{code}"')
    return units[0]


def _check_thesaurus_key(key: str) -> None:
    try:
        if key:
            validate_unicode_slug(key)
    except ValidationError:
        raise BadOption(f'--thesaurus: "{key}" is no key. Use letters, digits and hyphens') from None
