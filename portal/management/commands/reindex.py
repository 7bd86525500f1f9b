from typing import Any

from django.core.management import BaseCommand

from descriptors.visibility import public_descriptors
from holdings import derivation
from holdings.visibility import public_units
from portal.management.bars import index_bar
from search import indexer


class Command(BaseCommand):
    help = "Apply the access rules anew and rebuild the search index. Searching goes on meanwhile."
    requires_system_checks = []

    def handle(self, *args: Any, **given: Any) -> None:
        derivation.refresh_all()
        with index_bar() as bar:
            indexer.rebuild(bar)
        self.stdout.write(
            f"Indexed {public_units().count():,} units and {public_descriptors().count():,} descriptors."
        )
