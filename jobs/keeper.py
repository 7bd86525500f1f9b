"""One of the workers is the keeper: it sees that every unfinished job gets run."""

import logging
import threading
import time
from collections.abc import Callable
from datetime import timedelta

from django.db import connections
from django.db.models import Q, QuerySet
from django.utils import timezone

from holdings.locks import exclusive, is_held
from jobs import broker, running
from jobs.models import UNFINISHED, Job

logger = logging.getLogger(__name__)

_SECONDS_BETWEEN_LOOKS = 0.25
_SECONDS_BEFORE_TRYING_AGAIN = 3.0
_TIME_TO_START = timedelta(minutes=1)


def is_on_duty(charge: str = "") -> bool:
    """Whether any worker of this archive runs. With a `charge`, whether the keeper is one that has it."""
    return is_held(f"keeper{charge and '-'}{charge}")


def looked_after() -> QuerySet[Job]:
    """The unfinished jobs, but for those that a command has just made and is about to run itself."""
    left = Q(state=Job.State.RUNNING) | Q(created__lt=timezone.now() - _TIME_TO_START)
    return Job.objects.filter(Q(for_workers=True) | left, state__in=UNFINISHED)


class Keeper(threading.Thread):
    def __init__(self, chore: Callable[[], None], charge: str) -> None:
        """`chore` is called before each look at the jobs, and may add some. `charge` names what it serves."""
        super().__init__(name="keeper", daemon=True)
        self._chore, self._charge = chore, charge
        self._sent: dict[str, tuple[int, float]] = {}

    def run(self) -> None:
        while True:
            try:
                with exclusive("keeper"), exclusive(f"keeper-{self._charge}"):
                    while True:
                        self._chore()
                        self._look()
                        time.sleep(_SECONDS_BETWEEN_LOOKS)
            except Exception:
                logger.exception("Could not look after the jobs, and will try again")
                connections.close_all()
                time.sleep(_SECONDS_BEFORE_TRYING_AGAIN)

    def _look(self) -> None:
        oldest = {job.kind: job for job in looked_after().only("kind").order_by("-id")}
        for kind, job in oldest.items():
            last_id, sent_at = self._sent.get(kind, (0, 0.0))
            is_due = last_id != job.id or time.monotonic() - sent_at > _SECONDS_BEFORE_TRYING_AGAIN
            if is_due and not running.is_at_work(kind):
                self._sent[kind] = (job.id, time.monotonic())
                # A message that did not start the job is not sent again: the workers may be cut off.
                if last_id == job.id or not broker.send(job):
                    threading.Thread(target=running.run_in_thread, args=[job.id], daemon=True).start()
