"""The SIPs of one import."""

from contextlib import suppress
from functools import cached_property

from formats import ech0160
from formats.ech0160.layout import HEADER
from holdings.locks import changing_archive
from ingest import files
from ingest.report import FileReport
from ingest.transfers.contents import take_files
from ingest.transfers.identity import digest_of, earlier_and_rival
from ingest.transfers.naming import naming_of
from ingest.units.intake import UnitIntake
from ingest.units.sources import Earlier, stored_outlines
from ingest.units.spool import Spool
from preservation.packages import files_to_follow


class TransferIntake(UnitIntake):
    """Takes units as its base does, but knows an earlier state by other evidence."""

    _digest = ""

    def take_sip(self, file: files.InputFile, report: FileReport) -> None:
        with file.open() as stream:
            package = ech0160.survey(stream, report.warn)
        fingerprint, options = file.digest(), self._options
        has_fellows = bool(options.title or options.reference) and len(self._fingerprints) > 1
        naming, notes = naming_of(package, fingerprint, options, has_fellows)
        report.notes += notes
        if loose := [listed for listed in package.loose_files if listed.path[:1] != (HEADER,)]:
            report.notes.append(f'no unit refers to {len(loose):,} of its files, such as "{loose[0].name}"')
        self._digest = digest_of(fingerprint, naming)
        with file.open() as stream, changing_archive(), files_to_follow():
            units = ech0160.read(self._progress.reading(stream), report.warn, package, naming)
            if source := self.take(file, report, units, self._digest):
                take_files(source, package.contents.files, file, report, self._progress, options.dry_run)

    @cached_property
    def _fingerprints(self) -> set[str]:
        fingerprints = set()
        for file in filter(files.is_sip, self._found):
            with suppress(*files.READ_ERRORS):  # It is refused when its turn comes.
                fingerprints.add(file.digest())
        return fingerprints

    def find_earlier(self, spool: Spool, file: files.InputFile, report: FileReport) -> Earlier:
        replace = self._options.replace
        source, rival = earlier_and_rival(spool, file.path, self._digest, self._source_ids, replace)
        if rival:
            report.warn(
                spool.top.line,
                f'clash: "{rival.top_unit}" from {rival.path} has the same delivery number, reference code or'
                " path, but is not taken for the same SIP. Both are kept. To update it, use --replace;"
                " to give this one codes of its own, import it again with --reference",
            )
        return Earlier(source, stored_outlines(source)) if source else Earlier()
