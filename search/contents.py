"""What each index is to hold, by the database."""

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence

from django.db.models import QuerySet

from descriptors.visibility import public_descriptors
from formats.digest import digest
from holdings.bulk import batches
from holdings.models import Unit
from holdings.visibility import public_units
from search.documents.descriptors import descriptor_documents
from search.documents.units import UnitDocuments
from search.engines.base import Document
from search.layout import CHECKSUM, DESCRIPTORS, STAFF, UNITS, Layout
from search.staff.documents import StaffDocuments
from search.staff.scope import with_more_for_staff


def all_ids() -> dict[str, list[int]]:
    """By the layouts' names."""
    records: dict[str, QuerySet] = {
        DESCRIPTORS.name: public_descriptors(),
        UNITS.name: public_units(),
        STAFF.name: Unit.objects.all(),
    }
    ids = {name: list(some.order_by("id").values_list("id", flat=True)) for name, some in records.items()}
    return ids | {STAFF.name: with_more_for_staff(ids[STAFF.name])}


def documents(
    layout: Layout, ids: Sequence[int], for_staff: Iterable[int]
) -> Iterator[tuple[int, Iterable[Document]]]:
    """In batches, each with how many of the ids are done. `for_staff` are the units in the staff's index.

    Each is made only when it is taken, so that it is written while the processor's cache still has it.
    """
    make: Callable[[Collection[int]], Iterable[Document]]
    if layout is DESCRIPTORS:
        make = descriptor_documents
    else:
        make = StaffDocuments() if layout is STAFF else UnitDocuments(for_staff)
    done = 0
    for batch in batches(ids):
        done += len(batch)
        yield done, map(_with_checksum, make(batch))


def _with_checksum(document: Document) -> Document:
    document[CHECKSUM] = digest(document) % 2**31
    return document
