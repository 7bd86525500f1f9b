"""The table of datestamps. It has one writer at a time, so its rows appear in the order of their ids."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from itertools import count
from operator import attrgetter
from typing import Any, NamedTuple

from django.db import DEFAULT_DB_ALIAS, transaction

from holdings.bulk import batches, delete_rows, insert_values
from holdings.fields import to_json
from holdings.models import now_in_seconds
from search.models import Datestamp

_FIELDS = [field for field in Datestamp._meta.concrete_fields if not field.primary_key]
_compared = attrgetter("digest", "group", "heads_group", "omits_words")
_READ = (
    *("id", "kind", "record_id", "time", "digest", "group", "former_groups"),
    *("heads_group", "was_authority", "omits_words"),
)
_UNKNOWN = 0
"""A digest that the next comparison replaces."""


class Shown(NamedTuple):
    """What counts of a record as the public gets it."""

    digest: int | None
    group: str
    heads_group: bool = False
    is_authority: bool = False
    omits_words: bool = False
    depth: int = 0


class Change(NamedTuple):
    kind: str
    record_id: int
    shown: Shown
    former_groups: list[str]
    replaced_ids: list[int]
    is_alteration: bool
    """It was public, and still is."""


def present(kind: str) -> Iterable[int]:
    return Datestamp.objects.filter(kind=kind, digest__isnull=False).values_list("record_id", flat=True)


def rows_of(kind: str, ids: Collection[int], alias: str = DEFAULT_DB_ALIAS) -> dict[int, list[Any]]:
    """By the record's id. A record's own row comes before its echoes."""
    found: dict[int, list[Any]] = {}
    # With the kind in the query, SQLite would go by the index of kinds.
    rows = Datestamp.objects.using(alias).filter(record_id__in=ids).values_list(*_READ, named=True)
    for row in sorted(rows):
        if row.kind == kind:
            found.setdefault(row.record_id, []).append(row)
    return found


def changes(kind: str, ids: list[int], public: Mapping[int, Shown]) -> list[Change]:
    """Of these records, those that differ from their rows. One that was never public gets none."""
    stored, found = rows_of(kind, ids), []
    for id in ids:
        shown = public.get(id)
        if id not in stored:
            if shown:
                found.append(Change(kind, id, shown, [], [], False))
            continue
        row = stored[id][0]
        shown = shown or Shown(None, row.group)
        if _compared(shown) != _compared(row):
            shown = shown._replace(is_authority=shown.is_authority or row.was_authority)
            former = sorted({row.group, *row.former_groups} - {shown.group})
            is_alteration = None not in (shown.digest, row.digest)
            found.append(Change(kind, id, shown, former, [each.id for each in stored[id]], is_alteration))
    return found


def append(changes: list[Change]) -> None:
    """Their datestamp is no earlier than the second in which a harvester could first see them.

    A harvester that came before the commit asks next for what has changed since its visit. So if a commit
    ends in a later second than its rows state, they are stamped again.
    """
    if not changes:
        return
    with transaction.atomic():
        last_id, last_time = _last(DEFAULT_DB_ALIAS)
        time = max(now_in_seconds(), last_time)
        for batch in batches(id for change in changes for id in change.replaced_ids):
            delete_rows(Datestamp.objects.filter(id__in=batch))
        insert_values(Datestamp, _FIELDS, [row for change in changes for row in _rows(change, time)])
    # Ever further ahead, so that this ends even if each commit takes seconds.
    for ahead in count():
        if (now := now_in_seconds()) <= time:
            return
        time = now + ahead
        Datestamp.objects.filter(id__gt=last_id).update(time=time)


def carry(source: str, target: str) -> None:
    """Tell another database of the records that it does not know to have been public.

    For a backup and its restoring. Harvesters may have seen later states than the backup has, so the next
    `follow_all` gives each of these a new datestamp. The target's own rows say what it has served, and stay.
    """
    with transaction.atomic(target):
        _carry(source, target, max(now_in_seconds(), _last(target)[1]))


def _carry(source: str, target: str, time: int) -> None:
    for kind in Datestamp.Kind:
        rows = Datestamp.objects.using(source).filter(kind=kind, is_echo=False).order_by("id")
        columns = rows.values_list("record_id", "group", "former_groups", "was_authority")
        for batch in batches(columns.iterator(5000)):
            known = rows_of(kind, [id for id, *_ in batch], target)
            new = [
                Change(kind.value, id, Shown(_UNKNOWN, group, False, was_authority), former, [], False)
                for id, group, former, was_authority in batch
                if id not in known
            ]
            insert_values(Datestamp, _FIELDS, [row for each in new for row in _rows(each, time)], target)


def _last(alias: str) -> tuple[int, int]:
    return Datestamp.objects.using(alias).order_by("id").values_list("id", "time").last() or (0, 0)


def _rows(change: Change, time: int) -> Iterator[list[Any]]:
    """In the order of the model's fields."""
    shown, former = change.shown, to_json(change.former_groups)
    start = [str(change.kind), change.record_id, time, shown.digest]
    yield [*start, shown.group, former, False, shown.heads_group, shown.is_authority, shown.omits_words]
    for group in change.former_groups if shown.digest is None else ():
        others = sorted({shown.group, *change.former_groups} - {group})
        yield [*start, group, to_json(others), True, False, shown.is_authority, False]
