"""Archives for tests: each has an index of its own, and leaves nothing behind."""

import secrets
import tempfile
from contextlib import contextmanager
from pathlib import Path

from django.db import transaction
from django.test import override_settings

from ingest.run import ingest
from search import indexer
from search.engines import engine
from search.layout import LAYOUTS

DEMO = Path(__file__).parents[1] / "demo"


@contextmanager
def fresh_index():
    with tempfile.TemporaryDirectory() as folder:
        place = {"INDEX_FOLDER": Path(folder, "index"), "INDEX_PREFIX": f"test-{secrets.token_hex(4)}"}
        with override_settings(**place):
            try:
                yield
            finally:
                for layout in LAYOUTS:
                    engine().drop(layout)


@contextmanager
def shared_archive(django_db_blocker, *paths):
    """For a fixture of a module. Its tests need the mark `django_db`, and only read. Yields the report."""
    with django_db_blocker.unblock(), fresh_index(), transaction.atomic():
        report = ingest(paths)
        assert not report.refusals
        indexer.catch_up()
        yield report
        transaction.set_rollback(True)
