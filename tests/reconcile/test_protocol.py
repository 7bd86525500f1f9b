"""The service as OpenRefine uses it, and the BEACON file."""

import json

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import html

from holdings.models import FormerAddress
from portal.reconcile import beacon, views
from portal.reconcile.properties import PROPERTIES
from search.engines.base import Unavailable
from tests.reconcile.asking import ask, certain, fill, id_of, post  # noqa: F401

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]


def offered(client, *path, **parameters):
    """What a service answers that the manifest names."""
    entry = client.get("/reconcile").json()
    for key in path:
        entry = entry[key]
    return client.get(entry["service_url"] + entry["service_path"], parameters).json()


def test_manifest_offers_the_thesauri_and_leads_to_a_descriptors_page(client):
    manifest = client.get("/reconcile/?lang=de").json()
    assert manifest["versions"] == ["0.2"]
    assert {"id": "places", "name": "Orte"} in manifest["defaultTypes"]
    assert "Wältu" in client.get(manifest["view"]["url"].replace("{{id}}", id_of("p1"))).text


def test_batch_is_answered_alike_by_get_and_by_post_without_a_token():
    client = Client(enforce_csrf_checks=True)
    queries = {
        "q0": {"query": "Hans Meier", "type": "persons", "type_strict": "should", "limit": 1},
        "q1": {"query": "Xyzzy"},
        "q2": {"query": "Bern", "type": ["places", "persons"], "type_strict": "all"},
    }
    answer = post(client, queries=queries).json()
    assert answer == client.get("/reconcile", {"queries": json.dumps(queries)}).json()
    assert {key: len(one["result"]) for key, one in answer.items()} == {"q0": 1, "q1": 0, "q2": 0}
    # The namesake beyond the limit still counts.
    assert answer["q0"]["result"][0]["match"] is False


def test_larger_batch_reads_descriptors_no_more_often(client):
    def reads(*names):
        with CaptureQueriesContext(connection) as captured:
            post(client, queries={name: {"query": name} for name in names})
        return sum('FROM "descriptors_' in query["sql"] for query in captured)

    assert reads("Muri") == reads("Muri", "Hans Meier", "Bern", "Roth", "Kern") <= 8


