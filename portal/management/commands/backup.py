from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError

from portal.backup import BackupError, back_up


class Command(BaseCommand):
    help = "Write the whole archive into one file, hidden records and accounts too."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, metavar="FILE")

    def handle(self, *args: Any, **given: Any) -> None:
        try:
            counts = back_up(given["file"])
        except BackupError as error:
            raise CommandError(error) from None
        self.stdout.write(
            "Wrote {units:,} units and {descriptors:,} descriptors to {}.".format(given["file"], **counts)
        )
