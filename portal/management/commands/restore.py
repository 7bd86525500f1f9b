from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError

from jobs.waiting import do
from portal.backup import BackupError, restore
from portal.management.bars import bar
from search.tasks import REBUILD


class Command(BaseCommand):
    help = "Fill an empty archive from a backup, with every id and address kept."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")
        parser.add_argument("--replace", action="store_true", help="give up all that the archive holds now")

    def handle(self, *args: Any, **given: Any) -> None:
        try:
            counts = restore(given["file"], given["replace"])
        except BackupError as error:
            raise CommandError(error) from None
        with bar("Indexing", " records") as progress:
            if cause := do(REBUILD, {}, progress).error:
                self.stderr.write(f"Searching will be possible once the index is built. {cause}")
        self.stdout.write("Restored {units:,} units and {descriptors:,} descriptors.".format(**counts))