@pytest.mark.parametrize(
    ("fields", "status", "message"),
    [
        ({}, 400, "queries or extend"),
        ({"queries": "{"}, 400, "queries: "),
        ({"queries": "[" * 100_000}, 400, "queries: "),
        ({"queries": '{"a": {"query": "\\ud800"}}'}, 400, "queries"),
        ({"queries": '{"a": {"limit": -1}}'}, 400, "queries['a']: Expected `float` >= 0.0 - at `$.limit`"),
        ({"queries": '{"a": {"limit": "inf"}}'}, 400, "$.limit"),
        ({"queries": '{"a": {"type": "Q5"}}'}, 400, "no type 'Q5'. Choose among persons"),
        ({"queries": '{"a": {"properties": [{"pid": "P1", "v": 1}]}}'}, 400, "no property 'P1'"),
        ({"queries": json.dumps({n: {"query": "a"} for n in range(51)})}, 413, "at most 50"),
        ({"queries": "x" * 3_000_000}, 413, "too large"),
        ({"extend": '{"ids": []}'}, 400, "`properties`"),
        ({"extend": json.dumps({"ids": ["1"] * 501, "properties": []})}, 413, "at most 500"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_bad_request_is_told_its_fault(client, fields, status, message):
    response = client.post("/reconcile", fields)
    assert (response.status_code, response.json()["status"]) == (status, "error")
    assert message in response.json()["message"]


_CELLS = st.text(max_size=12) | st.integers() | st.floats(allow_nan=False, allow_infinity=False) | st.none()


def test_no_cell_of_an_untidy_table_fails_its_batch(client):
    @settings(max_examples=40)
    @given(st.text(max_size=20), st.dictionaries(st.sampled_from(list(PROPERTIES)), _CELLS, max_size=4))
    def check(text, known):
        assert all(0 <= one["score"] <= 100 for one in ask(client, f"{text} Muri", **known))

    check()


def test_outage_of_the_index_is_no_empty_answer(client, monkeypatch):
    def fail(*arguments):
        raise Unavailable("down")

    monkeypatch.setattr("curation.reconciling.candidates.ready_engine", fail)
    assert post(client, queries={"a": {"query": "Bern"}}).status_code == 503


def test_suggests_descriptors_page_by_page(client, monkeypatch):
    (walter,) = offered(client, "suggest", "entity", prefix="baehler wäl")["result"]
    assert (walter["name"], walter["notable"]) == ("Bähler, Walter", [{"id": "persons", "name": "Persons"}])
    assert len(offered(client, "suggest", "entity", prefix="Ber", type="places")["result"]) == 1
    assert offered(client, "suggest", "entity", prefix=id_of("p1"))["result"] == [walter]
    monkeypatch.setattr(views, "_SUGGESTED", 3)
    pages = [offered(client, "suggest", "entity", prefix="m", cursor=n)["result"] for n in (0, 3, 6)]
    assert [len(page) for page in pages] == [3, 2, 0]
    assert len({one["id"] for page in pages for one in page}) == 5


def test_suggests_types_in_any_language_and_properties(client):
    assert offered(client, "suggest", "type", prefix="lieu") == {
        "result": [{"id": "places", "name": "Places"}]
    }
    assert [one["id"] for one in offered(client, "suggest", "property", prefix="Bir")["result"]] == ["start"]
    assert offered(client, "suggest", "type", cursor="x")["message"] == "cursor: give a whole number."


def test_any_site_may_frame_the_preview_and_no_other_page(client):
    address = client.get("/reconcile").json()["preview"]["url"].replace("{{id}}", "{}")
    preview = client.get(address.format(id_of("p1")))
    assert "X-Frame-Options" not in preview
    assert "frame-ancestors *" in preview["Content-Security-Policy"]
    page = html.document_fromstring(preview.text)
    assert (
        " ".join(page.body.text_content().split()) == "Persons Bähler, Walter 1901-1959 1 unit Baehler, Wältu"
    )
    assert not page.xpath("//form | //script")
    assert "<b>" not in client.get(address.format(id_of("k2"))).text
    hidden = client.get(address.format(id_of("p7")))
    assert (hidden.status_code, hidden["X-Frame-Options"]) == (404, "DENY")


def test_extension_fills_every_column_that_it_proposes(client):
    proposed = offered(client, "extend", "propose_properties", type="places")["properties"]
    assert {"id": "latitude", "name": "Latitude"} in proposed
    assert (
        len(offered(client, "extend", "propose_properties", type="persons")["properties"])
        == len(proposed) - 2
    )
    ids = [id_of("p1"), id_of("muri1"), id_of("p7"), "Q5"]
    answer = post(client, extend={"ids": ids, "properties": proposed}).json()
    assert answer["meta"] == proposed
    walter, muri, hidden, unknown = (answer["rows"][id] for id in ids)
    assert {key: cells for key, cells in walter.items() if cells and key != "identifier"} == {
        "dates": [{"str": "1901-1959"}],
        "start": [{"str": "1901"}],
        "end": [{"str": "1959"}],
        "variants": [{"str": "Baehler, Wältu"}],
        "unit_count": [{"int": 1}],
        "gnd": [{"str": "118540238"}],
        "hls": [{"str": "9401"}],
    }
    assert (muri["broader"], muri["latitude"]) == (
        [{"id": id_of("/ag"), "name": "Aargau"}],
        [{"float": 47.27}],
    )
    assert hidden == unknown == {column["id"]: [] for column in proposed}


def test_id_of_a_merged_descriptor_means_its_successor_if_that_is_public(client):
    for former, successor in ((900_001, "p1"), (900_002, "p7")):
        FormerAddress.objects.create(kind="descriptor", record_id=former, successor_id=id_of(successor))
    assert (certain(client, "900001"), ask(client, "900002")) == (id_of("p1"), [])
    rows = post(client, extend={"ids": ["900001", "900002"], "properties": [{"id": "gnd"}]}).json()["rows"]
    assert rows == {"900001": {"gnd": [{"str": "118540238"}]}, "900002": {"gnd": []}}
    assert client.get("/reconcile/preview/900001")["Location"] == f"/reconcile/preview/{id_of('p1')}"


def test_beacon_file_has_the_current_gnd_numbers_of_public_descriptors(client, monkeypatch, settings):
    monkeypatch.setattr(beacon, "IDS_AT_ONCE", 2)
    settings.ARCHIVE_NAME = "Archiv\nam See"
    response = client.get("/beacon/gnd.txt")
    head, links = response.getvalue().decode().split("\n\n")
    fields = dict(line.removeprefix("#").split(": ", 1) for line in head.splitlines())
    assert head.startswith("#FORMAT: BEACON\n")
    assert (fields["PREFIX"], fields["NAME"]) == ("https://d-nb.info/gnd/", "Archiv am See")
    assert links.splitlines() == [f"118540238|1|{id_of('p1')}", f"11850391X||{id_of('p2')}"]
    assert "Wältu" in client.get(fields["TARGET"].replace("{ID}", id_of("p1"))).text


def test_scripts_on_other_sites_may_read_every_address(client):
    elsewhere = {"Origin": "http://127.0.0.1:3333"}
    replies = [client.post("/reconcile", {"queries": text}, headers=elsewhere) for text in ("{}", "{")]
    replies += [client.get(a, headers=elsewhere) for a in ("/reconcile/suggest/type", "/beacon/gnd.txt")]
    assert [reply["Access-Control-Allow-Origin"] for reply in replies] == ["*"] * 4
