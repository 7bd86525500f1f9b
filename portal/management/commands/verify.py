import json
from argparse import ArgumentParser
from dataclasses import asdict
from typing import Any

from django.core.management import BaseCommand, CommandError

from portal.management.bars import bar
from portal.verification import verify


class Command(BaseCommand):
    help = "Check that database, search index and stored files are sound and agree. It changes nothing."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--json", action="store_true", help="print the faults as JSON, with all records")

    def handle(self, *args: Any, **given: Any) -> None:
        with bar("Comparing", " records") as progress:
            findings = verify(progress)
        if given["json"]:
            self.stdout.write(json.dumps({"faults": list(map(asdict, findings))}, indent=1))
        else:
            self.stdout.write("\n".join(map(str, findings)) or "Database, index and stored files agree.")
        if findings:
            raise CommandError(f"faults found: {len(findings)}")
