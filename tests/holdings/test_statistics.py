import pytest
from django.db import connection

from descriptors.models import Link
from holdings import statistics
from ingest.run import ingest
from tests.archive import DEMO

pytestmark = pytest.mark.skipif(connection.vendor != "sqlite", reason="PostgreSQL counts for itself")


def test_after_a_large_import_no_query_walks_all_links_that_lack_a_row(archive, monkeypatch):
    some = Link.objects.filter(unit_id__in=range(5), row=None)
    assert "row_id=?" in some.explain()

    monkeypatch.setattr(statistics, "_FEW_ROWS", 20)
    ingest([DEMO / "authorities", DEMO / "units"])

    assert "unit_id=?" in some.order_by("id").explain()
