import json
import re
from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError

from curation import review
from curation.tasks import SUGGEST
from jobs.waiting import do
from portal.management.bars import bar

_CONTROL = re.compile(r"[\x00-\x1f\x7f-\x9f]+")
_LISTED = 20


class Command(BaseCommand):
    help = "Propose links from the units' titles and content, for review at /desk/."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--json", action="store_true", help="print every proposal, with ids")
        parser.add_argument("--here", action="store_true", help="in this process, not by a worker")

    def handle(self, *args: Any, **given: Any) -> None:
        with bar("Reading", " units") as progress:
            job = do(SUGGEST, {}, progress, given["here"])
        if job.error or not job.result:
            raise CommandError(job.error)
        if given["json"]:
            self._write_json()
            return
        for proposal in review.waiting().select_related("unit", "descriptor")[:_LISTED]:
            unit = proposal.unit.reference_code or f"unit {proposal.unit_id}"
            line = f'{proposal.score:.2f}  {unit}  "{proposal.words}" -> {proposal.descriptor}'
            self.stdout.write(_CONTROL.sub(" ", line))
        self.stdout.write(job.result["text"])

    def _write_json(self) -> None:
        """A line at a time, as there may be millions."""
        self.stdout.write("[", ending="")
        for number, proposal in enumerate(review.waiting().iterator(2000)):
            entry = {
                "unit": proposal.unit_id,
                "descriptor": proposal.descriptor_id,
                "score": proposal.score,
                "evidence": proposal.evidence,
            }
            self.stdout.write(f"{',' if number else ''}\n {json.dumps(entry)}", ending="")
        self.stdout.write("\n]")
