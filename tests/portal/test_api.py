"""The lists of the REST API, on the sample archive."""

import pytest

from tests.portal.visiting import all_results
from tests.search.asking import coded, named

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("demo")]


def found(client, path, key, **asked):
    reply = client.get(f"/api/v1/{path}/", {"page_size": 100, **asked}).json()
    return [record[key] for record in reply["results"]]


def test_every_parameter_narrows_the_list_of_units(client):
    wanted = coded("V 2.2.2")
    (dates, *_) = client.get(f"/api/v1/units/{wanted.id}/").json()["dates"]
    conditions = {
        "q": "Stettler",
        "title": wanted.title,
        "reference": "V 2.2",
        "from": dates["from"],
        "to": dates["to"][:4],
        "level": wanted.level,
        "within": coded("V 2").id,
        "descriptor": named("Stettler, Ludwig Amadeus").id,
        "name": "Stettler",
        "thesaurus": "persons",
        "function": "architect",
    }
    for name, value in conditions.items():
        assert 0 < client.get("/api/v1/units/", {name: value}).json()["count"] < 172, name
    assert found(client, "units", "id", **conditions) == [wanted.id]


@pytest.mark.parametrize(("option", "name"), [("narrower", "Bern"), ("descendants", "Bauamt am Aarebogen")])
def test_options_widen_a_search_by_descriptor(client, option, name):
    plain = set(found(client, "units", "id", descriptor=named(name).id, **{option: "false"}))
    assert set() < plain < set(found(client, "units", "id", descriptor=named(name).id, **{option: "true"}))


def test_reply_has_facets_whose_values_are_parameters(client):
    facets = client.get("/api/v1/units/?q=Stettler").json()["facets"]
    for name in ("level", "period", "fonds", "thesaurus", "function", "descriptor"):
        first = facets[name][0]
        assert first["label"]
        chosen = client.get("/api/v1/units/", {"q": "Stettler", name: first["value"]}).json()
        assert chosen["count"] == first["count"]


@pytest.mark.parametrize(
    "address",
    [
        *[f"units/?sort={sort}&level=file" for sort in ("relevance", "reference", "date", "title")],
        "units/?q=und",
        "units/?reference=1",
        "descriptors/?thesaurus=subjects",
        "descriptors/?q=er",
        "descriptors/?q=b&match=begins",
        "roles/?",
    ],
)
def test_next_reaches_every_hit_once(client, address):
    paged = all_results(client, f"/api/v1/{address}&page_size=13")
    assert paged == all_results(client, f"/api/v1/{address}&page_size=100")
    assert len({str(record) for record in paged}) == client.get(f"/api/v1/{address}").json()["count"] > 13


def test_previous_leads_back(client):
    first = client.get("/api/v1/units/?sort=title&page_size=5").json()
    second = client.get(first["next"]).json()
    assert first["previous"] is None
    assert client.get(second["previous"]).json()["results"] == first["results"]


def test_page_beyond_the_last_is_empty(client):
    reply = client.get("/api/v1/units/?page=999999999999999").json()
    assert (reply["count"], reply["results"], reply["next"]) == (172, [], None)


def test_children_come_in_the_order_of_the_archive_plan(client):
    series = coded("F 1.1")
    children = all_results(client, f"/api/v1/units/{series.id}/children/?page_size=3")
    assert [child["id"] for child in children] == [unit.id for unit in series.children.order_by("position")]
    assert {child["parent"] for child in children} == {series.id}


def test_descriptors_are_found_by_each_parameter(client):
    def names(**asked):
        return found(client, "descriptors", "name", **asked)

    assert names(q="Fotografin") == []
    assert "Bähler, Helene" in names(q="Fotografin", field="all")
    assert "Bähler, Helene" in names(q="Atelier", field="history")
    assert names(q="dur", match="begins")[0].startswith("Dur, ")
    assert len(names(thesaurus="families")) == 3
    assert "Bähler, Helene" in names(**{"from": "1984-11-02"})
    assert "Bähler, Helene" not in names(**{"from": "1984-11-03"}) + names(to=1897)
    assert {"Länggasse", "Marktgasse"} <= set(names(broader=named("Bern").id))
    assert names(identifier="https://aarebogen.example.org/orte/bern") == ["Bern"]


def test_every_standard_role_has_its_inverse_and_one_of_four_types(client):
    roles = {role["key"]: role for role in all_results(client, "/api/v1/roles/")}
    assert all(roles[role["inverse"]]["inverse"] == key for key, role in roles.items())
    assert {role["category"] for role in roles.values()} == {
        "hierarchical",
        "temporal",
        "family",
        "associative",
    }
    assert len({frozenset([key, role["inverse"]]) for key, role in roles.items()}) >= 16


def test_root_names_lists_that_answer_in_json_whatever_a_browser_asks_for(client):
    for address in client.get("/api/v1/").json().values():
        reply = client.get(address, headers={"Accept": "text/html"}).json()
        assert {"count", "next", "previous", "results"} <= reply.keys()


def test_addresses_begin_with_the_archives_public_one(client, settings):
    settings.PUBLIC_URL = "https://archiv.example.org"
    reply = client.get("/api/v1/units/").json()
    assert reply["next"].startswith("https://archiv.example.org/api/v1/units/?")
    assert reply["results"][0]["url"].startswith("https://archiv.example.org/units/")


@pytest.mark.parametrize("method", ["post", "put", "delete"])
def test_api_only_reads(client, method):
    assert getattr(client, method)(f"/api/v1/units/{coded('V 2').id}/").status_code == 405
