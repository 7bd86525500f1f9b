"""The outbox: each change notes, in its own transaction, which records the index must read again."""

from collections.abc import Iterable
from enum import StrEnum

from django.db import transaction
from django.dispatch import Signal

from holdings.bulk import batches, insert_rows
from holdings.models import Change

committed = Signal()
"""Sent after a transaction that wrote to the outbox."""


class Changed(StrEnum):
    UNIT = "unit"
    BRANCH = "branch"
    """A unit and all below it."""
    DESCRIPTOR = "descriptor"
    DESCRIPTOR_IN_USE = "descriptor-in-use"
    """A descriptor, those narrower than it, and the units of them all."""


def note(kind: Changed, ids: Iterable[int]) -> None:
    noted = False
    for batch in batches(ids, 10_000):
        insert_rows(Change, [{"kind": kind.value, "record_id": record_id} for record_id in batch])
        noted = True
    if noted:
        transaction.on_commit(_announce, robust=True)


def _announce() -> None:
    committed.send(Change)
