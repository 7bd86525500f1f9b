import json
from argparse import ArgumentParser, ArgumentTypeError
from dataclasses import fields
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError

from formats.decoding import Utf8Stream
from formats.problems import Unreadable
from ingest.files import cause_of
from ingest.options import Options
from ingest.tasks import IMPORT, OUT_OF_REACH, import_arguments
from jobs.waiting import do
from portal.management.bars import bar
from search.tasks import INDEX


def _typed(argument: str) -> str:
    """Under a locale without UTF-8, as in cron, accents arrive as undecoded bytes."""
    try:
        return argument.encode(errors="surrogateescape").decode()
    except UnicodeError:
        raise ArgumentTypeError("it is neither UTF-8 nor in the locale's encoding") from None


def _text_of(path: str) -> str:
    """Read here, since the worker that imports may not see this file."""
    try:
        with Path(path).open("rb") as stream:
            return Utf8Stream(stream).read().decode()
    except (OSError, Unreadable) as error:
        raise ArgumentTypeError(f"{path}: {cause_of(error)}") from None


class Command(BaseCommand):
    help = "Import files, folders or ZIPs of any known format."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("paths", nargs="+", metavar="PATH")
        parser.add_argument(
            "--dry-run", action="store_true", help="report what would happen, and store nothing"
        )
        parser.add_argument("--json", action="store_true", help="print the whole report as JSON")
        parser.add_argument(
            "--under", type=_typed, default="", metavar="CODE", help="put the units below this reference code"
        )
        parser.add_argument(
            "--thesaurus",
            type=_typed,
            default="",
            metavar="KEY",
            help="put the descriptors in this thesaurus",
        )
        parser.add_argument(
            "--replace",
            action="store_true",
            help="update an earlier import with the same id or reference code, however much has changed",
        )
        parser.add_argument("--title", type=_typed, default="", help="the title of an eCH-0160 transfer")
        parser.add_argument(
            "--reference",
            type=_typed,
            default="",
            metavar="CODE",
            help="the reference code of an eCH-0160 transfer",
        )
        parser.add_argument(
            "--numbering",
            choices=["sequential", "hierarchical"],
            default="sequential",
            help="for a transfer's units: sequential (default) gives CODE.1, CODE.2, CODE.3;"
            " hierarchical gives CODE.1, CODE.1.1, CODE.1.2",
        )
        parser.add_argument(
            "--mapping", type=_text_of, default=None, metavar="FILE", help="what a table's columns hold"
        )
        parser.add_argument(
            "--here", action="store_true", help="in this process, even if a worker could do it"
        )

    def handle(self, *args: Any, **given: Any) -> None:
        options = {field.name: given[field.name] for field in fields(Options) if given.get(field.name)}
        arguments = import_arguments([str(path) for path in given["paths"]], options)
        with bar("Importing", "B") as progress:
            job = do(IMPORT, arguments, progress, given["here"])
            if job.error == OUT_OF_REACH and job.for_workers:
                job = do(IMPORT, arguments, progress, here=True)
        if job.error or not job.result:
            raise CommandError(job.error)
        if not given["dry_run"]:
            del job.result  # It is read again below. The report of many files takes much memory.
            with bar("Indexing", " records") as progress:
                if cause := do(INDEX, {}, progress, given["here"]).error:
                    self.stderr.write(
                        f"The records are stored, and will be searchable once the index can follow. {cause}"
                    )

        report = job.result["report"]
        self.stdout.write(json.dumps(report, indent=1) if given["json"] else job.result["text"])
        if report["refused"]:
            raise CommandError(f"{len(report['refused'])} of {len(report['files'])} files refused")
