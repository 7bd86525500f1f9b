"""An archivist's answer to a tie that stayed open. The next import of its file does not bring it back.

The caller records the change. What cannot be raises `ValidationError`.
"""

from django.core.exceptions import ValidationError
from django.utils.translation import gettext as _

from descriptors import overruled
from descriptors.link_rows import decode_record
from descriptors.models import Descriptor, Link, LinkRow, Name, Reference, Relation, ResourceRelation
from descriptors.vocabulary import Vocabulary
from formats.text import name_key
from holdings import outbox
from holdings.models import Unit


def aim(tie: Reference | Relation, descriptor: Descriptor) -> None:
    if descriptor.id == tie.descriptor_id:
        raise ValidationError(_("A descriptor cannot refer to itself."))
    tie.target = descriptor
    tie.save()


def leave_outside(relation: Relation) -> None:
    relation.heading = None
    relation.save()


def link_resource(resource: ResourceRelation, unit: Unit) -> None:
    said = {"function_id": resource.function_id, "note": resource.note, "dates": resource.dates}
    _add(Link(unit=unit, descriptor=resource.descriptor, **said))
    drop(resource)


def link_row(row: LinkRow, unit: Unit, descriptor: Descriptor) -> None:
    record = decode_record(row.record)
    said = {name: getattr(record, name) for name in ("note", "dates", "internal", "attributes")}
    _add(
        Link(unit=unit, descriptor=descriptor, function_id=Vocabulary().function_id(record.function), **said)
    )
    drop(row)


def _add(link: Link) -> None:
    if not link.descriptor.linkable:
        raise ValidationError(_("This descriptor is marked as not linkable."))
    alike = ("unit_id", "descriptor_id", "function_id", "note", "dates", "internal")
    if not Link.objects.filter(**{name: getattr(link, name) for name in alike}).exists():
        link.save()


def drop(tie: Reference | Relation | ResourceRelation | LinkRow) -> None:
    if isinstance(tie, LinkRow):
        LinkRow.objects.filter(id=tie.id).update(overruled=True)
        return
    if isinstance(tie, ResourceRelation):
        overruled.note(tie)
        outbox.note(outbox.Changed.DESCRIPTOR, [tie.descriptor_id])
    tie.delete()


def add_variant(descriptor: Descriptor, text: str) -> None:
    if descriptor.names.filter(key=name_key(text)).exists():
        raise ValidationError(
            _("It has this name already. If the search still fails, it is hidden or has no public unit.")
        )
    Name.objects.create(descriptor=descriptor, text=text)
