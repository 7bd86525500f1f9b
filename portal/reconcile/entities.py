"""Descriptors as the protocol's entities, and thesauri as its types."""

from collections.abc import Collection, Sequence

from descriptors import reading
from descriptors.models import Descriptor, Thesaurus
from descriptors.visibility import public_descriptors
from formats.records import ReferenceKind
from holdings.bulk import batches
from holdings.models import FormerAddress
from holdings.visibility import without_internal


def type_of(thesaurus: Thesaurus) -> dict[str, str]:
    return {"id": thesaurus.key, "name": thesaurus.label}


def entities(descriptors: Sequence[Descriptor]) -> dict[int, dict[str, str]]:
    """By id. The description tells namesakes apart."""
    broader = reading.referred_to({one.id for one in descriptors}, ReferenceKind.BROADER)

    def description(one: Descriptor) -> str:
        dates = "; ".join(span.label for span in without_internal(one.dates))
        above = ", ".join(other.label for other in broader[one.id])
        return " · ".join(filter(None, [one.thesaurus.label, above, dates]))

    return {
        one.id: {"id": str(one.id), "name": one.name, "description": description(one)} for one in descriptors
    }


def successors(ids: Collection[int]) -> dict[int, int]:
    """Others keep our ids for years. That of a merged descriptor means the one that it has become part of."""
    found: dict[int, int] = {}
    for batch in batches(ids):
        former = FormerAddress.objects.filter(
            kind="descriptor", record_id__in=batch, successor_id__in=public_descriptors().values("id")
        )
        found |= {
            id: successor for id, successor in former.values_list("record_id", "successor_id") if successor
        }
    return found
