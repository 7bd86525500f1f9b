"""The alphabetical index and the suggestions, as pages and in the API."""

from urllib.parse import quote

import pytest

from descriptors.models import Name
from ingest.run import ingest
from search import indexer
from tests.portal.visiting import Page, all_results
from tests.samples import authority, fonds, link, unit, write_authority
from tests.search.asking import change, coded, load, named

pytestmark = pytest.mark.usefixtures("archive")

ENTRIES = '//ol[@class="alphabet"]//*[@class="entry"]'
LINES = '//ol[@class="alphabet"]/li'


def fill():
    people = [
        authority("Dur", "1"),
        authority("Durand, Louise", "2", "Dürig, Luise", dates="1801-1870"),
        *[authority(name, name) for name in ("Abegg", "Bitzius", "Christen", "Egger", "Zwahlen")],
    ]
    letters = [unit(f"A {number}", "Brief", links=[link("Durand, Louise")]) for number in (1, 2)]
    load(fonds("A", "Bestand", *letters), authorities=people)


@pytest.mark.parametrize("start", ["/descriptors/?match=begins&", "/descriptors/index/?"])
def test_begins_with_opens_the_alphabet_one_entry_before_and_pages_both_ways(client, start):
    fill()
    page = Page(client, f"{start}q=dura&page_size=3")
    assert page.texts(ENTRIES) == ["Dur", "Durand, Louise", "Dürig, Luise"]
    assert page.follow("Previous").texts(ENTRIES) == ["Abegg", "Bitzius", "Christen"]
    assert page.follow("Next").texts(ENTRIES) == ["Egger", "Zwahlen"]
    assert page.follow("Previous").follow("Next").texts(ENTRIES) == page.texts(ENTRIES)
    assert page.follow("Previous").follow("E", '//nav[@class="letters"]').texts(ENTRIES)[0] == "Egger"


def test_variant_stands_in_the_alphabet_with_see(client):
    fill()
    page = Page(client, "/descriptors/index/?q=durig")
    assert page.texts(LINES)[1] == "Dürig, Luise see Durand, Louise 1801-1870 Persons 2 units"
    assert page.follow("Durand", f"{LINES}[2]").address == named("Durand, Louise").get_absolute_url()
    assert page.follow("2 units").count == 2


def test_thesaurus_leads_to_its_alphabet(client):
    fill()
    load(thesaurus=':a a skos:Concept; skos:prefLabel "Dürre" .')
    page = Page(client, "/thesauri/subjects/").follow("Alphabetical index")
    assert (page.texts(ENTRIES), page.texts('//nav[@class="letters"]/a')) == (["Dürre"], ["D"])
    assert len(page.follow("All thesauri").texts(ENTRIES)) == 9


def test_begins_with_lists_only_the_matches_in_the_api_and_under_further_conditions(client):
    fill()
    assert [d["name"] for d in all_results(client, "/api/v1/descriptors/?q=dura&match=begins")] == [
        "Durand, Louise"
    ]
    assert Page(client, "/descriptors/?q=dur&match=begins&from=1850").count == 1


def test_api_has_the_alphabet(client):
    fill()
    reply = client.get("/api/v1/descriptors/index/?q=dura&page_size=3").json()
    assert [
        (e["name"], e["is_variant"], e["matches"], e["descriptor"]["unit_count"]) for e in reply["results"]
    ] == [
        ("Dur", False, False, 0),
        ("Durand, Louise", False, True, 2),
        ("Dürig, Luise", True, False, 2),
    ]
    assert client.get(reply["previous"]).json()["previous"] is None
    assert len(all_results(client, "/api/v1/descriptors/index/?page_size=3")) == reply["count"] == 8


def test_api_has_the_suggestions(client):
    fill()
    (found,) = client.get("/api/v1/suggestions/?q=luise+duer").json()["descriptors"]
    assert (found["name"], found["variant"], found["unit_count"]) == ("Durand, Louise", "Dürig, Luise", 2)
    assert found["dates"][0]["text"] == "1801-1870"
    assert [u["id"] for u in client.get("/api/v1/suggestions/?q=a2").json()["units"]] == [coded("A 2").id]


def everything_shown(client):
    routes = [
        "/search/suggestions/",
        "/api/v1/suggestions/",
        "/descriptors/index/",
        "/api/v1/descriptors/index/",
    ]
    replies = [
        client.get(f"{route}?q={words}") for route in routes for words in ("", "ge", "of", "S 1", "X S 1")
    ]
    assert {reply.status_code for reply in replies} == {200}
    return " ".join(reply.text for reply in replies).lower()


def test_internal_name_form_is_neither_listed_nor_suggested(client, tmp_path):
    path = write_authority(tmp_path / "a.xml", authority("Offen, Anna", "1", "Geheimname"))
    before, _, after = path.read_text().rpartition("<nameEntry")
    path.write_text(f'{before}<nameEntry audience="internal"{after}')
    ingest([path])
    shown = everything_shown(client)
    assert ("offen, anna" in shown, "geheim" in shown) == (True, False)


def test_what_was_just_hidden_is_gone_while_the_index_lags(client, monkeypatch):
    people = [authority("Geheim, Otto", "1", "Offizier"), authority("Offen, Anna", "2", "Geheimname")]
    file = unit("X S 1/geheim", "Akte", links=[link("Geheimzeuge, Max")])
    load(fonds("X", "Bestand", file, unit("X S 1/offen", "Akte")), authorities=people)
    secrets = ["geheim, otto", "offizier", "geheimname", "geheimzeuge", "1/geheim"]
    shown = everything_shown(client)
    assert [word for word in secrets if word in shown] == secrets

    monkeypatch.setattr(indexer, "catch_up", lambda: None)
    change(named("Geheim, Otto"), publishable=False)
    change(coded("X S 1/geheim"), publishable=False)
    Name.objects.get(text="Geheimname").delete()
    shown = everything_shown(client)
    assert [word for word in [*secrets, "offen, anna", "1/offen"] if word in shown] == [
        "offen, anna",
        "1/offen",
    ]
    assert client.get("/api/v1/suggestions/?q=geheim").json() == {"descriptors": [], "units": []}


def test_text_stays_text(client):
    text = "Wort \"'><blink>fett</blink>"
    load(fonds(text, text), authorities=[authority(text, "1", f"Anders {text}")])
    for start in ("/descriptors/index/?q=", "/search/suggestions/?q=", "/descriptors/?match=begins&q="):
        for typed in (text, f"Anders {text}"):
            page = Page(client, start + quote(typed))
            assert "<blink>fett</blink>" in page.text("//body")
            assert not page.root.xpath("//blink")
