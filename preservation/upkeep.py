"""What must follow for files when units are imported, saved or deleted."""

from collections.abc import Collection
from typing import Any

from django.db.models.signals import post_delete, post_save, pre_save
from django.dispatch import receiver

from holdings.bulk import batches, delete_rows
from holdings.models import Source, Unit
from holdings.moving import branches_moved
from holdings.tree import branch_ids
from holdings.upkeep import deleting, units_written
from preservation import objects, packages, ties
from preservation.models import DigitalObject, Package, Pointer


@receiver(units_written)
def _after_import(ids: Collection[int], **_: Any) -> None:
    ties.read_pointers(ids)
    if packages.are_files_to_follow():
        return
    sources = set()
    for batch in batches(ids):
        sources |= set(Unit.objects.filter(id__in=batch).values_list("source_id", flat=True).distinct())
    for source in Source.objects.filter(id__in=sources):
        ties.settle_source(source)


@receiver(pre_save, sender=Unit)
def _before_save(instance: Unit, **_: Any) -> None:
    stored = Unit.objects.filter(id=instance.id or 0).only("parent_id", "description").first()
    instance.__dict__["_changes_aip"] = stored and _aip_sources(stored) != _aip_sources(instance)


def _aip_sources(unit: Unit) -> tuple[object, ...]:
    return unit.parent_id, unit.description.get("aip_reference")


@receiver(post_save, sender=Unit)
def _after_save(instance: Unit, **_: Any) -> None:
    ties.read_pointers([instance.id])
    ties.settle(Pointer.objects.filter(unit=instance))
    if instance.__dict__.pop("_changes_aip"):
        ties.settle(Pointer.objects.filter(unit__path__startswith=f"{instance.path}{instance.id}/"))


@receiver(branches_moved)
def _after_move(ids: Collection[int], **_: Any) -> None:
    for batch in batches(branch_ids(ids)):
        ties.settle(Pointer.objects.filter(unit_id__in=batch))


@receiver(deleting)
def _before_deleting(ids: Collection[int], **_: Any) -> None:
    delete_rows(Pointer.objects.filter(unit_id__in=ids))
    _drop_abandoned()


@receiver(post_delete, sender=Unit)
def _after_delete(**_: Any) -> None:
    _drop_abandoned()


def _drop_abandoned() -> None:
    """A transfer's files go with its top unit, but for those of units that were moved out of it."""
    for package in Package.objects.filter(is_transfer=True, pairings=None):
        for batch in batches(
            list(package.digital_objects.filter(pointers=None).values_list("id", flat=True))
        ):
            objects.remove(DigitalObject.objects.filter(id__in=batch))
        if not package.digital_objects.exists():
            package.delete()
