"""Accept and reject proposals. This is the only way from a proposal to a link."""

from collections.abc import Iterable, Mapping

from django.db.models import Exists, OuterRef, QuerySet

from curation import publicity
from curation.models import Decision, Proposal
from curation.refusals import descriptor_mark, unit_mark
from descriptors import derivation, lives
from descriptors.models import Link
from history.recording import Action, describe, lasting_change
from holdings import outbox
from holdings.bulk import batches, delete_rows, insert_rows
from holdings.locks import changing_archive


def waiting() -> QuerySet[Proposal]:
    """The likeliest first. Without those that were settled in another way since they were proposed."""
    pair = {"unit_id": OuterRef("unit_id"), "descriptor_id": OuterRef("descriptor_id")}
    settled = Exists(Link.objects.filter(**pair)) | Exists(Decision.objects.filter(**pair))
    return Proposal.objects.filter(~settled, descriptor__linkable=True).order_by("-score", "id")


def accept(functions: Mapping[int, int | None], archivist_id: int | None) -> int:
    """Takes each proposal's id with a function's, or None for the proposed one. Counts the new links."""
    count = 0
    with lasting_change(Action.REVIEW, "", archivist_id):
        for ids in batches(functions):
            with changing_archive():
                proposals = _settle(ids, True, archivist_id)
                rows = [
                    {
                        "unit_id": proposal.unit_id,
                        "descriptor_id": proposal.descriptor_id,
                        "function_id": functions[proposal.id] or proposal.function_id,
                    }
                    for proposal in proposals
                ]
                unit_ids = {proposal.unit_id for proposal in proposals}
                publicity.before_linking(unit_ids)
                insert_rows(Link, rows)
                outbox.note(outbox.Changed.UNIT, unit_ids)
                lives.follow_units(unit_ids)
                derivation.refresh({proposal.descriptor_id for proposal in proposals})
            count += len(proposals)
    return count


def reject(proposal_ids: Iterable[int], archivist_id: int | None) -> int:
    count = 0
    with lasting_change(Action.REVIEW, "", archivist_id):
        for ids in batches(proposal_ids):
            with changing_archive():
                count += len(_settle(ids, False, archivist_id))
    return count


def _settle(ids: list[int], accepted: bool, archivist_id: int | None) -> list[Proposal]:
    """Returns those that were still waiting: a colleague may have been quicker."""
    proposals = list(waiting().filter(id__in=ids).select_related("unit", "descriptor"))
    describe(Action.REVIEW, "; ".join(dict.fromkeys(proposal.descriptor.name for proposal in proposals)))
    Decision.objects.bulk_create(
        Decision(
            unit=proposal.unit,
            descriptor=proposal.descriptor,
            accepted=accepted,
            archivist_id=archivist_id,
            unit_label=str(proposal.unit),
            unit_mark=unit_mark(proposal.unit.reference_code, proposal.unit.title),
            descriptor_name=proposal.descriptor.name,
            descriptor_mark=descriptor_mark(proposal.descriptor.kind, proposal.descriptor.name),
        )
        for proposal in proposals
    )
    delete_rows(Proposal.objects.filter(id__in=ids))
    return proposals
