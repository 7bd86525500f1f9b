"""Moving units with all below them. Saving them one by one would derive their parents anew for each."""

from collections.abc import Collection, Iterator, Sequence
from enum import StrEnum

from django.core.exceptions import ValidationError
from django.dispatch import Signal
from django.utils.translation import gettext as _

from holdings import derivation, outbox, tree
from holdings.bulk import batches
from holdings.edits import write_edited
from holdings.locks import changing_archive
from holdings.models import LAST, Unit

branches_moved = Signal()
"""Sent with the `ids` of their top units, in the transaction. No `post_save` is sent."""


class Place(StrEnum):
    BELOW = "below"
    BEFORE = "before"
    AFTER = "after"


def move(ids: Collection[int], place: Place, target_id: int | None) -> int:
    """Without a target, to the top. A unit that stands below another of them stays there. Counts the rest."""
    with changing_archive():
        units = _topmost(ids)
        moving = {unit.id for unit in units}
        target = Unit.objects.only("path", "parent_id").get(id=target_id) if target_id else None
        if target and moving.intersection([*target.ancestor_ids, target.id]):
            if target.id in moving and place is not Place.BELOW:
                raise ValidationError(_("Choose a unit that is not among those to be moved."))
            raise ValidationError(_("A unit cannot stand below itself."))
        parent_id = target.parent_id if target and place is not Place.BELOW else target_id
        arriving = [unit for unit in units if unit.parent_id != parent_id]
        write_edited(Unit, "parent_id", {unit.id: parent_id for unit in arriving})
        _order(parent_id, [unit.id for unit in units], place, target_id)
        _follow(arriving)
        return len(units)


def _topmost(ids: Collection[int]) -> list[Unit]:
    """Siblings keep their order."""
    rows = Unit.objects.only("path", "parent_id", *tree.PLAN_ORDER)
    units = {unit.id: unit for batch in batches(ids) for unit in rows.filter(id__in=batch)}
    tops = [unit for unit in units.values() if not any(id in units for id in unit.ancestor_ids)]
    return sorted(tops, key=lambda unit: (unit.ancestor_ids, unit.position, unit.reference_key, unit.id))


def _order(parent_id: int | None, ids: list[int], place: Place, target_id: int | None) -> None:
    stored = dict(tree.in_plan_order(Unit.objects.all(), parent_id).values_list("id", "position"))
    wanted = dict.fromkeys(ids, LAST)
    if target_id and place is not Place.BELOW:
        others = [id for id in stored if id not in wanted]
        at = others.index(target_id) + (place is Place.AFTER)
        order = [*others[:at], *ids, *others[at:]]
        positions = [LAST if id in wanted else stored[id] for id in order]
        wanted = dict(zip(order, _ascending(positions, at + len(ids)), strict=True))
    write_edited(Unit, "position", {id: new for id, new in wanted.items() if new != stored[id]})


def _ascending(positions: Sequence[int], placed: int) -> Iterator[int]:
    """Those that are in order stay. Only the first `placed` must have a position."""
    last = min(positions[0] - 1, 0)
    for number, position in enumerate(positions):
        if position == LAST and number >= placed:
            yield LAST
        else:
            last = position if last < position < LAST else min(last + 1, LAST)
            yield last


def _follow(units: list[Unit]) -> None:
    """The units are as they were loaded before the move."""
    ids = [unit.id for unit in units]
    for id in ids:
        tree.mend_paths(id)
    outbox.note(outbox.Changed.BRANCH, ids)
    derivation.refresh_many(ids)
    for former_parent_id in {unit.parent_id for unit in units}:
        derivation.refresh_above(former_parent_id)
    branches_moved.send(Unit, ids=ids)
