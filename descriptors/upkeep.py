"""What must follow when a descriptor, one of its parts or a link is saved or deleted, whoever does it."""

from collections.abc import Collection
from operator import attrgetter
from typing import Any

from django.core.exceptions import ValidationError
from django.db.models.signals import post_delete, post_save, pre_delete, pre_save
from django.dispatch import receiver
from django.utils.translation import gettext as _

from descriptors import alphabet, derivation, hierarchy, labels, link_rows, lives, overruled, resources, words
from descriptors.headings import Resolver
from descriptors.identifiers import identifier_key
from descriptors.models import (
    Descriptor,
    Heading,
    Identifier,
    Link,
    Name,
    Reference,
    Relation,
    ResourceRelation,
)
from formats.records import NameForm, ReferenceKind
from formats.text import name_key, sort_key
from holdings import outbox, upkeep
from holdings.bulk import batches, delete_rows
from holdings.derivation import visibility_changed
from holdings.edits import note_edits
from holdings.locks import become_the_writer
from holdings.models import ClosureCategory, FormerAddress, Unit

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


def _deleted(origin: Any) -> Any:
    """The model whose deletion was asked for. Rows of other models only go with it."""
    return getattr(origin, "model", type(origin))


def _goes_with_descriptor(origin: Any) -> bool:
    return _deleted(origin) is Descriptor


def _drop_resource(link: Link) -> None:
    """Or it would be tied again."""
    resource = ResourceRelation.objects.filter(id=link.resource_id or 0)
    overruled.note(resource.first())
    delete_rows(resource)


@receiver(pre_save, sender=Descriptor)
def _before_descriptor_save(instance: Descriptor, **_: Any) -> None:
    instance.kind = instance.kind or instance.thesaurus.kind
    instance.sort_key = sort_key(instance.name)
    stored = Descriptor.objects.filter(id=instance.id or 0).first()
    instance.public = bool(stored and stored.public)
    instance.translations = stored.translations if stored else {}
    if stored:
        note_edits(instance, stored, _ENTERED)


@receiver(post_save, sender=Descriptor)
def _after_descriptor_save(instance: Descriptor, **_: Any) -> None:
    outbox.note(outbox.Changed.DESCRIPTOR_IN_USE, [instance.id])
    preferred = instance.names.filter(form=NameForm.PREFERRED).first()
    preferred = preferred or Name(descriptor=instance, form=NameForm.PREFERRED)
    if preferred.text != instance.name:
        preferred.text = instance.name
        preferred.save()
    namesakes = Heading.objects.filter(name_key__in=instance.names.values("key"), of_link=True)
    derivation.refresh({instance.id, *filter(None, namesakes.values_list("descriptor_id", flat=True))})
    lives.follow_descriptors([instance.id])
    instance.refresh_from_db(fields=["public", "translations"])


@receiver(pre_delete, sender=Descriptor)
def _before_descriptor_delete(instance: Descriptor, **_: Any) -> None:
    become_the_writer()
    if Descriptor.objects.filter(id=instance.id, public=True).exists():
        FormerAddress.objects.create(kind="descriptor", record_id=instance.id)
    FormerAddress.objects.filter(kind="descriptor", successor_id=instance.id).update(successor_id=None)
    outbox.note(outbox.Changed.DESCRIPTOR, [instance.id])
    narrower = hierarchy.neighbours([instance.id], ReferenceKind.NARROWER, public=False)
    outbox.note(outbox.Changed.DESCRIPTOR_IN_USE, narrower.get(instance.id, ()))
    instance.__dict__["_keys"] = [
        list(parts.values_list("key", flat=True)) for parts in (instance.names, instance.identifiers)
    ]


@receiver(post_delete, sender=Descriptor)
def _after_descriptor_delete(instance: Descriptor, **_: Any) -> None:
    """A name that fitted two descriptors may now fit one."""
    _reconsider(*instance.__dict__.pop("_keys"))
    words.refresh([instance.id])
    hierarchy.follow_opened()


@receiver(pre_delete, sender=Name)
@receiver(pre_delete, sender=Identifier)
@receiver(pre_delete, sender=Reference)
@receiver(pre_delete, sender=Relation)
@receiver(pre_delete, sender=Link)
def _before_part_delete(sender: Any, instance: Any, origin: Any = None, **_: Any) -> None:
    become_the_writer()
    if _deleted(origin) is sender:
        overruled.note(sender.objects.filter(id=instance.id).first())


