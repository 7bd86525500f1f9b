"""Requests that ask for too much are refused before the engine is asked."""

import pytest

from search.engines import engine
from tests.search.asking import coded

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("demo")]

ENDINGS = [f"*{letter}e" for letter in "abcdefghijk"]
TOO_MUCH = {
    "q": [{"q": "a" * 2001}, {"q": " ".join(f"w{n}" for n in range(101))}, {"q": " ".join(ENDINGS)}],
    "title": [{"q": " ".join(ENDINGS[:6]), "title": "(" + " OR ".join(ENDINGS[6:]) + ")"}],
    "value1": [{"operator1": "contains", "value1": " ".join(ENDINGS).replace("*", "")}],
    "value101": [{f"value{n}": "-" for n in range(1, 102)}],
    "level": [{"level": [f"l{n}" for n in range(51)]}],
    "page_size": [{"page_size": 101}],
}


@pytest.fixture
def no_engine(monkeypatch):
    for name in ("search", "counts", "all_ids"):
        monkeypatch.setattr(engine(), name, lambda *_: pytest.fail("the engine was asked"))


@pytest.mark.parametrize(("name", "asked"), [(name, one) for name, some in TOO_MUCH.items() for one in some])
def test_search_beyond_a_limit_gets_400_and_the_parameters_name(client, no_engine, name, asked):
    reply = client.get("/api/v1/units/", asked)
    assert (reply.status_code, reply.json()["parameter"]) == (400, name)
    assert client.get("/search/", asked).status_code == 400


def test_as_many_wildcards_as_allowed_are_searched(client):
    assert client.get("/api/v1/units/", {"q": " OR ".join([*ENDINGS[1:], "a*", "b*"])}).json()["count"]


@pytest.mark.parametrize(("depth", "is_read_as_query"), [(12, True), (13, False), (900, False)])
def test_brackets_too_deep_are_searched_as_plain_words(client, depth, is_read_as_query):
    reply = client.get("/api/v1/units/", {"q": "(" * depth + "Rechnung OR Xylophon" + ")" * depth})
    assert bool(reply.json()["count"]) is is_read_as_query


def test_sru_gives_no_more_than_its_most_records(client, monkeypatch):
    monkeypatch.setattr("portal.sru.explain.MOST_RECORDS", 3)
    reply = client.get("/sru?operation=searchRetrieve&version=1.2&query=*&maximumRecords=1000")
    assert reply.text.count("recordPosition>") == 2 * 3


@pytest.mark.parametrize(
    ("query", "number"),
    [
        ("a" * 4001, 12),
        (" or ".join(["a"] * 102), 38),
        (" or ".join(ENDINGS), 30),
        ("(" * 31 + "a" + ")" * 31, 13),
    ],
)
def test_cql_beyond_a_limit_gets_its_diagnostic(client, no_engine, query, number):
    reply = client.post("/sru", {"operation": "searchRetrieve", "version": "1.2", "query": query})
    assert f"diagnostic/1/{number}<" in reply.text


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("/search/", 429),
        ("/descriptors/", 429),
        ("/SRU/", 429),
        ("/query/SRU/", 429),
        ("/reconcile", 429),
        ("/oai?verb=Identify", 503),
    ],
)
def test_one_address_gets_only_so_many_searches_a_minute(client, settings, path, status):
    settings.SEARCHES_PER_MINUTE = 2
    replies = [client.get(path) for _ in range(3)]

    assert [reply.status_code for reply in replies] == [200, 200, status]
    assert 0 < int(replies[-1]["Retry-After"]) <= 30
    assert client.get(coded("F 1").get_absolute_url()).status_code == 200
    assert client.get(path, REMOTE_ADDR="192.0.2.1").status_code == 200
