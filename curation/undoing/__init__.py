"""Undo a change as a whole, or not at all. The undo is a change too, and can be undone in turn."""

from collections.abc import Mapping
from contextlib import nullcontext
from typing import Any

from django.db import IntegrityError

from curation.undoing import rules, sharing
from curation.undoing.following import Aftermath
from history.effects import Effect, effects_of
from history.models import Change
from history.obstacles import Obstacles
from history.recording import Action, change
from history.reverting import mark_undone, revert
from history.tables import Table
from holdings.locks import Busy, exclusive


class Refused(Exception):
    """Nothing was undone."""


class AlreadyUndone(Refused):
    pass


class ImportRunning(Refused):
    pass


class InTheWay(Refused):
    def __init__(self, obstacles: Obstacles) -> None:
        self.obstacles = obstacles


def obstacles_to(made: Change) -> Obstacles:
    """It only reads. A cycle that the undo would close shows only in `undo`."""
    return _obstacles(made, effects_of(made))


def undo(made: Change, archivist: Any = None) -> Change:
    """Returns the undo. Raises `Refused`."""
    # An import goes on between its transactions, and counts on what it has stored.
    is_import = made.action == Action.IMPORT
    try:
        with (
            exclusive("ingest", wait=0) if is_import else nullcontext(),
            change(Action.UNDO, made.subject, archivist) as undoing,
        ):
            _undo(Change.objects.get(id=made.id), undoing)
    except Busy:
        raise ImportRunning from None
    except IntegrityError as error:  # Such as two rows that have swapped a unique value.
        raise InTheWay(Obstacles(made)) from error
    return undoing


def _obstacles(made: Change, effects: Mapping[Table, Effect]) -> Obstacles:
    sharing.spare_shared(made, effects)
    obstacles = Obstacles(made)
    obstacles.find(effects)
    return obstacles


def _undo(made: Change, undoing: Change) -> None:
    if made.undone_by_id:
        raise AlreadyUndone
    effects = effects_of(made)
    if obstacles := _obstacles(made, effects):
        raise InTheWay(obstacles)
    mark_undone(made, undoing)
    undoing.save(update_fields=["undoes"])
    aftermath = Aftermath(effects, obstacles)
    revert(effects, undoing)
    rules.check(effects, obstacles)
    if obstacles:
        raise InTheWay(obstacles)
    aftermath.follow()
