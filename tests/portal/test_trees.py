"""A wide branch costs what a narrow one does, at any position."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from formats.records import Kind
from tests.portal.visiting import Page
from tests.samples import fonds, link, unit
from tests.search.asking import coded, load, named

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

WIDTHS = {"Schmal": 13, "Breit": 1300}


def fill():
    trees, terms = [], ""
    for name, width in WIDTHS.items():
        files = [
            unit(f"{name} {n}", "Akte", links=[link(f"{name} {n}", kind=Kind.SUBJECT)]) for n in range(width)
        ]
        trees.append(fonds(name, name, *files))
        terms += f':{name} a skos:Concept; skos:prefLabel "{name}" .\n'
        for n in range(width):
            terms += f':{name}{n} a skos:Concept; skos:prefLabel "{name} {n}"; skos:broader :{name} .\n'
    load(*trees, thesaurus=terms)


@pytest.mark.parametrize(
    "address",
    [
        "/plan/?unit={unit}&page={page}",
        "/plan/branch/?unit={unit}&page={page}",
        "/units/{unit}/",
        "/search/?q=Akte&within={unit}&page_size=100&page={page}",
        "/api/v1/units/{unit}/children/?page_size=100&page={page}",
        "/thesauri/subjects/?descriptor={term}&page={page}",
        "/descriptors/{term}/",
        "/descriptors/?broader={term}&page_size=100&page={page}",
    ],
)
def test_wide_branch_takes_no_more_queries_than_a_narrow_one(client, address):
    costs = []
    for name, page in (("Schmal", 1), ("Breit", 1), ("Breit", 13)):
        asked = address.format(unit=coded(name).id, term=named(name).id, page=page)
        with CaptureQueriesContext(connection) as queries:
            response = client.get(asked)
        assert 13 <= response.text.count(f"{name} ") < 500
        costs.append(len(queries))
    assert max(costs) == costs[0]


@pytest.mark.parametrize(("record", "start"), [(coded, "Breit {} Akte"), (named, "Breit {}")])
def test_show_more_goes_on_where_the_list_ended(client, record, start):
    page = Page(client, record("Breit").get_absolute_url())
    more = page.follow("Show more (1,275 left)")
    lines = [*page.texts('//*[@class="twig"]/a'), *more.texts('//*[@class="twig"]/a')]
    assert lines == [start.format(n) for n in range(50)]
