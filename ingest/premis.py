"""Take in a PREMIS or METS file, and say which pointers of units stay open."""

from collections import Counter

from django.db.models import QuerySet

from formats import premis
from formats.premis.records import AgentRecord, EventRecord, RightsRecord
from formats.text import bounded
from holdings.locks import changing_archive
from holdings.models import Source
from ingest.files import InputFile
from ingest.intake import Intake
from ingest.report import FileReport, Report
from preservation import documents, ties
from preservation.models import Key, Package, Pointer
from preservation.pairing import delivery_of

recognises = premis.recognises

_PLURALS = {EventRecord: "events", AgentRecord: "agents", RightsRecord: "rights statements"}
_POINTING_FORMAT, _FORMAT = "xIsadg", "PREMIS"
_REMEDY = "Import both files with one command, or choose the package's finding aid in the admin"


def take(intake: Intake, file: InputFile, report: FileReport) -> None:
    with file.open() as stream:
        document = premis.read(intake.progress.reading(stream), report.warn)
    with changing_archive():
        stored = documents.store(document, file.path, file.digest(), intake.options.replace)
    for holder in (document, *document.objects, *document.statements):
        report.keep(holder.kept)
    report.counts.update({f"digital objects {state}": n for state, n in stored.objects.items() if n})
    report.counts.update(Counter(_PLURALS[type(record)] for record in document.statements))
    if stored.displaced:
        report.warn(
            None,
            "clash: the file that was read from this path before describes other objects. Both are kept."
            " To update a file whatever has changed, use --replace",
        )


def finish(found: list[InputFile], report: Report) -> None:
    """After the last file of an import, since any of them may hold what another points to."""
    if not _waiting().exists():
        return
    reports = {of_file.name: of_file for of_file in report.files if of_file.status == "imported"}
    sources, packages = {}, {}
    for file in (file for file in found if file.name in reports):
        if reports[file.name].format == _POINTING_FORMAT:
            sources[file] = Source.objects.filter(digest=file.digest()).first()
        elif reports[file.name].format == _FORMAT:
            packages[file] = Package.objects.get(places__path=bounded(file.path))
    _pair_what_came_together(sources, packages)
    for file, source in sources.items():
        if source:
            _report(_waiting().filter(unit__source=source), reports[file.name])
    for file, package in packages.items():
        if not package.pairings.exists():
            others = _waiting_for(package).exclude(unit__source__in=filter(None, sources.values()))
            _report(others, reports[file.name])


def _waiting() -> QuerySet[Pointer]:
    """An address that leads nowhere in the archive is no fault: most are links to the web."""
    return Pointer.objects.filter(object=None).exclude(reference__contains='"element":"primary_locator"')


def _waiting_for(package: Package) -> QuerySet[Pointer]:
    return _waiting().filter(key__in=Key.objects.filter(package=package).values("key"))


def _pair_what_came_together(
    sources: dict[InputFile, Source | None], packages: dict[InputFile, Package]
) -> None:
    """The only two of their kind that the user named, or that now lie in one folder."""

    def group(file: InputFile) -> set[int | None]:
        return {delivery_of(file.path), *([None] if file.named else [])}

    counts = [Counter(key for file in files for key in group(file)) for files in (sources, packages)]
    alone = {key: source for file, source in sources.items() for key in group(file) if counts[0][key] == 1}
    for file, package in packages.items():
        for source in (alone.get(key) for key in group(file) if counts[1][key] == 1):
            with changing_archive():
                if (
                    source
                    and not package.pairings.exists()
                    and _waiting_for(package).filter(unit__source=source).exists()
                ):
                    ties.assign(package, source)


def _report(pointers: QuerySet[Pointer], report: FileReport) -> None:
    for ambiguous in (True, False):
        some = pointers.filter(ambiguous=ambiguous)
        if first := some.select_related("unit").order_by("id").first():
            more = some.count() - 1
            which = f'"{first}" of "{first.unit}"' + (f" and {more:,} more" if more else "")
            if ambiguous:
                report.warn(None, f"open, as nothing shows which object is meant: {which}. {_REMEDY}")
            else:
                report.notes.append(f"open until a PREMIS file brings the object: {which}")
