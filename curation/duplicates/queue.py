"""The likely duplicates that wait for an archivist, and the job that finds them."""

from collections.abc import Mapping
from typing import Any

from django.db.models import Exists, OuterRef, Q, QuerySet
from django.dispatch import receiver

from curation.duplicates import finding
from curation.models import DistinctPair, LikelyPair
from descriptors import stand_ins
from descriptors.models import Descriptor
from jobs.models import UNFINISHED, Job
from jobs.running import Progress, job_kind

DUPLICATES = "duplicates"

_BOTH_EXIST = [Exists(Descriptor.objects.filter(id=OuterRef(side))) for side in ("first_id", "second_id")]


def waiting() -> QuerySet[LikelyPair]:
    """The likeliest first. A pair that has been merged returns if that is undone."""
    distinct = DistinctPair.objects.filter(first_id=OuterRef("first_id"), second_id=OuterRef("second_id"))
    return LikelyPair.objects.filter(*_BOTH_EXIST, ~Exists(distinct)).order_by("-score", "id")


def told_apart() -> QuerySet[DistinctPair]:
    return DistinctPair.objects.filter(*_BOTH_EXIST).order_by("-id")


def tell_apart(one: int, other: int) -> None:
    if one != other:
        DistinctPair.objects.get_or_create(first_id=min(one, other), second_id=max(one, other))


def take_back(one: int, other: int) -> None:
    DistinctPair.objects.filter(first_id=min(one, other), second_id=max(one, other)).delete()


@receiver(stand_ins.retiring)
def _before_descriptors_go(successors: Mapping[int, int | None], **_: Any) -> None:
    """Who is not the one that goes is not its successor either."""
    if heirs := {id: successor for id, successor in successors.items() if successor}:
        pairs = DistinctPair.objects.filter(Q(first_id__in=list(heirs)) | Q(second_id__in=list(heirs)))
        for first, second in list(pairs.values_list("first_id", "second_id")):
            tell_apart(heirs.get(first, first), heirs.get(second, second))


@job_kind(DUPLICATES)
def _find(progress: Progress) -> dict[str, str]:
    finding.refresh(progress)
    return {"text": f"Likely duplicates to look at: {waiting().count():,}."}


def start() -> None:
    """For a worker to take up, unless the job is under way."""
    if not Job.objects.filter(kind=DUPLICATES, state__in=UNFINISHED).exists():
        Job.objects.create(kind=DUPLICATES)


def latest() -> Job | None:
    return Job.objects.filter(kind=DUPLICATES).order_by("id").last()
