"""One import: each file goes in whole or not at all, and a bad file does not stop the others."""

import logging
from collections.abc import Iterable
from contextlib import closing
from pathlib import Path

from django.core.exceptions import ValidationError
from django.core.validators import validate_unicode_slug
from django.db import transaction

from history.recording import Action, lasting_change
from holdings.locks import changing_archive, exclusive
from ingest import files, premis
from ingest.authorities.intake import DescriptorIntake
from ingest.intake import Intake
from ingest.options import BadOption, Options
from ingest.progress import Progress
from ingest.recognition import recognise
from ingest.refusal import refusing
from ingest.report import FileReport, Report, count_ties
from ingest.tables import check_mapping
from ingest.transfers.intake import TransferIntake
from ingest.units.intake import UnitIntake
from ingest.zips import OpenZips

logger = logging.getLogger(__name__)


def ingest(
    paths: Iterable[str | Path], options: Options | None = None, progress: Progress | None = None
) -> Report:
    """Import files, folders and ZIPs. The index follows through the outbox. Raises `BadOption`."""
    options = options or Options()
    _check_thesaurus_key(options.thesaurus)
    check_mapping(options)
    paths = list(paths)
    names = ", ".join(Path(path).absolute().name for path in paths)
    recorded = lasting_change(Action.IMPORT, names, options.archivist_id)
    # One import at a time: two that name the same person must not both find that it is new.
    with (
        exclusive("ingest"),
        closing(OpenZips()) as zips,
        changing_archive() if options.dry_run else recorded,
    ):
        report = _take(files.find(paths, zips), options, progress or Progress())
        if options.dry_run:
            transaction.set_rollback(True)
    return report


def _take(found: list[files.InputFile], options: Options, progress: Progress) -> Report:
    report = Report(options.dry_run)
    units = UnitIntake(options, progress, report, found)
    transfers = TransferIntake(options, progress, report, found)
    intake = Intake(options, progress, units, DescriptorIntake(options, report), transfers)
    progress.start(sum(file.whole_size for file in found))
    for file in found:
        of_file = FileReport(file.name)
        report.files.append(of_file)
        with progress.of(file), refusing(of_file):
            if known := recognise(file, options):
                of_file.format = known.name
                logger.debug("Reading %s as %s", file.name, known.name)
                known.take(intake, file, of_file)
    intake.descriptors.store_waiting()
    premis.finish(found, report)
    count_ties(report)
    return report


def _check_thesaurus_key(key: str) -> None:
    try:
        if key:
            validate_unicode_slug(key)
    except ValidationError:
        raise BadOption(f'--thesaurus: "{key}" is no key. Use letters, digits and hyphens') from None
