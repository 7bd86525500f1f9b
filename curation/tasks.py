"""The job that looks for proposals."""

from curation import proposing, review
from jobs.models import UNFINISHED, Job
from jobs.running import Progress, job_kind

SUGGEST = "suggest"


@job_kind(SUGGEST)
def _suggest(progress: Progress) -> dict[str, str]:
    proposing.refresh(progress)
    count = review.waiting().count()
    return {"text": f"{count:,} proposal{'s' * (count != 1)} to review at /desk/."}


def start() -> None:
    """For a worker to take up, unless the job is under way."""
    if not Job.objects.filter(kind=SUGGEST, state__in=UNFINISHED).exists():
        Job.objects.create(kind=SUGGEST)


def latest() -> Job | None:
    return Job.objects.filter(kind=SUGGEST).order_by("id").last()
