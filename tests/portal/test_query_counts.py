"""The number of SQL queries of the pages that are opened most. `test_trees` shows that it does not grow."""

import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from lxml import html

from benchmarks.scale.archive import Shape, write_archive
from descriptors.models import Descriptor
from portal.descriptor_page import in_holdings
from tests.archive import shared_archive
from tests.search.asking import coded

pytestmark = pytest.mark.django_db

COUNTS = {
    "/units/{sibling}/": 14,
    "/units/{fonds}/": 16,
    "/descriptors/{most_linked}/": 81,
    "/plan/branch/?unit={series}": 5,
    "/thesauri/places/": 22,
    "/descriptors/index/?q=M": 51,
    "/oai?verb=ListRecords&metadataPrefix=oai_dc&set=fonds": 17,
}


@pytest.fixture(scope="module")
def ids(django_db_setup, django_db_blocker, tmp_path_factory):
    write_archive(folder := tmp_path_factory.mktemp("scale") / "files", Shape(500))
    with shared_archive(django_db_blocker, folder):
        codes = {"sibling": "F 1.0.3", "series": "F 1.0", "fonds": "F 1"}
        most_linked = Descriptor.objects.get(source_id__endswith="/places/0")
        yield {name: coded(code).id for name, code in codes.items()} | {"most_linked": most_linked.id}


@pytest.mark.once
def test_each_page_takes_a_fixed_number_of_queries(client, ids):
    counts = {}
    for address in COUNTS:
        with CaptureQueriesContext(connection) as queries:
            assert client.get(address.format(**ids)).status_code == 200
        counts[address] = len(queries)
    assert counts == COUNTS


def test_units_below_very_many_linked_ones_are_offered_but_not_counted(client, ids, monkeypatch):
    def offer():
        page = html.fromstring(client.get(f"/descriptors/{ids['most_linked']}/").content)
        return page.xpath("normalize-space(//li[a[contains(@href, 'descendants=true')]])")

    assert re.fullmatch(r"With the units below them \d+", offer())
    monkeypatch.setattr(in_holdings, "_MOST_UNITS_FOLLOWED", 10)
    assert offer() == "With the units below them"
