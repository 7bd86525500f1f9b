"""Keeping a workbook. A unit that is hidden or deleted is in none, as far as any reader can tell."""

import secrets
from collections.abc import Sequence
from hashlib import sha256

from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone

from readingroom import limits
from readingroom.models import Entry, Workbook

MOST_UNITS = 500
LONGEST_NOTE = 2000


class Full(Exception):
    """The units do not all fit, and none was added."""


def start(network: str) -> tuple[Workbook, str]:
    """A new workbook and its key. Raises `limits.TooMany`."""
    limits.spend(limits.workbooks_from(network))
    key = secrets.token_urlsafe(32)
    return Workbook.objects.create(key_digest=_digest(key)), key


def opened_by(key: str) -> Workbook | None:
    return Workbook.objects.filter(key_digest=_digest(key)).first() if key else None


def shared_as(share_key: str) -> Workbook | None:
    return Workbook.objects.filter(share_key=share_key).first() if share_key else None


def entries(workbook: Workbook) -> QuerySet[Entry]:
    """In the order of collecting."""
    return workbook.entries.filter(unit__hidden=False).order_by("id")


def note_use(workbook: Workbook) -> None:
    if workbook.used_on != (today := timezone.localdate()):
        Workbook.objects.filter(id=workbook.id).update(used_on=today)


@transaction.atomic
def collect(workbook: Workbook, unit_ids: Sequence[int]) -> None:
    """Those that it holds already keep their place and note. Raises `Full`."""
    Workbook.objects.select_for_update().filter(id=workbook.id).first()  # Two tabs take turns.
    if len({*entries(workbook).values_list("unit_id", flat=True), *unit_ids}) > MOST_UNITS:
        raise Full
    Entry.objects.bulk_create(
        [Entry(workbook=workbook, unit_id=id) for id in unit_ids], ignore_conflicts=True
    )


def share(workbook: Workbook) -> None:
    """A link that has been given out stays as it is."""
    Workbook.objects.filter(id=workbook.id, share_key="").update(share_key=secrets.token_urlsafe(24))


def withdraw(workbook: Workbook) -> None:
    """For good: sharing it again makes another link."""
    Workbook.objects.filter(id=workbook.id).update(share_key="")


def _digest(key: str) -> str:
    return sha256(key.encode(errors="replace")).hexdigest()
