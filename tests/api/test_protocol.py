"""ETags, other sites' scripts, the limit on requests, and the API's description of itself."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from drf_spectacular.validation import validate_schema
from lxml import html

from portal.api import base
from portal.throttling import Allowances
from tests.desk.accounts.routes import routes
from tests.samples import fonds, unit
from tests.search.asking import change, coded, load

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

ELSEWHERE = {"Origin": "https://portal.example.org"}


def fill():
    load(fonds("A", "Gemeinde", unit("A 1", "Brief", dates="1900")))


def test_a_reply_that_has_not_changed_is_not_sent_again(client):
    address = f"/api/v1/units/{coded('A 1').id}/"
    known = {"If-None-Match": client.get(address)["ETag"]}
    again = client.get(address, headers=known)
    assert (again.status_code, again.content, again["ETag"]) == (304, b"", known["If-None-Match"])
    change(coded("A 1"), title="Briefe")
    assert client.get(address, headers=known).json()["title"] == "Briefe"
    change(coded("A 1"), publishable=False)
    assert client.get(address, headers={"If-None-Match": "*"}).status_code == 404


@pytest.mark.parametrize(
    "address",
    [
        "/api/v1/units/",
        "/api/v1/none/",
        "/sru",
        "/query/SRU/",
        "/oai",
        "/reconcile",
        "/units/{}/citation.ris",
    ],
)
def test_scripts_on_other_sites_may_read_but_never_with_credentials(client, address):
    address = address.format(coded("A 1").id)
    asking = client.options(address, headers=ELSEWHERE | {"Access-Control-Request-Method": "GET"})
    assert (asking.status_code, "Authorization" in asking["Access-Control-Allow-Headers"]) == (204, False)
    for response in (asking, client.get(address, headers=ELSEWHERE)):
        assert response["Access-Control-Allow-Origin"] == "*"
        assert "Access-Control-Allow-Credentials" not in response


@pytest.mark.parametrize("address", ["/api/v1/desk/account/", "/desk/login/", "/workbook/"])
def test_the_desk_and_the_workbook_are_closed_to_other_sites(publisher, address):
    asking = publisher.client.options(address, headers=ELSEWHERE | {"Access-Control-Request-Method": "GET"})
    for response in (asking, publisher.client.get(address, headers=ELSEWHERE)):
        assert "Access-Control-Allow-Origin" not in response


def test_each_visitor_behind_the_proxy_has_a_limit_of_their_own(client, settings, monkeypatch):
    monkeypatch.setattr(base, "allowances", Allowances())
    settings.API_REQUESTS_PER_MINUTE, settings.PROXIES = 2, 1

    def ask(hops, address="/api/v1/"):
        return client.get(address, headers={"X-Forwarded-For": hops})

    with CaptureQueriesContext(connection) as queries:
        replies = [ask(f"198.51.100.{claimed}, 192.0.2.1") for claimed in range(3)]
    assert ([reply.status_code for reply in replies], len(queries)) == ([200, 200, 429], 0)
    assert 1 <= int(replies[-1]["Retry-After"]) <= 30
    assert ask("192.0.2.1", "/api/v1/desk/account/").status_code == 429
    assert ask("192.0.2.2").status_code == 200


def test_requests_are_earned_back_and_idle_visitors_are_forgotten():
    allowances = Allowances()
    assert [allowances.wait("a", 7, now=0.1) for _ in range(7)] == [0] * 7
    assert [allowances.wait("b", 3, now) for now in (1, 1, 1, 1, 11, 21, 21)] == [0, 0, 0, 20, 10, 0, 20]
    allowances.wait("c", 3, now=200)
    assert len(allowances) == 1


def test_the_schema_is_valid_and_tells_of_every_address(client):
    schema = client.get("/api/v1/schema/").json()
    validate_schema(schema)
    ours = [route for route in routes() if route.regex.startswith("api/v1/")]
    assert len(schema["paths"]) == len(ours) - len(["schema", "docs", "unknown", "without a slash"])
    for path, methods in schema["paths"].items():
        for told in methods.values():
            assert told["summary"]
            assert ({"token": []} in told["security"]) == ("/desk/" in path)


def test_the_docs_page_has_every_operation_and_needs_nothing_from_elsewhere(client):
    schema, response = client.get("/api/v1/schema/").json(), client.get("/api/v1/docs/")
    page = html.fromstring(response.text)
    ids = set(page.xpath("//@id"))
    assert {told["operationId"] for methods in schema["paths"].values() for told in methods.values()} <= ids
    assert {link[1:] for link in page.xpath("//a/@href[starts-with(., '#')]")} <= ids
    assert all(
        source.startswith("/static/") for source in page.xpath("//@src | //link[@rel='stylesheet']/@href")
    )
    assert not page.xpath("//@style | //style | //script[not(@src)]")
    assert "default-src 'none'" in response["Content-Security-Policy"]
