from argparse import ArgumentParser, ArgumentTypeError
from datetime import date, datetime, time
from typing import Any

from django.core.management import BaseCommand, CommandError
from django.utils import timezone

from history.forgetting import forget
from holdings.locks import exclusive
from preservation import storage


def _day(argument: str) -> date:
    try:
        return max(date.fromisoformat(argument), date(2, 1, 1))
    except ValueError:
        raise ArgumentTypeError(f'"{argument}" is no day. Write it as 2030-12-31') from None


class Command(BaseCommand):
    help = "Delete the older history, and the files that only it holds."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--before", required=True, type=_day, metavar="DAY", help="the first day to keep")

    def handle(self, *args: Any, **given: Any) -> None:
        if (given["before"] - timezone.localdate()).days > 1:
            raise CommandError(f"--before: {given['before']} is in the future. To forget all, name tomorrow")
        with exclusive("ingest"):  # An import's change must not lose its first half.
            count = forget(timezone.make_aware(datetime.combine(given["before"], time.min)))
        storage.sweep()
        self.stdout.write(f"Forgot {count:,} change{'s' * (count != 1)}.")
