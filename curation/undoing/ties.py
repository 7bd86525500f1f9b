"""Ties that later changes made or left open were settled without the rows that an undo brings back.

If there were no such changes, the ties are restored as they were, and must not be settled anew.
"""

from curation.undoing.reach import Reach
from descriptors import hierarchy, link_rows, resources, stand_ins
from descriptors.headings import Resolver
from descriptors.models import (
    Descriptor,
    Heading,
    Identifier,
    Link,
    LinkRow,
    Name,
    Reference,
    Relation,
    ResourceRelation,
)
from history.obstacles import Obstacles
from holdings import outbox
from holdings.bulk import batches
from holdings.models import Unit
from preservation import ties
from preservation.models import DigitalObject, Package, Pairing, Pointer


def settle(reach: Reach, later: Obstacles) -> None:
    unit_ids = reach.ids(Unit)
    if later.came_later(Descriptor, Name, Identifier, Heading, Link, Reference, Relation):
        _settle_headings(reach)
    if later.came_later(Reference):
        hierarchy.follow_opened()
    if later.came_later(Unit, ResourceRelation, LinkRow):
        resources.tie(resources.resources_of_units(unit_ids) | reach.ids(ResourceRelation))
        link_rows.tie(link_rows.rows_of_units(unit_ids) | reach.ids(LinkRow))
    if later.came_later(Pointer, DigitalObject, Pairing):
        pointing = unit_ids | reach.values(Pointer, "unit_id")
        ties.read_pointers(pointing)
        for batch in batches(pointing):
            ties.settle(Pointer.objects.filter(unit_id__in=batch))
        for batch in batches(reach.pointed_to(Package)):
            for package in Package.objects.filter(id__in=batch):
                ties.settle(ties.drawn_to(package))


def _settle_headings(reach: Reach) -> None:
    resolver = Resolver()
    for id, step in reach.changed(Heading, "descriptor_id").items():
        _follow_heading(id, step.after["descriptor_id"], step.before["descriptor_id"], resolver)
    retired = stand_ins.retire(dict.fromkeys(reach.values(Heading, "descriptor_id")))
    resolver.reconsider(
        reach.values(Name, "key") | reach.values(Heading, "name_key") | retired,
        reach.values(Identifier, "key") | reach.values(Heading, "identifier_key"),
    )
    resolver.release(reach.pointed_to(Heading))
    resolver.finish()


def _follow_heading(id: int, meant: int | None, means: int | None, resolver: Resolver) -> None:
    """A file that came after a merge may use a heading that now means the other descriptor again."""
    links = Link.objects.filter(heading_id=id, descriptor_id=meant or 0)
    if means and (unit_ids := set(links.values_list("unit_id", flat=True))):
        links.update(descriptor_id=means)
        outbox.note(outbox.Changed.UNIT, unit_ids)
        resolver.descriptor_ids.update(filter(None, [meant, means]))
    references = Reference.objects.filter(heading_id=id, target_id=meant)
    for reference in references:
        hierarchy.note_change([reference])
        reference.target_id = means
        hierarchy.note_change([reference])
        resolver.tied_reference_ids.add(reference.id)
    is_hidden = Descriptor.objects.filter(id=meant or 0, publishable=False).exists()
    for following in (references, Relation.objects.filter(heading_id=id, target_id=meant)):
        following.update(target_id=means, **({"withheld": True} if is_hidden else {}))
