from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError

from descriptors.visibility import public_descriptors
from holdings.visibility import public_units
from jobs.waiting import do
from portal.management.bars import bar
from search.tasks import REBUILD


class Command(BaseCommand):
    help = "Apply the access rules anew and rebuild the search index. Searching goes on meanwhile."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--here", action="store_true", help="in this process and with its settings, not by a worker"
        )

    def handle(self, *args: Any, **given: Any) -> None:
        with bar("Indexing", " records") as progress:
            job = do(REBUILD, {}, progress, given["here"])
        if job.error:
            raise CommandError(job.error if job.is_over else f"{job.error}\nA worker will try again.")
        units, descriptors = public_units().count(), public_descriptors().count()
        self.stdout.write(f"Indexed {units:,} units and {descriptors:,} descriptors.")
