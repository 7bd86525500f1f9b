"""What an import did, for people and for programs."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field
from typing import Any, ClassVar

from descriptors.models import Descriptor, Function, Link, LinkRow, Reference, Relation, ResourceRelation
from descriptors.vocabulary import Vocabulary
from formats.records import Kept

_MOST_WARNINGS_KEPT = 1000
_MOST_LINES_SHOWN = 10


@dataclass(frozen=True, slots=True)
class Problem:
    file: str
    line: int | None
    cause: str
    counted: ClassVar[str] = "line"

    def __str__(self) -> str:
        return f"{self.file}{f', {self.counted} {self.line}' if self.line else ''}: {self.cause}"


class TableProblem(Problem):
    """Its `line` is the row that a spreadsheet shows."""

    counted = "row"


@dataclass(slots=True)
class Tally:
    new: int = 0
    changed: int = 0
    unchanged: int = 0
    removed: int = 0

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(**{name: count + getattr(other, name) for name, count in asdict(self).items()})

    def __str__(self) -> str:
        counts = asdict(self).items()
        return ", ".join(f"{count:,} {name}" for name, count in counts if count or name != "removed")


@dataclass(slots=True)
class Outcome:
    """What writing one file did. It counts only once its transaction is committed."""

    units: Tally = field(default_factory=Tally)
    descriptors: Tally = field(default_factory=Tally)
    warnings: list[tuple[int | None, str]] = field(default_factory=list)


@dataclass(slots=True)
class FileReport:
    name: str
    format: str = ""
    refusal: Problem | None = None
    units: Tally = field(default_factory=Tally)
    descriptors: Tally = field(default_factory=Tally)
    warnings: list[Problem] = field(default_factory=list)
    warning_count: int = 0
    kept: Counter[str] = field(default_factory=Counter)
    counts: Counter[str] = field(default_factory=Counter)
    """What else came in, by a plural such as "links" or "files stored"."""
    notes: list[str] = field(default_factory=list)
    """What was assumed, and is no fault."""
    problem: type[Problem] = Problem
    unknown_categories: Counter[str] = field(default_factory=Counter)
    """The closure categories that the archive has not entered, with how many units name each."""

    def warn(self, line: int | None, cause: str) -> None:
        self.warning_count += 1
        if len(self.warnings) < _MOST_WARNINGS_KEPT:
            self.warnings.append(self.problem(self.name, line, cause))

    def keep(self, kept: Iterable[Kept]) -> None:
        self.kept.update(item.path for item in kept)

    def take(self, outcome: Outcome) -> None:
        self.units += outcome.units
        self.descriptors += outcome.descriptors
        for line, cause in outcome.warnings:
            self.warn(line, cause)

    def refuse(self, line: int | None, cause: str) -> None:
        self.refusal = self.problem(self.name, line, cause)
        self.warnings, self.warning_count, self.kept = [], 0, Counter()
        self.units, self.descriptors, self.counts, self.notes = Tally(), Tally(), Counter(), []
        self.unknown_categories = Counter()

    @property
    def status(self) -> str:
        return "refused" if self.refusal else "imported" if self.format else "skipped"


@dataclass(frozen=True, slots=True)
class Ties:
    """Of the whole archive, since a file also ties what earlier ones left open."""

    tied: int = 0
    open: int = 0


def count_ties(report: "Report") -> None:
    waiting = Link.objects.filter(descriptor__stand_in_key__isnull=False).count()
    without_unit = ResourceRelation.objects.filter(link=None).count()
    without_unit += LinkRow.objects.filter(link=None, overruled=False).count()
    report.links = Ties(Link.objects.count() - waiting, waiting + without_unit)
    open_relations = sum(tie.objects.filter(target=None).count() for tie in (Relation, Reference))
    report.relations = Ties(
        Relation.objects.count() + Reference.objects.count() - open_relations, open_relations
    )
    report.stand_ins = Descriptor.objects.filter(stand_in_key__isnull=False).count()


@dataclass(slots=True)
class Report:
    dry_run: bool = False
    files: list[FileReport] = field(default_factory=list)
    added: dict[str, list[str]] = field(default_factory=dict)
    """The keys of new functions, roles and thesauri."""
    links: Ties = Ties()
    relations: Ties = Ties()
    stand_ins: int = 0
    """The uncontrolled descriptors of the whole archive that wait for their record."""

    @property
    def units(self) -> Tally:
        return sum((file.units for file in self.files), Tally())

    @property
    def descriptors(self) -> Tally:
        return sum((file.descriptors for file in self.files), Tally())

    @property
    def refusals(self) -> list[Problem]:
        return [file.refusal for file in self.files if file.refusal]

    @property
    def warnings(self) -> list[Problem]:
        return [warning for file in self.files for warning in file.warnings]

    @property
    def kept(self) -> Counter[str]:
        return _total(file.kept for file in self.files)

    @property
    def counts(self) -> Counter[str]:
        return _total(file.counts for file in self.files)

    @property
    def unknown_categories(self) -> Counter[str]:
        return _total(file.unknown_categories for file in self.files)

    @property
    def notes(self) -> list[Problem]:
        return [Problem(file.name, None, note) for file in self.files for note in file.notes]

    def note_additions(self, vocabulary: Vocabulary) -> None:
        for entry in vocabulary.added:
            self.added.setdefault("functions" if isinstance(entry, Function) else "roles", []).append(
                entry.key
            )

    def as_json(self) -> dict[str, Any]:
        return {
            "dry_run": self.dry_run,
            **{name: asdict(getattr(self, name)) for name in ("units", "descriptors", "links", "relations")},
            "stand_ins": self.stand_ins,
            "added": self.added,
            "kept": dict(self.kept.most_common()),
            "unknown_closure_categories": dict(self.unknown_categories.most_common()),
            "counts": dict(self.counts),
            "notes": [asdict(note) for note in self.notes],
            "warning_count": sum(file.warning_count for file in self.files),
            "warnings": [asdict(warning) for warning in self.warnings],
            "refused": [asdict(refusal) for refusal in self.refusals],
            "files": [
                {"file": file.name, "status": file.status, "format": file.format or None}
                | {"units": asdict(file.units), "descriptors": asdict(file.descriptors)}
                for file in self.files
            ],
        }

    def as_text(self) -> str:
        statuses = Counter(file.status for file in self.files)
        warning_count = sum(file.warning_count for file in self.files)
        kept = [f"{path} ({count:,})" for path, count in self.kept.most_common()]
        categories = [f"{name} ({count:,})" for name, count in self.unknown_categories.most_common()]
        skipped = [file.name for file in self.files if file.status == "skipped"]
        also = ", ".join(f"{count:,} {what}" for what, count in self.counts.items() if count)
        taken = "read" if self.dry_run else "imported"
        lines = [
            *_section("Notes", _shortened([str(note) for note in self.notes])),
            *_section("Warnings", self._warning_lines()),
            *_section("Kept with the records, without a field of their own", _shortened(kept)),
            *_section("Closure categories that count only once entered in /desk/", _shortened(categories)),
            *_section("Skipped, in no known format", _shortened(skipped)),
            *[
                line
                for name, keys in self.added.items()
                for line in _section(f"New {name}", [", ".join(keys)])
            ],
            *_section("Refused", [str(refusal) for refusal in self.refusals]),
            f"Files:       {statuses['imported']:,} {taken}, {statuses['refused']:,} refused,"
            f" {statuses['skipped']:,} skipped, {warning_count:,} warning{'s' * (warning_count != 1)}",
            f"Units:       {self.units}",
            f"Descriptors: {self.descriptors}",
            *([f"Also:        {also}"] if also else []),
            f"Links:       {self.links.tied:,} tied, {self.links.open:,} still open (whole archive)",
            f"Stand-ins:   {self.stand_ins:,} uncontrolled descriptors hold open links (whole archive)",
            f"Relations:   {self.relations.tied:,} tied, {self.relations.open:,} still open (whole archive)",
        ]
        return "\n".join([*lines, "This was a dry run: nothing was stored."] if self.dry_run else lines)

    def _warning_lines(self) -> list[str]:
        lines = []
        for file in self.files:
            lines += [str(warning) for warning in file.warnings[:_MOST_LINES_SHOWN]]
            if (more := file.warning_count - _MOST_LINES_SHOWN) > 0:
                lines.append(f"{file.name}: {more:,} more (see --json)")
        return _shortened(lines, 4 * _MOST_LINES_SHOWN)


def _total(counters: Iterable[Counter[str]]) -> Counter[str]:
    total: Counter[str] = Counter()
    for counter in counters:
        total.update(counter)
    return total


def _shortened(lines: list[str], most: int = _MOST_LINES_SHOWN) -> list[str]:
    return (
        lines if len(lines) <= most + 1 else [*lines[:most], f"and {len(lines) - most:,} more (see --json)"]
    )


def _section(heading: str, lines: list[str]) -> list[str]:
    return [f"{heading}:", *[f"  {line}" for line in lines], ""] if lines else []
