"""The first command creates the database, and the first after an upgrade migrates it."""

from django.core.management import call_command
from django.db import connection
from django.db.migrations.executor import MigrationExecutor

from holdings import derivation, statistics
from holdings.disk import clear_scratch
from holdings.locks import exclusive


def prepare() -> None:
    clear_scratch()
    # Also while only looking: another process may have made the tables, but not yet the standard lists.
    with exclusive("migrate"):
        executor = MigrationExecutor(connection)
        if executor.migration_plan(executor.loader.graph.leaf_nodes()):
            call_command("migrate", interactive=False, verbosity=0)
            statistics.refresh()
        derivation.refresh_stale()
