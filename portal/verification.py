"""Whether database, index and stored files are sound and agree. Nothing is changed."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from django.db import DEFAULT_DB_ALIAS, DatabaseError, connection
from django.db.models import CharField, F, Q, Value
from django.db.models.functions import Cast, Concat

from holdings import soundness
from holdings.locks import exclusive
from holdings.models import Unit
from jobs.running import Progress
from portal.backup import files
from preservation import storage
from preservation.models import DigitalObject
from search import comparison, indexer

_FROM_BACKUP = "Restore a backup"
_REINDEX = "Run `repertorium reindex`"
_MOST_NAMED = 10


@dataclass(frozen=True, slots=True)
class Finding:
    part: str
    fault: str
    remedy: str
    records: Sequence[int | str] = ()

    def __str__(self) -> str:
        named = ", ".join(map(str, self.records[:_MOST_NAMED])) + ", …" * (len(self.records) > _MOST_NAMED)
        return f"{self.part}: {self.fault}{named and f' ({named})'}. {self.remedy}."


def verify(progress: Progress | None = None) -> list[Finding]:
    """A damaged database is reported alone, since the rest would be compared with it."""
    return list(_database()) or [*_index(progress), *_files()]


def _database() -> Iterator[Finding]:
    if damage := soundness.damage() or _broken_key():
        yield Finding("database", f"it is damaged: {damage}", soundness.REMEDY)
        return
    below_parent = Concat(
        "parent__path", Cast("parent_id", CharField()), Value("/"), output_field=CharField()
    )
    units = Unit.objects.alias(due=below_parent)
    astray = units.filter(Q(parent=None) & ~Q(path="") | Q(parent__isnull=False) & ~Q(path=F("due")))
    if ids := list(astray.order_by("id").values_list("id", flat=True)):
        yield Finding("database", f"units with a wrong line of ancestors: {len(ids):,}", _FROM_BACKUP, ids)


def _broken_key() -> str:
    if connection.vendor == "sqlite":  # PostgreSQL's keys always hold.
        try:
            connection.check_constraints()
        except DatabaseError as error:
            return str(error).rstrip(".")
    return ""


def _index(progress: Progress | None) -> Iterator[Finding]:
    if not indexer.is_built():
        remedy = "A worker or the next search builds it"
        yield Finding("index", "it is missing, damaged or of another release", remedy)
        return
    for each in comparison.differences(progress):
        fault = f"records {each.fault.value}: {len(each.ids):,}"
        yield Finding(f"index of {each.layout.name}", fault, _REINDEX, each.ids)


def _files() -> Iterator[Finding]:
    with exclusive(storage.LOCK):
        for sha256 in files.stored(DEFAULT_DB_ALIAS):
            if fault := _fault_of(sha256):
                objects = DigitalObject.objects.filter(stored=sha256).order_by("id")
                remedy = f"Put files/{sha256} from a backup at {storage.path_of(sha256)}"
                yield Finding("files", f"a stored file {fault}", remedy, [str(each) for each in objects])


def _fault_of(sha256: str) -> str:
    try:
        with storage.opened(sha256) as file:
            return "" if storage.receive(file, keep=False).sha256 == sha256 else "has changed"
    except FileNotFoundError:
        return "is missing"
    except OSError as error:
        return f"cannot be read: {error.strerror}"
