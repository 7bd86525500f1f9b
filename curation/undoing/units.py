"""Derive anew what follows from units, after an undo has written their entered values."""

from collections.abc import Collection

from history.effects import Effect
from holdings import derivation, outbox, tree
from holdings.aggregation import derived_alone
from holdings.bulk import batches, update_rows
from holdings.models import Ruling, Unit

_FAR_REACHING = {"parent_id", "level", "dates", "publishable"}
_FEW_PARENTS = 20


def follow(effect: Effect | None, former_parents: Collection[int], ruled: Collection[int]) -> None:
    """`former_parents` have lost a child, and `ruled` are the units whose rulings came or went."""
    far = _take_rulings(ruled)
    if effect:
        outbox.note(outbox.Changed.UNIT, effect.ids)
        outbox.note(outbox.Changed.BRANCH, [id for id, s in effect.changed.items() if "title" in s.before])
        far |= _derive_alone(effect)
    outbox.note(outbox.Changed.BRANCH, far)
    derivation.refresh_many(far)
    parents = [id for batch in batches(former_parents) for id in _existing(batch)]
    if len(parents) > _FEW_PARENTS:
        derivation.refresh_many(parents)
    else:
        for id in parents:
            derivation.refresh_above(id)


def follow_categories() -> None:
    ids = list(Unit.objects.filter(terms__contains='"categories"').values_list("id", flat=True))
    outbox.note(outbox.Changed.BRANCH, ids)
    derivation.refresh_many(ids)


def _existing(ids: list[int]) -> list[int]:
    return list(Unit.objects.filter(id__in=ids).values_list("id", flat=True))


def _take_rulings(unit_ids: Collection[int]) -> set[int]:
    ruled = set()
    for batch in batches(unit_ids):
        latest: dict[int, tuple[bool | None, bool | None]] = dict.fromkeys(_existing(batch), (None, None))
        for ruling in Ruling.objects.filter(unit_id__in=batch).order_by("id"):
            latest[ruling.unit_id] = ruling.visible, ruling.orderable
        rows = [{"id": id, "ruled_visible": v, "ruled_orderable": o} for id, (v, o) in latest.items()]
        update_rows(Unit, rows)
        ruled |= set(latest)
    return ruled


def _derive_alone(effect: Effect) -> set[int]:
    """Returns the units whose branch must be derived anew."""
    far, placed = set(), []
    for batch in batches([*effect.changed, *effect.removed]):
        whole, keys = [], []
        for unit in Unit.objects.filter(id__in=batch).defer("kept"):
            alone = derived_alone(unit.reference_code, unit.level, unit.dates, unit.description)
            step = effect.changed.get(unit.id)
            if step and _FAR_REACHING.isdisjoint(step.before) and _has_same_terms(unit, alone):
                keys.append({"id": unit.id, "reference_key": alone["reference_key"]})
                continue
            whole.append({"id": unit.id} | alone)
            if step or (unit.parent_id or 0) not in effect.removed:
                far.add(unit.id)
                if not step or "parent_id" in step.before:
                    placed.append(unit.id)
        update_rows(Unit, whole)
        update_rows(Unit, keys)
    for id in placed:
        tree.mend_paths(id)
    return far


def _has_same_terms(unit: Unit, alone: dict[str, object]) -> bool:
    return bool(unit.terms == alone["terms"] and unit.traits == alone["traits"])
