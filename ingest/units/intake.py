"""Take in a tree of units: as a new finding aid, or as the new state of an earlier one."""

from collections.abc import Callable, Collection, Iterable
from contextlib import suppress
from functools import cached_property

from descriptors.vocabulary import Vocabulary
from formats.problems import Unreadable
from formats.records import UnitRecord
from formats.text import composed, sort_key, word_key
from formats.valuelists import denies_closure
from holdings import statistics
from holdings.derivation import policy
from holdings.locks import changing_archive
from holdings.models import Source, Unit
from holdings.tree import stands_within
from ingest import files
from ingest.options import BadOption, Options
from ingest.progress import Progress
from ingest.report import FileReport, Outcome, Report, Tally
from ingest.units.forests import earlier_forest
from ingest.units.loader import UnitLoader
from ingest.units.sources import Earlier, earlier_state, stored_outlines, superseding
from ingest.units.spool import Spool


class UnitIntake:
    def __init__(
        self, options: Options, progress: Progress, report: Report, found: list[files.InputFile]
    ) -> None:
        self._options, self._progress, self._report, self._found = options, progress, report, found
        self._under = _unit_with_code(options.under) if options.under else None
        self._source_ids: set[int] = set()

    def take(
        self, file: files.InputFile, report: FileReport, units: Iterable[UnitRecord], digest: str = ""
    ) -> Source | None:
        """Returns None for a former state of another file of this run, which is not stored.

        `digest` is needed where the units depend on more than the file's bytes.
        """
        with Spool() as spool:
            for unit in units:
                spool.add(unit)
                report.keep(unit.kept)
            _note_unknown_categories(spool, report)
            digest = digest or file.digest()
            with changing_archive():
                twin = Source.objects.filter(digest=digest).select_related("top_unit").first()
                if twin and (not self._under or twin.top_unit.parent_id == self._under.id):
                    if twin.id in self._source_ids:
                        report.warn(None, f"it is a copy of {twin.path}, and is not imported again")
                    self._source_ids.add(twin.id)
                    report.take(Outcome(units=Tally(unchanged=len(spool.outlines))))
                    return twin
                if later := next((s for s in superseding(digest) if s.digest in self._digests), None):
                    report.warn(None, f"it is a former state of {later.path}, which is here too")
                    return None
                earlier = (
                    Earlier(twin, stored_outlines(twin)) if twin else self.find_earlier(spool, file, report)
                )
                if (
                    self._under
                    and earlier.source
                    and stands_within(self._under.id, earlier.source.top_unit_id)
                ):
                    raise Unreadable(f'"{self._options.under}" is one of this file\'s own units')
                return self._load(file, report, spool, earlier, {}, digest).source

    def take_forest(
        self,
        file: files.InputFile,
        report: FileReport,
        spool: Spool,
        find_anchors: Callable[[Collection[int]], dict[int, int]],
    ) -> dict[int, int]:
        """Within the caller's transaction. Returns the units' ids by their numbers.

        `find_anchors` is told the ids that the file had before, and gives the stored parents of top units.
        """
        earlier = earlier_forest(spool, file.path, self._source_ids, self._options.replace)
        _warn_of_clash(earlier, None, report)
        _note_unknown_categories(spool, report)
        anchors = find_anchors(earlier.outlines.keys())
        if self._under and self._under.id in earlier.outlines:
            raise Unreadable(f'"{self._options.under}" is one of this file\'s own units')
        return self._load(file, report, spool, earlier, anchors, file.digest()).ids

    def note_additions(self, vocabulary: Vocabulary) -> None:
        self._report.note_additions(vocabulary)

    def _load(
        self,
        file: files.InputFile,
        report: FileReport,
        spool: Spool,
        earlier: Earlier,
        anchors: dict[int, int],
        digest: str,
    ) -> UnitLoader:
        vocabulary = Vocabulary()
        loader = UnitLoader(spool, earlier, vocabulary, self._under, anchors)
        loader.load(file.path, digest, self._progress.writing, self._options.replace)
        statistics.refresh()
        self._source_ids.add(loader.source.id)
        report.take(loader.outcome)
        self.note_additions(vocabulary)
        return loader

    @cached_property
    def _digests(self) -> set[str]:
        digests = set()
        for file in self._found:
            with suppress(Unreadable, *files.READ_ERRORS):  # It is refused when its turn comes.
                digests.add(file.digest())
        return digests

    def find_earlier(self, spool: Spool, file: files.InputFile, report: FileReport) -> Earlier:
        """The import that a tree updates, if any. A subclass may go by other evidence."""
        earlier = earlier_state(spool, file.path, self._source_ids, self._options.replace)
        _warn_of_clash(earlier, spool.top.line, report)
        return earlier


def _note_unknown_categories(spool: Spool, report: FileReport) -> None:
    entered = policy().categories if spool.closure_categories else {}
    report.unknown_categories.update(
        {
            name: count
            for name, count in spool.closure_categories.items()
            if word_key(name) not in entered and not denies_closure(name)
        }
    )


def _warn_of_clash(earlier: Earlier, line: int | None, report: FileReport) -> None:
    if earlier.clash:
        report.warn(
            line,
            f'clash: "{earlier.clash.top_unit}" from {earlier.clash.path} has the same id, reference code'
            " or path, but is not taken for the same. Both are kept. To update a finding aid whatever"
            " has changed, use --replace",
        )


def _unit_with_code(code: str) -> Unit:
    alike = list(Unit.objects.filter(reference_key=sort_key(code) or "?"))
    units = [unit for unit in alike if unit.reference_code == composed(code)] or alike
    if len(units) != 1:
        raise BadOption(f'--under: {len(units) or "no"} units have the reference code "{code}"')
    return units[0]
