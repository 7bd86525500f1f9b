"""The notaries of Paris, from the Archives nationales."""

import pytest

from tests.archive import shared_archive
from tests.corpus import corpus
from tests.portal.visiting import Page, all_results

pytestmark = [pytest.mark.long, pytest.mark.django_db, pytest.mark.usefixtures("notaries")]

FOLDERS = ("eac/anf-notaries", "ead/anf-notaries", "skos/anf")


@pytest.fixture(scope="module")
def notaries(django_db_setup, django_db_blocker):
    with shared_archive(django_db_blocker, *map(corpus, FOLDERS)):
        yield


def test_notarys_page_shows_his_office_and_his_records(client):
    page = Page(client, "/descriptors/?identifier=FRAN_NP_010775").follow("Orage, Pierre")
    assert "Orage, Pierre" in page.follow("Étude notariale XX", '//*[@id="relations"]').text(
        '//*[@id="relations"]'
    )
    minutes = page.follow("Minutes et répertoires du notaire Pierre ORAGE", '//*[@id="units"]')
    assert "Orage, Pierre" in minutes.values("Creator")[0]
    assert page.follow("With the units below them").count > page.follow("All linked units").count


def test_rejected_occupation_term_finds_the_deeds_of_the_preferred_one(client):
    def deeds(asked):
        return {unit["id"] for unit in all_results(client, f"/api/v1/units/?page_size=100&{asked}")}

    (term,) = client.get("/api/v1/descriptors/?q=exploitant+agricole&match=begins").json()["results"]
    linked = deeds(f"descriptor={term['id']}")
    assert (term["name"], term["unit_count"]) == ("agriculteur", len(linked))
    assert set() < linked == deeds("name=exploitant+agricole") <= deeds("q=exploitant+agricole")
    assert (
        "agriculteur, also known as exploitant agricole"
        in Page(client, "/search/?q=exploitant+agricole").text()
    )
