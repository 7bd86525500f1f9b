"""What must follow when a unit is saved or deleted, whoever does it."""

from collections.abc import Collection
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models.signals import post_delete, post_save, pre_delete, pre_save
from django.dispatch import Signal, receiver
from django.utils.translation import gettext as _

from holdings import derivation, outbox, tree
from holdings.aggregation import DERIVED, derived_alone
from holdings.bulk import batches, delete_rows, insert_rows
from holdings.edits import note_edits
from holdings.locks import become_the_writer, changing_archive
from holdings.models import ClosureCategory, FormerAddress, Ruling, Source, Unit

deleting = Signal()
"""Sent with `ids` before `delete_units` removes them, so that whatever points to them can let go."""
units_written = Signal()
"""Sent with `ids` by an import, in its transaction: it writes rows in bulk, so no `post_save` is sent."""

_ENTERED = ("parent_id", "position", "reference_code", "title", "level", "level_name", "dates", "publishable")
_RULED = ("ruled_visible", "ruled_orderable")
# A change of one of these can reach the units above and below.
_FAR_REACHING = ("parent_id", "level", "dates", "terms", "traits", "publishable", *_RULED)


def check_place(unit: Unit) -> None:
    if unit.id and tree.stands_within(unit.parent_id, unit.id):
        raise ValidationError({"parent": _("A unit cannot stand below itself.")})


def delete_units(ids: Collection[int]) -> None:
    """Many at once. The caller has moved their children away, and refreshes their parents."""
    for batch in batches(ids):
        _leave_addresses(batch)
        deleting.send(Unit, ids=batch)
        delete_rows(Ruling.objects.filter(unit_id__in=batch))
        delete_rows(Unit.objects.filter(id__in=batch))


def delete_branches(top_ids: Collection[int]) -> None:
    """With all below them. Django's cascade would load each unit, and send its signals."""
    with changing_archive():
        going = tree.branch_ids(top_ids)
        parent_ids = set(tree.units_with_ids(top_ids).values_list("parent_id", flat=True))
        delete_units(sorted(going))
        for parent_id in parent_ids - going:
            derivation.refresh_above(parent_id)


def _leave_addresses(ids: list[int]) -> None:
    public = Unit.objects.filter(id__in=ids, hidden=False).values_list("id", flat=True)
    insert_rows(FormerAddress, [{"kind": "unit", "record_id": id} for id in public])
    Source.objects.filter(top_unit_id__in=ids).delete()
    outbox.note(outbox.Changed.UNIT, ids)


@receiver(pre_save, sender=Unit)
def _before_save(instance: Unit, **_: Any) -> None:
    check_place(instance)
    stored = Unit.objects.filter(id=instance.id).first() if instance.id else None
    for name, value in derived_alone(
        instance.reference_code, instance.level, instance.dates, instance.description
    ).items():
        setattr(instance, name, value)
    instance.path = tree.path_below(instance.parent_id)
    # From the log, so that saving a unit that was loaded before a ruling cannot undo it.
    if ruling := Ruling.objects.filter(unit_id=instance.id or 0).order_by("id").last():
        instance.ruled_visible, instance.ruled_orderable = ruling.visible, ruling.orderable
    far = stored is None or any(getattr(stored, name) != getattr(instance, name) for name in _FAR_REACHING)
    if stored:
        note_edits(instance, stored, _ENTERED)
        for name in [
            "lives",
            "published_at",
            *(("hidden", "hidden_until", "within", "below") if far else DERIVED),
        ]:
            setattr(instance, name, getattr(stored, name))
    former = stored or instance
    instance.__dict__["_saving"] = (far, former.title != instance.title, former.parent_id)


@receiver(post_save, sender=Unit)
def _after_save(instance: Unit, **_: Any) -> None:
    far, retitled, former_parent_id = instance.__dict__.pop("_saving")
    # The units below are found by the words of its title too.
    outbox.note(outbox.Changed.BRANCH if far or retitled else outbox.Changed.UNIT, [instance.id])
    if not far:
        return
    moved = former_parent_id != instance.parent_id
    if moved:
        tree.mend_paths(instance.id)
    derivation.refresh(instance.id)
    if moved:
        derivation.refresh_above(former_parent_id)
    instance.refresh_from_db(fields=[*DERIVED, "published_at"])


@receiver(pre_delete, sender=Unit)
def _before_delete(instance: Unit, **_: Any) -> None:
    become_the_writer()
    _leave_addresses([instance.id])


@receiver(post_delete, sender=Unit)
def _after_delete(instance: Unit, **_: Any) -> None:
    if Unit.objects.filter(id=instance.parent_id or 0).exists():
        derivation.refresh_above(instance.parent_id)


@receiver(post_save, sender=ClosureCategory)
@receiver(post_delete, sender=ClosureCategory)
def _after_category(**_: Any) -> None:
    become_the_writer()
    ids = list(Unit.objects.filter(terms__contains='"categories"').values_list("id", flat=True))
    outbox.note(outbox.Changed.BRANCH, ids)
    derivation.refresh_many(ids)
