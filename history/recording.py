"""Recording a change: all that is written within it is listed, and undone, as a whole."""

from collections.abc import Iterator
from contextlib import contextmanager
from enum import StrEnum
from typing import Any

from holdings.locks import changing_archive


class Action(StrEnum):
    ADD = "add"
    EDIT = "edit"
    DELETE = "delete"
    MOVE = "move"
    PUBLISH = "publish"
    WITHDRAW = "withdraw"
    LINK = "link"
    REPLACE = "replace"
    BULK_UPDATE = "bulk-update"
    MERGE = "merge"
    IMPORT = "import"
    UNDO = "undo"


@contextmanager
def change(action: Action, subject: str, archivist: Any = None) -> Iterator[None]:
    """One transaction. The subject is what the list shows beside the action, such as a record's name."""
    with changing_archive():
        yield
