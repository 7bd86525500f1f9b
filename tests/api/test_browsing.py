"""What the pages show beyond searches and single records, the API gives too."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from descriptors.models import Function, Identifier, Reference
from formats.records import Kind
from portal.models import Profile
from registers.models import Object, ObjectLink, ObjectUnit
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, coded, load, named

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]


def fill():
    def at(*places):
        return [link(place, kind=Kind.PLACE) for place in places]

    load(
        fonds(
            "A",
            "Bauamt",
            unit("A 1", "Schulhaus", dates="1900", links=at("Thun", "Spiez")),
            unit("A 2", "Geheim", privacy="true", links=at("Thun")),
            unit("A 3", "Schulhaus, Umbau", dates="1925", links=at("Thun")),
        ),
        fonds("B", "Verein"),
        authorities=[authority("Gohl, Anna", "p1")],
    )
    change(named("Thun"), latitude=46.758, longitude=7.628)
    change(named("Spiez"), latitude=46.688, longitude=7.679)
    Reference.objects.create(descriptor=named("Spiez"), kind="broader", target=named("Thun"))
    Identifier.objects.create(descriptor=named("Spiez"), value="Q1", scheme="Wikidata")
    for name, publishable in (("Schulhaus Lerche", True), ("Bunker", False)):
        building = Object.objects.create(name=name, publishable=publishable, remarks="Geheim")
        ObjectLink.objects.create(
            object=building, descriptor=named("Gohl, Anna"), function=Function.objects.get(key="architect")
        )
        for code in ("A 1", "A 2"):
            ObjectUnit.objects.create(object=building, unit=coded(code))


@pytest.fixture
def api(client):
    def get(address):
        response = client.get(address if "/api/" in address else f"/api/v1/{address}")
        assert response.status_code == 200
        assert "Geheim" not in response.text
        return response.json()

    return get


def columns(page, *names):
    return [tuple(row[name] for name in names) for row in page["results"]]


def test_the_plan_opens_from_the_top_and_places_the_hits_of_a_search(api):
    assert columns(api("plan/"), "reference_code", "has_children", "is_hit") == [
        ("A", True, None),
        ("B", False, None),
    ]
    assert columns(api("plan/?q=Schulhaus"), "reference_code", "is_hit", "hits_below") == [("A", False, 2)]
    assert columns(api(f"plan/?q=Umbau&unit={coded('A').id}"), "reference_code", "is_hit") == [("A 3", True)]


def test_a_thesaurus_opens_branch_by_branch(api):
    assert columns(api("thesauri/places/tree/"), "name", "unit_count", "narrower_count") == [("Thun", 2, 1)]
    assert columns(api(f"thesauri/places/tree/?descriptor={named('Thun').id}"), "name") == [("Spiez",)]


def test_each_number_on_the_map_and_the_timeline_is_that_of_a_search(api):
    assert columns(api("places/"), "latitude", "longitude", "unit_count") == [
        (46.758, 7.628, 2),
        (46.688, 7.679, 1),
    ]
    assert api("places/?view=7.65,46,8,47")["results"][0]["descriptor"]["name"] == "Spiez"
    (cluster,) = api("places/clusters/?zoom=6")["results"]
    assert cluster["unit_count"] == api(f"units/?box={cluster['box']}")["count"] == 2
    periods = columns(api("timeline/?q=Schulhaus"), "value", "count")
    assert periods == [("1900-1909", 1), ("1910-1919", 0), ("1920-1929", 1)]


def test_only_public_objects_show_and_only_with_their_public_units(api, client):
    (listed,) = api(f"descriptors/{named('Gohl, Anna').id}/objects/")["results"]
    whole = api(listed["api_url"])
    assert (whole["name"], whole["links"][0]["function"]) == ("Schulhaus Lerche", "architect")
    assert [each["reference_code"] for each in whole["units"]] == ["A 1"]
    assert client.get(f"/api/v1/objects/{Object.objects.get(name='Bunker').id}/").status_code == 404


def test_a_record_has_the_context_that_its_page_shows(api):
    around = api(f"units/{coded('A 1').id}/context/")
    assert (around["earlier"], around["later"]) == (None, coded("A 3").id)
    assert around["citation"].startswith("Repertorium, A 1, Schulhaus, 1900.")
    around = api(f"descriptors/{named('Spiez').id}/context/")
    assert [above["name"] for above in around["ancestors"]] == ["Thun"]
    assert around["external_links"] == [{"label": "Wikidata", "url": "https://www.wikidata.org/wiki/Q1"}]


def test_the_archive_tells_of_itself(api):
    Profile.objects.create(phone="000").texts.create(language="fr", name="Archives inventées")
    told = api("archive/")
    assert (told["name"], told["phone"], told["logo"]) == ("Archives inventées", "000", None)


@pytest.mark.parametrize("address", ["plan/", "places/"])
def test_a_list_takes_as_many_queries_whatever_its_length(api, address):
    counts = []
    for size in (1, 1, 100):
        with CaptureQueriesContext(connection) as made:
            api(f"{address}?page_size={size}")
        counts.append(len(made))
    assert counts[1] == counts[2]
