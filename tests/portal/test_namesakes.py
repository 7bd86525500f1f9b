"""Helping a researcher to the right descriptor."""

import pytest

from tests.samples import authority, fonds, link
from tests.search.asking import load, search


@pytest.fixture(autouse=True)
def two_of_one_name(archive):
    load(
        fonds("A", "Kloster", links=[link("", identifier=id) for id in ("p1", "p2", "p3")]),
        authorities=[
            authority("Albrecht", "p1", dates="1255-1308"),
            authority("Albrecht", "p2", dates="1298-1358"),
            authority("Agnes", "p3", dates="1281-1364"),
        ],
    )


def test_namesakes_in_a_facet_show_their_dates():
    labels = sorted(value.label for value in search().facets["descriptor"])

    assert labels == ["Agnes", "Albrecht (1255-1308)", "Albrecht (1298-1358)"]


def test_part_of_a_name_that_finds_no_unit_offers_the_descriptors_that_contain_it(client):
    context = client.get("/search/?name=Albr").context

    assert (context["hits"].count, context["descriptors"].count) == (0, 2)
