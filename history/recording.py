"""Recording a change: all that is written within it is listed, and undone, as a whole."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from contextvars import ContextVar
from enum import StrEnum
from typing import Any

from django.contrib.auth import get_user_model
from django.db import connection

from history.capture import capturing
from history.models import Change
from holdings.locks import changing_archive, watcher

_LONGEST_SUBJECT = 300
_open: ContextVar[Change | None] = ContextVar("open change", default=None)
_lasting: ContextVar[Change | None] = ContextVar("lasting change", default=None)


class Action(StrEnum):
    ADD = "add"
    EDIT = "edit"
    DELETE = "delete"
    MOVE = "move"
    PUBLISH = "publish"
    WITHDRAW = "withdraw"
    LINK = "link"
    REVIEW = "review"
    REPLACE = "replace"
    BULK_UPDATE = "bulk-update"
    MERGE = "merge"
    IMPORT = "import"
    UNDO = "undo"


@contextmanager
def change(action: Action, subject: str, archivist: Any = None) -> Iterator[Change]:
    """One transaction. The subject is what the list shows beside the action, such as a record's name.

    Within another change it joins that one, and names it if it has no subject yet. The archivist is an
    account or its id. A change that writes nothing is not kept.
    """
    with changing_archive():
        if outer := _open.get():
            describe(action, subject)
            yield outer
        else:
            made = _new(action, subject, archivist)
            with _recording(made):
                yield made


@contextmanager
def lasting_change(action: Action, subject: str, archivist: Any = None) -> Iterator[Change]:
    """As `change`, for work of many transactions, each a `changing_archive`. Others may write in between."""
    if outer := _open.get() or _lasting.get():
        yield outer
        return
    made = _new(action, subject, archivist)
    with _set(_lasting, made), _set(watcher, lambda: _recording(made)):
        yield made


def describe(action: Action, subject: str) -> None:
    """Name the open change, unless it has a subject."""
    if (made := _open.get()) and not made.subject:
        made.action, made.subject = action, _storable(subject)


def _new(action: Action, subject: str, archivist: Any) -> Change:
    if isinstance(archivist, int):
        archivist = get_user_model().objects.filter(pk=archivist).first()
    made = Change(action=action, subject=_storable(subject))
    if archivist and archivist.pk:
        made.archivist_id = archivist.pk
        made.archivist_name = archivist.get_full_name() or archivist.get_username()
    return made


def _storable(subject: str) -> str:
    """A file's name may hold bytes that are no text."""
    text = str(subject).replace("\0", "").encode(errors="replace").decode()
    return text if len(text) <= _LONGEST_SUBJECT else f"{text[: _LONGEST_SUBJECT - 1]}…"


@contextmanager
def _recording(made: Change) -> Iterator[None]:
    # An earlier transaction of a lasting change may have stored it, and may have been rolled back.
    if not (made.id and Change.objects.filter(id=made.id, time=made.time).exists()):
        made.pk = None
        made.save(force_insert=True)
    with _set(_open, made), _set(watcher, nullcontext), capturing(made):
        yield
    if connection.needs_rollback:
        return
    if made.entries.exists() or made.undoes_id:
        made.save(update_fields=["action", "subject", "undoes"])
    else:
        Change.objects.filter(id=made.id).delete()


@contextmanager
def _set(variable: ContextVar[Any], value: Any) -> Iterator[None]:
    token = variable.set(value)
    try:
        yield
    finally:
        variable.reset(token)
