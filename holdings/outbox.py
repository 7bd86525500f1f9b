"""The outbox: each change notes, in its own transaction, which records the index must read again."""

import time
from collections.abc import Iterable
from enum import StrEnum

from holdings.bulk import batches, insert_rows
from holdings.models import Change


class Changed(StrEnum):
    UNIT = "unit"
    BRANCH = "branch"
    """A unit and all below it."""
    DESCRIPTOR = "descriptor"
    DESCRIPTOR_IN_USE = "descriptor-in-use"
    """A descriptor, those narrower than it, and the units of them all."""
    DESCRIPTOR_RECORD = "descriptor-record"
    """What a harvester gets of a descriptor and the index does not hold, such as its relations."""


def note(kind: Changed, ids: Iterable[int]) -> None:
    row = {"kind": kind.value, "noted_at": int(time.time())}
    for batch in batches(ids, 10_000):
        insert_rows(Change, [row | {"record_id": record_id} for record_id in batch])
