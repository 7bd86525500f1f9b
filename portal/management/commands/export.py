from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import BaseCommand, CommandError
from tqdm import tqdm

from holdings import derivation
from ingest.export import EXPORTERS


class Command(BaseCommand):
    help = "Write the archive in a standard format."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("format", choices=EXPORTERS)
        parser.add_argument("--out", required=True, type=Path, metavar="DIR", help="the folder for the files")
        parser.add_argument("--include-hidden", action="store_true", help="also what the public may not see")

    def handle(self, *args: Any, **given: Any) -> None:
        folder: Path = given["out"]
        derivation.release_due()
        try:
            folder.mkdir(parents=True, exist_ok=True)
            files = EXPORTERS[given["format"]](folder, given["include_hidden"])
            written = set(tqdm(files, desc="Exporting", unit=" files", disable=None, leave=False))
        except OSError as error:
            raise CommandError(f"{error.filename or folder}: cannot be written: {error.strerror}") from None
        self.stdout.write(f"Wrote {len(written):,} file{'s' * (len(written) != 1)} to {folder}.")
        suffixes = {path.suffix for path in written} or {".xml"}
        if others := len({path for path in folder.iterdir() if path.suffix in suffixes} - written):
            self.stderr.write(f"The folder also holds {others:,} such files that are not from this export.")