@receiver(pre_save, sender=Name)
@receiver(pre_save, sender=Identifier)
@receiver(pre_save, sender=Reference)
@receiver(pre_save, sender=Relation)
def _before_part_save(sender: Any, instance: Any, **_: Any) -> None:
    """A row that an archivist saves is no longer the file's."""
    stored = sender.objects.filter(id=instance.id or 0).first()
    overruled.note(stored)
    instance.imported = False
    if hasattr(instance, "xml"):
        instance.xml = ""
    if isinstance(instance, Relation):
        instance.given_role = ""
        other_side = attrgetter("target_id", "target_name", "target_identifier")
        if stored and other_side(stored) != other_side(instance):
            instance.heading, instance.withheld = None, False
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
    if isinstance(instance, Name):
        labels.refresh([instance.descriptor_id])
        alphabet.refresh([instance.descriptor_id])
        words.refresh([instance.descriptor_id])
    if signal is post_save:
        _reconsider(**{"name_keys" if isinstance(instance, Name) else "identifier_keys": [instance.key]})


@receiver(pre_save, sender=Reference)
def _before_reference_save(instance: Reference, **_: Any) -> None:
    former = Reference.objects.filter(id=instance.id or 0)
    hierarchy.note_change([*former, instance])
    former.update(target=None)  # So that turning a reference round is no cycle.
    check_reference(instance)


@receiver(post_delete, sender=Reference)
def _after_reference_delete(instance: Reference, origin: Any = None, **_: Any) -> None:
    hierarchy.note_change([instance])
    if not _goes_with_descriptor(origin):
        hierarchy.follow_opened()


@receiver(post_save, sender=Reference)
@receiver(post_save, sender=Relation)
@receiver(post_delete, sender=Reference)
@receiver(post_delete, sender=Relation)
def _after_tie(instance: Reference | Relation, **_: Any) -> None:
    outbox.note(outbox.Changed.DESCRIPTOR_RECORD, [instance.descriptor_id])


@receiver(pre_save, sender=Link)
def _before_link_save(instance: Link, **_: Any) -> None:
    """A link that an archivist saves is no longer the file's."""
    if former := Link.objects.filter(id=instance.id or 0).first():
        instance.__dict__["_former"] = former.unit_id, former.descriptor_id
        overruled.note(former)
        _drop_resource(former)
    instance.heading, instance.resource, instance.row, instance.given_function = None, None, None, ""


@receiver(post_save, sender=Link)
@receiver(post_delete, sender=Link)
def _after_link(instance: Link, signal: Any, origin: Any = None, **_: Any) -> None:
    unit_id, descriptor_id = instance.__dict__.pop("_former", None) or (
        instance.unit_id,
        instance.descriptor_id,
    )
    outbox.note(outbox.Changed.UNIT, {unit_id, instance.unit_id})
    if _deleted(origin) is not Unit:
        lives.follow_units({unit_id, instance.unit_id})
    if _goes_with_descriptor(origin):
        return
    resolver = Resolver()
    resolver.descriptor_ids |= {descriptor_id, instance.descriptor_id}
    resolver.release([instance.heading_id])
    resolver.finish()
    if signal is post_delete and instance.resource_id:
        if _deleted(origin) is Link:
            _drop_resource(instance)
        else:
            ResourceRelation.objects.filter(id=instance.resource_id).update(withheld=True)


@receiver(post_save, sender=Unit)
def _after_unit_save(instance: Unit, **_: Any) -> None:
    resources.tie_to_units([instance.id])
    link_rows.tie(link_rows.rows_of_units([instance.id]))


@receiver(upkeep.units_written)
def _after_import(ids: list[int], **_: Any) -> None:
    lives.follow_units(ids)


@receiver(post_save, sender=ClosureCategory)
def _after_category(**_: Any) -> None:
    lives.follow_all()


@receiver(visibility_changed)
def _after_units_flip(ids: list[int], **_: Any) -> None:
    for batch in batches(ids):
        derivation.refresh(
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
