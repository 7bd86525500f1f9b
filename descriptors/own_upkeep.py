"""What must follow when a field is added, changed, hidden or deleted, or a descriptor changes its thesaurus.

The index reads again only the descriptors that fill the field.
"""

from collections.abc import Iterable
from operator import attrgetter
from typing import Any

from django.db.models.signals import post_delete, post_save, pre_save
from django.dispatch import receiver

from descriptors.models import Descriptor, OwnField, Thesaurus
from descriptors.own_fields import after_move, holders
from formats.isaar import is_own
from holdings import outbox

_indexed = attrgetter("thesaurus_id", "element_key", "type", "wordings", "is_public")


def _reindex(thesaurus_id: int, keys: Iterable[str]) -> None:
    for key in keys:
        outbox.note(outbox.Changed.DESCRIPTOR, holders(thesaurus_id, key).values_list("id", flat=True))


@receiver(pre_save, sender=Descriptor)
def _before_descriptor_save(instance: Descriptor, **_: Any) -> None:
    if instance.id and any(map(is_own, instance.description)):
        for former_id in Descriptor.objects.filter(id=instance.id).values_list("thesaurus_id", flat=True):
            instance.description = after_move(instance.description, former_id, instance.thesaurus_id)


@receiver(pre_save, sender=OwnField)
@receiver(pre_save, sender=Thesaurus)
def _before_save(sender: Any, instance: Any, using: str, **_: Any) -> None:
    stored = sender.objects.using(using).filter(id=instance.id).first() if instance.id else None
    instance.__dict__["_former"] = stored


@receiver(post_save, sender=Thesaurus)
def _after_thesaurus_save(instance: Thesaurus, **_: Any) -> None:
    if former := instance.__dict__.pop("_former"):
        _reindex(instance.id, set(former.hidden_fields) ^ set(instance.hidden_fields))


@receiver(post_save, sender=OwnField)
def _after_field_save(instance: OwnField, **_: Any) -> None:
    former = instance.__dict__.pop("_former")
    if not former or _indexed(former) != _indexed(instance):
        for thesaurus_id, key in {(f.thesaurus_id, f.element_key) for f in (former, instance) if f}:
            _reindex(thesaurus_id, [key])
    elif instance.is_public:  # A record states the labels of the fields that it fills.
        filling = holders(instance.thesaurus_id, instance.element_key)
        outbox.note(outbox.Changed.DESCRIPTOR_RECORD, filling.values_list("id", flat=True))


@receiver(post_delete, sender=OwnField)
def _after_field_delete(instance: OwnField, **_: Any) -> None:
    _reindex(instance.thesaurus_id, [instance.element_key])
