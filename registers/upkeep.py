"""What becomes of the registers when a unit, a stand-in or an object goes.

A tie holds nothing up. It follows a stand-in or a merged descriptor to its successor. Where there is none,
it keeps the name of what it pointed to, and waits in the quality list.
"""

from collections.abc import Collection, Mapping
from typing import Any

from django.db.models.signals import pre_delete
from django.dispatch import receiver

from descriptors import stand_ins
from descriptors.models import Descriptor
from holdings.models import FormerAddress, Unit
from holdings.upkeep import deleting
from registers.models import AccessionLink, AccessionUnit, Object, ObjectLink, ObjectUnit, Partner


@receiver(deleting)
def _before_units_go(ids: Collection[int], **_: Any) -> None:
    for model in (ObjectUnit, AccessionUnit):
        tied: Any = model.objects.filter(unit_id__in=ids).values("unit_id")
        for unit in list(Unit.objects.filter(id__in=tied).only("reference_code", "title")):
            model.objects.filter(unit=unit).update(unit=None, lost=str(unit))


@receiver(pre_delete, sender=Unit)
def _before_unit_delete(instance: Unit, **_: Any) -> None:
    _before_units_go([instance.id])


@receiver(stand_ins.retiring)
def _before_stand_ins_go(successors: Mapping[int, int | None], **_: Any) -> None:
    for model in (ObjectLink, AccessionLink, Partner):
        tied: Any = model.objects.filter(descriptor_id__in=list(successors)).values("descriptor_id")
        for id, name in list(Descriptor.objects.filter(id__in=tied).values_list("id", "name")):
            kept = {} if successors[id] or model is Partner else {"lost": name}
            model.objects.filter(descriptor_id=id).update(descriptor_id=successors[id], **kept)


@receiver(pre_delete, sender=Object)
def _before_object_delete(instance: Object, **_: Any) -> None:
    if Object.objects.filter(id=instance.id, publishable=True).exists():
        FormerAddress.objects.create(kind="object", record_id=instance.id)
