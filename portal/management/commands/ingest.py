import json
from argparse import ArgumentParser
from typing import Any

from django.core.management import BaseCommand, CommandError

from ingest.options import BadOption, Options
from ingest.run import ingest
from portal.management.bars import ImportBar, index_bar
from search import indexer


class Command(BaseCommand):
    help = "Import xIsadg, EAD, EAC-CPF and SKOS from files, folders or ZIPs."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("paths", nargs="+", metavar="PATH")
        parser.add_argument(
            "--dry-run", action="store_true", help="report what would happen, and store nothing"
        )
        parser.add_argument("--json", action="store_true", help="print the whole report as JSON")
        parser.add_argument(
            "--under", default="", metavar="CODE", help="put the units below this reference code"
        )
        parser.add_argument(
            "--thesaurus", default="", metavar="KEY", help="put the descriptors in this thesaurus"
        )
        parser.add_argument(
            "--replace",
            action="store_true",
            help="update an earlier import with the same id or reference code, however much has changed",
        )

    def handle(self, *args: Any, **given: Any) -> None:
        options = Options(given["dry_run"], given["under"], given["thesaurus"], given["replace"])
        progress = ImportBar()
        try:
            with progress.bar:
                report = ingest(given["paths"], options, progress)
        except BadOption as error:
            raise CommandError(error) from None
        if not options.dry_run:
            with index_bar() as bar:
                indexer.catch_up(bar)
        self.stdout.write(json.dumps(report.as_json(), indent=1) if given["json"] else report.as_text())
        if refused := len(report.refusals):
            raise CommandError(f"{refused} of {len(report.files)} files refused")
