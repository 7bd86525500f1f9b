"""Bring the index up to the database: by draining the outbox, or by building it anew."""

import secrets
from array import array
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from functools import partial

from django.core.exceptions import ImproperlyConfigured
from django.db import transaction

from descriptors import hierarchy
from descriptors.models import Link
from formats.records import ReferenceKind
from holdings.bulk import batches, delete_rows
from holdings.locks import exclusive
from holdings.models import Change
from holdings.outbox import Changed
from holdings.tree import branch_ids
from jobs import keeper
from jobs.aside import meanwhile
from jobs.running import Progress
from search import datestamps
from search.clauses import Ids
from search.contents import all_ids, documents
from search.engines import engine, place
from search.engines.base import Document, Writer
from search.layout import DESCRIPTORS, LAYOUTS, STAFF, UNITS, Layout
from search.models import IndexState
from search.staff.scope import with_more_for_staff

_WORTH_A_PROCESS = 5000
"""Units. Starting one takes as long as indexing some two thousand."""


def is_built() -> bool:
    """Whether the engine has this database's indexes, in today's layout. Raises `Unavailable`."""
    recorded = dict(IndexState.objects.filter(place=place()).values_list("layout", "generation"))
    return all(
        recorded.get(layout.name, "").startswith(_stem(layout))
        and engine().generation(layout) == recorded[layout.name]
        for layout in LAYOUTS
    )


def catch_up(progress: Progress | None = None) -> None:
    """When this returns, all that was committed before is searchable."""
    if is_built() and not Change.objects.exists():
        return
    with exclusive("index"):
        if not is_built():
            _rebuild(progress)
            return
        with _draining() as changed:
            unit_ids, descriptor_ids = (array("q", sorted(ids)) for ids in _affected(changed))
            record_ids = array("q", changed[Changed.DESCRIPTOR_RECORD].union(descriptor_ids))
            changed.clear()  # After a large import its sets take as much memory as the writer.
            rest = partial(_follow_the_rest, place(), unit_ids, descriptor_ids, record_ids)
            with _beside(rest, len(unit_ids), progress):
                for_staff = with_more_for_staff(unit_ids)
                _replace(UNITS, unit_ids, for_staff, progress)
                _follow_for_staff(unit_ids, for_staff, progress)


def waiting() -> tuple[set[int], set[int]]:
    """The units and the descriptors whose changes the index may not have yet."""
    return _affected(_outbox()[1])


def _beside(rest: Callable[..., None], units: int, progress: Progress | None) -> AbstractContextManager[None]:
    """The descriptors and the datestamps take about as long as the units, so they get a core of their own."""
    if units >= _WORTH_A_PROCESS:
        return meanwhile(rest)
    rest(progress)
    return nullcontext()


def _follow_the_rest(
    meant: str,
    unit_ids: Sequence[int],
    descriptor_ids: Sequence[int],
    record_ids: Sequence[int],
    progress: Progress | None = None,
) -> None:
    _check_place(meant)
    _replace(DESCRIPTORS, descriptor_ids, [], progress)
    datestamps.follow(unit_ids, record_ids)


def _check_place(meant: str) -> None:
    if place() != meant:
        raise ImproperlyConfigured("This process has other settings than the one that it helps.")


def _replace(layout: Layout, ids: Sequence[int], for_staff: list[int], progress: Progress | None) -> None:
    if ids:
        with engine().writing(layout) as writer:
            writer.remove(ids)
            _add(writer, documents(layout, ids, for_staff), len(ids), progress)


def _follow_for_staff(unit_ids: Sequence[int], wanted: list[int], progress: Progress | None) -> None:
    """Most changes do not touch the staff's index, and opening a writer takes time."""
    if wanted or any(engine().counts(STAFF, [Ids(batch)])[0] for batch in batches(unit_ids, 50_000)):
        with engine().writing(STAFF) as writer:
            writer.remove(unit_ids)
            _add(writer, documents(STAFF, wanted, wanted), len(wanted), progress)


def rebuild(progress: Progress | None = None) -> None:
    with exclusive("index"):
        _rebuild(progress)


def _rebuild(progress: Progress | None) -> None:
    with _draining():
        ids = all_ids()
        for_staff = ids[STAFF.name]
        rest = partial(_rebuild_the_rest, place(), ids.pop(DESCRIPTORS.name))
        with _beside(rest, len(ids[UNITS.name]), progress):
            _build(UNITS, ids[UNITS.name], for_staff, progress)
        # Last, so that an index that counts as built vouches for the datestamps.
        _build(STAFF, for_staff, for_staff, progress)


def _rebuild_the_rest(meant: str, descriptor_ids: list[int], progress: Progress | None = None) -> None:
    _check_place(meant)
    datestamps.follow_all()
    _build(DESCRIPTORS, descriptor_ids, [], progress)


def _build(layout: Layout, ids: list[int], for_staff: list[int], progress: Progress | None) -> None:
    generation = _stem(layout) + secrets.token_hex(4)
    with engine().rebuilding(layout, generation) as writer:
        _add(writer, documents(layout, ids, for_staff), len(ids), progress)
    IndexState.objects.update_or_create(
        place=place(), layout=layout.name, defaults={"generation": generation}
    )


def _stem(layout: Layout) -> str:
    return f"{layout.name}-{layout.version}-"


@contextmanager
def _draining() -> Iterator[dict[str, set[int]]]:
    """The outbox as it is now. Its rows go only if the block succeeds, and later ones stay."""
    row_ids, changed = _outbox()
    yield changed
    # A command with other settings than the workers' leaves the changes to them, for the portal's index.
    if row_ids and (keeper.is_on_duty(place()) or not keeper.is_on_duty()):
        with transaction.atomic():
            IndexState.objects.exclude(place=place()).delete()
            for batch in batches(row_ids):
                delete_rows(Change.objects.filter(id__in=batch))


def _outbox() -> tuple[Sequence[int], dict[str, set[int]]]:
    """The ids of its rows, and those of the records by the kind of change."""
    row_ids, changed = array("q"), defaultdict(set)
    for id, kind, record_id in Change.objects.values_list("id", "kind", "record_id").iterator(10_000):
        row_ids.append(id)
        changed[kind].add(record_id)
    return row_ids, changed


def _affected(changed: dict[str, set[int]]) -> tuple[set[int], set[int]]:
    in_use = set(hierarchy.walk(changed[Changed.DESCRIPTOR_IN_USE], ReferenceKind.NARROWER, public=False))
    unit_ids = changed[Changed.UNIT] | changed[Changed.BRANCH] | branch_ids(sorted(changed[Changed.BRANCH]))
    for batch in batches(in_use):
        unit_ids.update(Link.objects.filter(descriptor_id__in=batch).values_list("unit_id", flat=True))
    return unit_ids, in_use | changed[Changed.DESCRIPTOR]


def _add(
    writer: Writer, made: Iterable[tuple[int, Iterable[Document]]], total: int, progress: Progress | None
) -> None:
    for done, batch in made:
        writer.add(batch)
        if progress:
            progress(done, total)
