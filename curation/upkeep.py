"""What becomes of proposals and decisions when their unit, descriptor or function changes or goes."""

from collections.abc import Collection, Mapping
from typing import Any

from django.db.models.signals import post_save, pre_delete
from django.dispatch import receiver

from curation.models import Decision, Proposal
from curation.naming.excerpts import stands_in
from curation.reading import content_of
from descriptors import stand_ins
from descriptors.models import Descriptor, Function
from holdings.bulk import batches, delete_rows
from holdings.models import Unit
from holdings.upkeep import deleting, units_written


@receiver(deleting)
def _before_units_go(ids: Collection[int], **_: Any) -> None:
    delete_rows(Proposal.objects.filter(unit_id__in=ids))
    Decision.objects.filter(unit_id__in=ids).update(unit=None)


@receiver(pre_delete, sender=Unit)
def _before_unit_delete(instance: Unit, **_: Any) -> None:
    _before_units_go([instance.id])


@receiver(stand_ins.retiring)
def _before_descriptors_go(successors: Mapping[int, int | None], **_: Any) -> None:
    """What was decided of a stand-in holds for the record that takes its place."""
    delete_rows(Proposal.objects.filter(descriptor_id__in=list(successors)))
    decisions = Decision.objects.filter(descriptor_id__in=list(successors))
    for id in set(decisions.values_list("descriptor_id", flat=True)):
        decisions.filter(descriptor_id=id).update(descriptor_id=successors[id])


@receiver(pre_delete, sender=Descriptor)
def _before_descriptor_delete(instance: Descriptor, **_: Any) -> None:
    _before_descriptors_go({instance.id: None})


@receiver(pre_delete, sender=Function)
def _before_function_delete(instance: Function, **_: Any) -> None:
    delete_rows(Proposal.objects.filter(function=instance))


@receiver(units_written)
def _after_units_change(ids: Collection[int], **_: Any) -> None:
    """Nobody is to accept a proposal on evidence that the unit no longer has."""
    for batch in batches(ids):
        proposals = Proposal.objects.filter(unit_id__in=batch).select_related("unit")
        for outdated in batches([proposal.id for proposal in proposals if not _has_evidence(proposal)]):
            delete_rows(Proposal.objects.filter(id__in=outdated))


@receiver(post_save, sender=Unit)
def _after_unit_save(instance: Unit, **_: Any) -> None:
    _after_units_change([instance.id])


def _has_evidence(proposal: Proposal) -> bool:
    texts = (proposal.unit.title, *content_of(proposal.unit.description))
    return any(stands_in(proposal.evidence, text) for text in texts)
