"""When a field is added, changed, hidden or deleted, the index reads the descriptors that fill it again."""

from collections.abc import Iterable
from operator import attrgetter
from typing import Any

from django.db.models.signals import post_delete, post_save, pre_save
from django.dispatch import receiver

from descriptors.models import OwnField, Thesaurus
from descriptors.own_fields import holders
from holdings import outbox

_indexed = attrgetter("thesaurus_id", "element_key", "type", "wordings", "is_public")


def follow(thesaurus_id: int, keys: Iterable[str]) -> None:
    """After a change to these fields of the thesaurus that sent no signal."""
    for key in keys:
        outbox.note(outbox.Changed.DESCRIPTOR, holders(thesaurus_id, key).values_list("id", flat=True))


@receiver(pre_save, sender=OwnField)
@receiver(pre_save, sender=Thesaurus)
def _before_save(sender: Any, instance: Any, using: str, **_: Any) -> None:
    stored = sender.objects.using(using).filter(id=instance.id).first() if instance.id else None
    instance.__dict__["_former"] = stored


@receiver(post_save, sender=Thesaurus)
def _after_thesaurus_save(instance: Thesaurus, **_: Any) -> None:
    if former := instance.__dict__.pop("_former"):
        follow(instance.id, set(former.hidden_fields) ^ set(instance.hidden_fields))


@receiver(post_save, sender=OwnField)
def _after_field_save(instance: OwnField, **_: Any) -> None:
    former = instance.__dict__.pop("_former")
    if not former or _indexed(former) != _indexed(instance):
        for thesaurus_id, key in {(f.thesaurus_id, f.element_key) for f in (former, instance) if f}:
            follow(thesaurus_id, [key])


@receiver(post_delete, sender=OwnField)
def _after_field_delete(instance: OwnField, **_: Any) -> None:
    follow(instance.thesaurus_id, [instance.element_key])
