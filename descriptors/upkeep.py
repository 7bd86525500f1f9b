"""What must follow when a descriptor, one of its parts or a link is saved or deleted, whoever does it."""

from collections.abc import Collection
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models.signals import post_delete, post_save, pre_delete, pre_save
from django.dispatch import receiver
from django.utils.translation import gettext as _

from descriptors import hierarchy, resources, visibility
from descriptors.headings import Resolver
from descriptors.identifiers import identifier_key
from descriptors.models import Descriptor, Identifier, Link, Name, Reference, Relation, ResourceRelation
from formats.records import NameForm, ReferenceKind
from formats.text import name_key
from holdings import derivation, outbox, upkeep
from holdings.bulk import batches, delete_rows
from holdings.edits import note_edits
from holdings.models import FormerAddress, Unit

_ENTERED = (
    *("thesaurus_id", "kind", "name", "dates", "latitude", "longitude"),
    *("publishable", "controlled", "linkable"),
)


def check_reference(reference: Reference) -> None:
    pair = hierarchy.ends(reference)
    if pair and hierarchy.closes_cycle(*pair):
        raise ValidationError({"target": _("A descriptor cannot be broader than itself.")})


def _reconsider(name_keys: Collection[str] = (), identifier_keys: Collection[str] = ()) -> None:
    resolver = Resolver()
    resolver.reconsider(name_keys, identifier_keys)
    resolver.finish()


def _goes_with_descriptor(origin: Any) -> bool:
    return getattr(origin, "model", type(origin)) is Descriptor


@receiver(pre_save, sender=Descriptor)
def _before_descriptor_save(instance: Descriptor, **_: Any) -> None:
    instance.kind = instance.kind or instance.thesaurus.kind
    stored = Descriptor.objects.filter(id=instance.id or 0).first()
    instance.public = bool(stored and stored.public)
    if stored:
        note_edits(instance, stored, _ENTERED)


@receiver(post_save, sender=Descriptor)
def _after_descriptor_save(instance: Descriptor, **_: Any) -> None:
    outbox.note(outbox.Changed.DESCRIPTOR_IN_USE, [instance.id])
    visibility.refresh([instance.id])
    instance.refresh_from_db(fields=["public"])
    preferred = instance.names.filter(form=NameForm.PREFERRED).first()
    preferred = preferred or Name(descriptor=instance, form=NameForm.PREFERRED)
    if preferred.text != instance.name:
        preferred.text = instance.name
        preferred.save()


@receiver(pre_delete, sender=Descriptor)
def _before_descriptor_delete(instance: Descriptor, **_: Any) -> None:
    if Descriptor.objects.filter(id=instance.id, public=True).exists():
        FormerAddress.objects.create(kind="descriptor", record_id=instance.id)
    FormerAddress.objects.filter(kind="descriptor", successor_id=instance.id).update(successor_id=None)
    outbox.note(outbox.Changed.DESCRIPTOR, [instance.id])
    narrower = hierarchy.neighbours([instance.id], ReferenceKind.NARROWER, public=False)
    outbox.note(outbox.Changed.DESCRIPTOR_IN_USE, narrower.get(instance.id, ()))


@receiver(pre_save, sender=Name)
@receiver(pre_save, sender=Identifier)
@receiver(pre_save, sender=Reference)
@receiver(pre_save, sender=Relation)
def _before_part_save(instance: Any, **_: Any) -> None:
    """A row that an archivist saves is no longer the file's."""
    instance.imported = False
    if hasattr(instance, "xml"):
        instance.xml = ""
    if isinstance(instance, Relation):
        instance.given_role = ""
    if isinstance(instance, Reference | Relation) and instance.target_id:
        instance.heading = None


@receiver(pre_save, sender=Name)
def _before_name_save(instance: Name, **_: Any) -> None:
    instance.key = name_key(instance.text)


@receiver(pre_save, sender=Identifier)
def _before_identifier_save(instance: Identifier, **_: Any) -> None:
    instance.key = identifier_key(instance.value)


@receiver(post_save, sender=Name)
@receiver(post_save, sender=Identifier)
@receiver(post_delete, sender=Name)
@receiver(post_delete, sender=Identifier)
def _after_name_or_identifier(instance: Name | Identifier, signal: Any, origin: Any = None, **_: Any) -> None:
    """A new name may tie open headings. Renaming never takes a descriptor's links away."""
    if _goes_with_descriptor(origin):
        return
    outbox.note(outbox.Changed.DESCRIPTOR_IN_USE, [instance.descriptor_id])
    if signal is post_save:
        _reconsider(**{"name_keys" if isinstance(instance, Name) else "identifier_keys": [instance.key]})


@receiver(pre_save, sender=Reference)
def _before_reference_save(instance: Reference, **_: Any) -> None:
    former = Reference.objects.filter(id=instance.id or 0)
    hierarchy.note_change([*former, instance])
    former.update(target=None)  # So that turning a reference round is no cycle.
    check_reference(instance)


@receiver(post_delete, sender=Reference)
def _after_reference_delete(instance: Reference, **_: Any) -> None:
    hierarchy.note_change([instance])


@receiver(pre_save, sender=Link)
def _before_link_save(instance: Link, **_: Any) -> None:
    """A link that an archivist saves is no longer the file's."""
    former = Link.objects.filter(id=instance.id or 0).values_list("unit_id", "descriptor_id").first()
    instance.__dict__["_former"] = former
    delete_rows(ResourceRelation.objects.filter(id=instance.resource_id or 0))
    instance.heading, instance.resource, instance.given_function = None, None, ""


@receiver(post_save, sender=Link)
@receiver(post_delete, sender=Link)
def _after_link(instance: Link, signal: Any, origin: Any = None, **_: Any) -> None:
    unit_id, descriptor_id = instance.__dict__.pop("_former", None) or (
        instance.unit_id,
        instance.descriptor_id,
    )
    outbox.note(outbox.Changed.UNIT, {unit_id, instance.unit_id})
    if _goes_with_descriptor(origin):
        return
    visibility.refresh({descriptor_id, instance.descriptor_id})
    if signal is post_delete and instance.resource_id:
        resource = ResourceRelation.objects.filter(id=instance.resource_id)
        if getattr(origin, "model", type(origin)) is Link:
            delete_rows(resource)  # Or it would be tied again.
        else:
            resource.update(withheld=True)


@receiver(post_save, sender=Unit)
def _after_unit_save(instance: Unit, **_: Any) -> None:
    resources.tie_to_units([instance.id])


@receiver(derivation.visibility_changed)
def _after_units_flip(ids: list[int], **_: Any) -> None:
    for batch in batches(ids):
        visibility.refresh(
            set(Link.objects.filter(unit_id__in=batch).values_list("descriptor_id", flat=True))
        )


@receiver(upkeep.deleting)
def _before_units_go(ids: list[int], **_: Any) -> None:
    links = Link.objects.filter(unit_id__in=ids)
    resolver = Resolver()
    resolver.release(links.values_list("heading_id", flat=True))
    resolver.descriptor_ids.update(links.values_list("descriptor_id", flat=True))
    ResourceRelation.objects.filter(link__unit_id__in=ids).update(withheld=True)
    delete_rows(links)
    resolver.finish()
