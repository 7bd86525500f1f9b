"""A bulk change that is too large for one request is a job."""

from typing import Any

from django.contrib.auth import get_user_model

from curation import notes
from curation.bulk import plans
from jobs.models import Job
from jobs.running import Progress, job_kind

BULK_CHANGE = "bulk-change"
MOST_AT_ONCE = 200


@job_kind(BULK_CHANGE)
def _carry_out(_progress: Progress, token: str, archivist_id: int) -> dict[str, str]:
    plans.carry_out(token, get_user_model().objects.filter(id=archivist_id).first())
    plan = plans.load(token)
    return {"text": f"{plan.written if plan else 0:,} records changed."}


def start(token: str, plan: plans.Plan, archivist: Any) -> None:
    if len(plan.chosen) <= MOST_AT_ONCE:
        plans.carry_out(token, archivist)
    else:
        job = Job.objects.create(kind=BULK_CHANGE, arguments={"token": token, "archivist_id": archivist.id})
        notes.amend(token, job_id=job.id)
