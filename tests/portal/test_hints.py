"""What a search without hits offers."""

import pytest

from tests.portal.visiting import Page
from tests.samples import authority, fonds, link, unit
from tests.search.asking import load

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]


def fill():
    hidden = authority("Geheimrat, Xaver", "p2")
    hidden.publishable = False
    load(
        fonds(
            "A",
            "Gemeinderat",
            unit("A 1", "Protokoll der Kirche", dates="1850", links=[link("Gotthelf, Jeremias")]),
            unit("A 2", "Kirsche und Apfel", dates="1900", links=[link("Geheimrat, Xaver", identifier="p2")]),
            unit("A 3", "Vormundschaft", publishable=False),
        ),
        authorities=[hidden],
    )


def hints(client, asked):
    reply = client.get(f"/api/v1/units/?{asked}").json()
    assert reply["count"] == 0
    for hint in reply["hints"]:
        assert client.get(hint["url"]).json()["count"] == hint["count"] > 0
    return [(hint["remedy"], hint["value"]) for hint in reply["hints"]]


@pytest.mark.parametrize(
    ("asked", "offered"),
    [
        ("q=Protokol+Kirhce", "Protokoll Kirche"),
        ("q=Prtokoll", "Protokoll"),
        ("q=Gemeinderta+Apfel", "Gemeinderat Apfel"),
        ("name=Gotthlef", "Gotthelf"),
        ("q=Protokoll+Kirsche", "Protokoll Kirche"),
        ('q="Protokoll+der+Kirhce"', '"Protokoll der Kirche"'),
        ("q=Protokoll+oder+Apfel", "Protokoll ODER Apfel"),
        ("q=Protokoll+not+Apfel", "Protokoll NOT Apfel"),
    ],
)
def test_corrected_spelling_that_has_hits_is_offered(client, asked, offered):
    assert hints(client, asked)[0] == ("spelling", offered)


def test_word_or_filter_to_drop_is_named(client):
    assert hints(client, "q=Protokoll+Zeppelin") == [("drop-word", "Zeppelin")]
    assert hints(client, "q=Luftschiff+Protokoll+Zeppelin+Kirche") == [("drop-word", "Luftschiff Zeppelin")]
    assert ("drop-filter", "1890") in hints(client, "q=Protokoll&from=1890")


@pytest.mark.parametrize("asked", ["q=Vormundschat", "q=Geheimrt", "name=Geheimrt", 'q="Vormundschat"'])
def test_no_hint_comes_from_a_hidden_record(client, asked):
    assert hints(client, asked) == []


def test_query_is_never_swapped_unasked(client):
    page = Page(client, "/search/?q=Prtokoll")
    assert (page.count, page.root.xpath('//input[@name="q"]/@value')[0]) == (0, "Prtokoll")
    assert page.follow("Did you mean “Protokoll”?").codes == ["A 1"]


@pytest.mark.parametrize(
    ("asked", "offered"),
    [
        ('"Kirche Protokoll"', "Kirche Protokoll"),
        ("title:«Kirche Protokoll»", "title:(Kirche Protokoll)"),
        ('"Kirche Protokoll" NOT "rote Kirsche"', "Kirche Protokoll NOT (rote Kirsche)"),
    ],
)
def test_phrase_whose_words_stand_in_another_order_is_offered_without_quotes(client, asked, offered):
    assert ("drop-quotes", offered) in hints(client, f"q={asked}")
    assert Page(client, f"/search/?q={asked}").follow("Without the quotation marks").codes == ["A 1"]
