"""The map as a page without JavaScript, and the markers that its script is given."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from lxml import html

from descriptors.models import Link
from search import place_search
from tests.portal.visiting import Page
from tests.samples import fonds, link, unit
from tests.search.asking import change, coded, codes, load, named
from tests.search.locating import at, gazetteer

POSITIONS = {
    "Brugg": (8.2085, 47.4818),
    "Windisch": (8.2183, 47.4789),
    "Bern": (7.4474, 46.948),
    "Wien": (16.3738, 48.2082),
    "Geheimort": (8.21, 47.48),
}
AARGAU = "8,47.3,8.5,47.6"
SWITZERLAND = "view=5.9,45.8,10.5,47.8&zoom=8"
ROWS = '//*[@id="places"]/ol/li'


@pytest.fixture(autouse=True)
def _charters(archive):
    agnes = link("Agnes von Ungarn", "author")
    load(
        fonds(
            "A",
            "Kloster",
            unit("A 1", "Kauf", dates="1320", links=[*at("Brugg", "Windisch"), agnes]),
            unit("A 2", "Kauf", dates="1450", links=[*at("Brugg"), *at("Brugg", function="mentioned")]),
            unit("A 3", "Tausch", dates="1330", links=[*at("Windisch", "Wien"), agnes]),
            unit("A 4", "Brief", dates="1500", links=at("Bern")),
            unit("A 5", "Brief", links=at("Unbekannter Hof")),
            unit("A 6", "Geheimakte", links=at("Bern"), publishable=False),
            unit("A 7", "Notiz", links=at("Geheimort")),
        ),
        thesaurus=gazetteer(POSITIONS),
    )
    change(named("Geheimort"), publishable=False)


def listed(page):
    return page.texts(ROWS)


def markers(client, asked):
    return client.get(f"/map/view/?{asked}").json()["markers"]


def test_map_shows_units_through_their_places(client):
    page = Page(client, "/map/")
    assert listed(page) == ["Brugg 2", "Windisch 2", "Bern 1", "Wien 1"]
    assert page.follow("Windisch").codes == ["A 1", "A 3"]
    assert page.follow("4 have a place on the map").codes == ["A 1", "A 2", "A 3", "A 4"]
    assert page.follow("7 hits").count == 7


def test_cluster_counts_a_unit_with_several_of_its_places_once(client):
    cluster, bern = markers(client, SWITZERLAND)
    assert (cluster["title"], cluster["units"]) == ("2 places", "3 units")
    assert Page(client, cluster["address"]).codes == ["A 1", "A 2", "A 3"]
    assert (bern["title"], bern["position"], bern["spread"]) == ("Bern", [46.948, 7.4474], None)
    closer = markers(client, "view=8.2,47.47,8.23,47.49&zoom=15")
    assert sorted(marker["title"] for marker in closer) == ["Brugg", "Windisch"]


def test_each_number_equals_the_list_that_it_opens_whatever_is_searched(client):
    agnes, brugg = named("Agnes von Ungarn").id, named("Brugg").id
    for asked in [
        *["q=Kauf", "to=1400", "name=Agnes", "name=Agnes&function=author", "function=mentioned"],
        *[f"descriptor={agnes}&thesaurus=persons", f"descriptor={brugg}&narrower=true&descendants=true"],
        *[f"descriptor={brugg}", "box=16,48,17,49", "box=8.2,47.4,8.21,47.5", "field1=title&value1=Tausch"],
    ]:
        page, shown = Page(client, f"/map/?{asked}&{SWITZERLAND}"), markers(client, f"{asked}&{SWITZERLAND}")
        numbers = [(row.find("a").get("href"), row.find("span").text) for row in page.root.xpath(ROWS)]
        numbers += [(a.get("href"), a.text.split()[0]) for a in page.root.xpath('//*[@class="list-head"]/a')]
        numbers += [
            (one["address"], one["number"]) for marker in shown for one in [marker, *marker["places"]]
        ]
        assert len(numbers) >= 4, asked
        for address, number in dict.fromkeys(numbers):
            assert Page(client, address).count == int(number), (asked, address)


def test_list_follows_the_view_and_has_pages(client):
    page = Page(client, f"/map/?{SWITZERLAND}&page_size=2")
    assert page.text('//*[@id="places"]//h2') == "3 places in this view"
    assert listed(page) + listed(page.follow("Next")) == ["Brugg 2", "Windisch 2", "Bern 1"]
    assert page.follow("Show all places").text('//*[@id="places"]//h2') == "4 places"
    fetched = html.fromstring(client.get("/map/view/?view=16,48,17,49").json()["list"])
    assert [anchor.text for anchor in fetched.xpath("//ol//a")] == ["Wien"]


def test_list_that_is_not_whole_says_so(client, monkeypatch):
    monkeypatch.setattr(place_search, "MOST_VALUES", 2)
    monkeypatch.setattr(place_search, "MOST_COUNTED_SINGLY", 2)
    page = Page(client, "/map/")
    assert listed(page) == ["Brugg 2", "Windisch 2"]
    assert "too many places to list" in page.text()
    assert [(m["title"], m["hits"]) for m in markers(client, SWITZERLAND)] == [
        ("Places in this area", 3),
        ("Places in this area", 1),
    ]


def test_search_without_located_places_says_so(client):
    assert "None has a place with coordinates." in Page(client, "/map/?q=Unbekannter").text()
    assert markers(client, f"q=Unbekannter&{SWITZERLAND}") == []


def test_box_filters_hit_list_facets_and_api_and_is_a_chip(client):
    page = Page(client, f"/search/?box={AARGAU}")
    assert page.codes == ["A 1", "A 2", "A 3"]
    assert "Windisch" in page.texts('//ol[@class="hits"]/li')[2]
    assert page.follow("Area on the map 47.30–47.60° N, 8.00–8.50° E").count == 7
    reply = client.get(f"/api/v1/units/?box={AARGAU}&to=1400").json()
    assert (reply["count"], [value["count"] for value in reply["facets"]["level"]]) == (2, [2])
    south_west = Page(client, "/map/?box=-45,-23,1,-22").text('//a[@class="chip"]')
    assert "23.0–22.0° S, 45.0° W–1.0° E" in south_west


@pytest.mark.parametrize(
    "box", ["8.2183,47.4789,8.2183,47.4789", "8.218,47.478,8.219,47.479", "8.215,40,12,50"]
)
def test_box_and_markers_follow_a_changed_coordinate(client, box):
    assert codes(box=box) == ["A 1", "A 3"]
    change(named("Windisch"), longitude=6.14, latitude=46.2)
    assert (codes(box=box), codes(box="6,46,7,47")) == ([], ["A 1", "A 3"])
    assert [46.2, 6.14] in [marker["position"] for marker in markers(client, SWITZERLAND)]
    change(named("Windisch"), longitude=None, latitude=None)
    assert codes(box="6,46,7,47") == []


def test_hidden_places_hidden_units_and_internal_links_count_nowhere(client):
    change(Link.objects.get(unit=coded("A 3"), descriptor=named("Windisch")), internal=True)
    assert codes(box=AARGAU) == ["A 1", "A 2"]
    assert codes(box="8.21,47.48,8.21,47.48") == []
    assert codes(box="8.2183,47.4789,8.2183,47.4789") == ["A 1"]
    assert listed(Page(client, "/map/")) == ["Brugg 2", "Bern 1", "Wien 1", "Windisch 1"]
    assert [(m["title"], m["hits"]) for m in markers(client, SWITZERLAND)] == [("2 places", 2), ("Bern", 1)]


def test_withdrawn_place_is_gone_while_the_index_lags(client, monkeypatch):
    assert "Bern" in client.get(f"/map/view/?{SWITZERLAND}").text
    monkeypatch.setattr("search.indexer.catch_up", lambda: None)
    for name in ("Bern", "Windisch"):
        change(named(name), publishable=False)
    reply = client.get(f"/map/view/?{SWITZERLAND}").text
    assert "Brugg" in reply
    assert not [secret for secret in ("Bern", "46.948", "Windisch") if secret in reply]


def test_bad_parameter_gets_400_and_a_message_that_names_it(client):
    boxes = [
        "Bern",
        "7,46,8",
        "7,46,8,47,9",
        "nan,0,1,1",
        "8,46,7,47",
        "7,47,8,46",
        "2600000,1200000,2700000,1300000",
    ]
    for box in boxes:
        response = client.get(f"/api/v1/units/?box={box}")
        assert (response.status_code, response.json()["parameter"]) == (400, "box")
    for asked in ["box=1", "view=1,2,3", "zoom=0", "zoom=19", "layer=x", "layer=siegfried&year=1950", "to=x"]:
        name = asked.rpartition("&")[2].partition("=")[0]
        assert f"{name}: " in Page(client, f"/map/?{asked}", status=400).text()


def test_only_the_map_may_load_pictures_from_the_tile_server(client, settings):
    settings.MAP_TILES = "https://tiles.example.org:8443/{layer}/{time}/{z}/{x}/{y}.{ext}"
    policy = client.get("/map/")["Content-Security-Policy"]
    assert [rule.split()[0] for rule in policy.split(";") if "https://tiles.example.org:8443" in rule] == [
        "img-src"
    ]
    assert "example.org" not in client.get("/search/")["Content-Security-Policy"]
    assert Page(client, "/map/?layer=journey").root.xpath("//option[@selected]/@data-address") == [
        "https://tiles.example.org:8443/ch.swisstopo.zeitreihen/{year}1231/{z}/{x}/{y}.png"
    ]


def test_tile_server_with_one_map_gets_the_credit_and_no_historical_layers(client, settings):
    settings.MAP_TILES = "https://{s}.tiles.example.org/{z}/{x}/{y}.png"
    page = Page(client, "/map/")
    assert page.root.xpath("//option/@data-address") == [settings.MAP_TILES]
    assert page.root.xpath("//@data-credit | //@data-tile-extent") == ["", "tiles.example.org"]
    assert "https://*.tiles.example.org" in client.get("/map/")["Content-Security-Policy"]


def test_more_places_need_no_more_queries(client):
    def queries():
        client.get("/map/")
        with CaptureQueriesContext(connection) as asked:
            client.get("/map/")
            client.get(f"/map/view/?{SWITZERLAND}")
        return len(asked)

    before, farms = queries(), {f"Hof {n}": (6 + n / 10, 46 + n / 30) for n in range(40)}
    load(fonds("B", "Urbar", links=at(*farms)), thesaurus=gazetteer(farms))
    assert len(listed(Page(client, "/map/"))) == 44
    assert queries() == before
