"""Where the indexes differ from the database."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum

from holdings.locks import exclusive
from jobs.running import Progress
from search import indexer
from search.contents import all_ids, documents
from search.engines import engine
from search.layout import CHECKSUM, DESCRIPTORS, LAYOUTS, STAFF, Layout


class Fault(Enum):
    MISSING = "missing"
    OUTDATED = "out of date"
    SURPLUS = "that it should not have"
    REPEATED = "more than once"


@dataclass(frozen=True, slots=True)
class Difference:
    layout: Layout
    fault: Fault
    ids: list[int]


def differences(progress: Progress | None = None) -> list[Difference]:
    """Of indexes that are built. Each document is made anew. Records whose change is on its way are left out.

    The indexer waits meanwhile, but archivists do not.
    """
    with exclusive("index"):
        ids = all_ids()
        found = [each for layout in LAYOUTS for each in _compare(layout, ids, progress)]
        units, descriptors = indexer.waiting()
    settled = (
        Difference(
            each.layout,
            each.fault,
            sorted({*each.ids} - (descriptors if each.layout is DESCRIPTORS else units)),
        )
        for each in found
    )
    return [each for each in settled if each.ids]


def _compare(layout: Layout, ids: dict[str, list[int]], progress: Progress | None) -> Iterator[Difference]:
    pairs = engine().checksums(layout)
    indexed, missing, outdated = dict(pairs), [], []
    if len(pairs) > len(indexed):
        yield Difference(
            layout, Fault.REPEATED, [id for id, n in Counter(id for id, _ in pairs).items() if n > 1]
        )
    del pairs
    for done, batch in documents(layout, ids[layout.name], ids[STAFF.name]):
        for document in batch:
            if document["id"] not in indexed:
                missing.append(document["id"])
            elif indexed.pop(document["id"]) != document[CHECKSUM]:
                outdated.append(document["id"])
        if progress:
            progress(done, len(ids[layout.name]))
    yield Difference(layout, Fault.MISSING, missing)
    yield Difference(layout, Fault.OUTDATED, outdated)
    yield Difference(layout, Fault.SURPLUS, list(indexed))
