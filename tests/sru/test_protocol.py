"""Requests and replies, on the sample archive."""

from urllib.parse import quote

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from lxml import etree

from search.cql import finding
from search.engines.base import Unavailable
from tests.corpus import corpus, schema
from tests.examples import examples
from tests.sru.asking import ask, codes, count, diagnostics, search, texts

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("demo")]

OASIS = "{http://docs.oasis-open.org/ns/search-ws/"


def valid(reply):
    schema("sru/srw-types.xsd").assertValid(reply)
    return reply


def shape(root):
    """Each element with its prefix, depth, attributes and the namespaces that it sees, in their order."""
    return [(n.tag, n.prefix, len(list(n.iterancestors())), dict(n.attrib), n.nsmap) for n in root.iter()]


@pytest.mark.parametrize(
    ("recording", "query", "size"),
    [("response_single.xml", "Quecksilberbarometer", 50), ("response_multiple_1.xml", "*", 99)],
)
def test_reply_has_the_shape_of_scopequerys(recording, query, size):
    recorded, ours = etree.parse(corpus("sru", recording)).getroot(), search(query, maximumRecords=size)

    assert shape(valid(ours)) == shape(recorded)
    for name in ("version", "recordSchema", "recordPacking", "recordPosition", "nextRecordPosition"):
        assert texts(ours, name) == texts(recorded, name)


@pytest.mark.parametrize("path", ["/sru", "/sru/", "/SRU/", "/Query/SRU/"])
def test_archives_online_is_answered_at_scopequerys_addresses(client, settings, path):
    settings.PUBLIC_URL = "https://archiv.example.org"
    query = quote('Serverchoice all "Bittschrift für Schulhaus" AND isad.date WITHIN "1000 1870"')

    response = client.get(f"{path}?operation=searchretrieve&version=1.2&query={query}&maximumRecords=50")

    assert response["Content-Type"] == "text/xml; charset=utf-8"
    reply = etree.fromstring(response.content)
    assert texts(reply, "title") == ["Bittschrift für ein Schulhaus"]
    page = client.get(texts(reply, "link")[0].removeprefix("https://archiv.example.org"))
    assert "Bittschrift für ein Schulhaus" in page.text


@pytest.mark.parametrize(
    ("query", "same"),
    [
        ('Serverchoice all "Stettler Rechnung"', "q=Stettler Rechnung"),
        ('Serverchoice any "Spycher Tram" AND isad.date WITHIN "1 1920"', "q=Spycher OR Tram&to=1920"),
        ('Serverchoice all "" AND isad.date WITHIN "1700 1750"', "from=1700&to=1750"),
        ('Serverchoice all "Hochwasser AND Matte"', "q=Hochwasser Matte"),
        ('Serverchoice adj "Samuel Stettler"', 'q="Samuel Stettler"'),
    ],
)
def test_archives_online_gets_the_hits_of_the_search_page(client, query, same):
    found = client.get(f"/api/v1/units/?{same}&page_size=100").json()["results"]

    assert found
    assert codes(query, operation="searchretrieve") == [unit["reference_code"] for unit in found]


def test_names_of_parameters_may_be_in_any_case_and_posted():
    form = "OPERATION=SEARCHRETRIEVE&Version=1.1&QUERY=Quecksilberbarometer&RecordSchema=ISAD"

    response = Client(enforce_csrf_checks=True).post("/SRU/", form, "application/x-www-form-urlencoded")

    reply = valid(etree.fromstring(response.content))
    assert (texts(reply, "version"), texts(reply, "reference")) == (["1.1"], ["V 10.3.4.1"])


def test_pages_lead_through_every_public_unit_once():
    second = search("*", startRecord=171, maximumRecords=1)
    last = search("*", startRecord=172, maximumRecords=1000)

    assert (texts(second, "recordPosition"), texts(second, "nextRecordPosition")) == (["171"], ["172"])
    assert (texts(last, "reference"), texts(last, "nextRecordPosition")) == (["W 6.5.2"], [])
    assert count("*") == 172


def test_version_2_has_its_own_namespaces_and_needs_no_operation(client):
    response = client.get("/sru", {"query": "Tram Marktständen?", "queryType": "searchTerms"})

    reply = etree.fromstring(response.content)
    assert response["Content-Type"] == "application/sru+xml; charset=utf-8"
    assert reply.tag == f"{OASIS}sruResponse}}searchRetrieveResponse"
    assert (texts(reply, "reference"), texts(reply, "recordXMLEscaping")) == (["N 4.3.2.1.2"], ["xml"])
    assert ask(scanClause="title = a").tag == f"{OASIS}scan}}scanResponse"
    assert ask(query="(").find(f".//{OASIS}diagnostic}}diagnostic") is not None


@pytest.mark.parametrize(
    "how", [{"recordPacking": "string"}, {"version": "2.0", "recordXMLEscaping": "string"}]
)
def test_record_can_be_packed_as_a_string(how):
    (packed,) = texts(search("Quecksilberbarometer", **how), "recordData")

    assert texts(etree.fromstring(packed), "reference") == ["V 10.3.4.1"]


def test_units_come_as_dublin_core_and_authority_records_as_valid_eac():
    units = valid(search("Quecksilberbarometer", recordSchema="info:srw/schema/1/dc-v1.1"))
    (record,) = valid(search('descriptor == "Bähler, Helene"', recordSchema="eac-cpf")).iter("{*}eac-cpf")

    title = ".//{info:srw/schema/1/dc-schema}dc/{http://purl.org/dc/elements/1.1/}title"
    assert units.findtext(title) == "Rechnung für ein Quecksilberbarometer"
    schema("eac-cpf-2010/cpf.xsd").assertValid(record)


def test_explain_is_valid_and_each_index_can_do_what_it_says():
    (explain,) = valid(ask()).iter("{*}explain")

    schema("sru/zeerex-2.0.xsd").assertValid(explain)
    for index in explain.iterfind(".//{*}index"):
        name = index.find(".//{*}name")
        name = f"{name.get('set')}.{name.text}"
        assert not diagnostics(search(f"{name} = 1900", maximumRecords=0))
        is_refused = bool(diagnostics(ask(scanClause=f"{name} = 1900", maximumTerms=1)))
        assert index.get("scan") == ("false" if is_refused else "true")


def test_scan_is_valid():
    reply = valid(ask(operation="scan", version="1.1", scanClause="descriptor = duran", maximumTerms=1))

    assert texts(reply, "value")[0].startswith("Durand")


@pytest.mark.parametrize(
    ("parameters", "number"),
    [
        ("operation=update", 4),
        ("operation=searchRetrieve&query=a&version=3.0", 5),
        ("version=1.2&query=a&startRecord=0", 6),
        ("version=1.2&query=a&maximumRecords=-1", 6),
        (f"version=1.2&query=a&startRecord={'9' * 5000}", 6),
        ("version=1.2&query=a&query=b", 6),
        ("version=1.2&query=Z%FCrich", 6),
        ("version=1.2&query=a&queryType=xpath", 6),
        ("operation=searchRetrieve", 7),
        ("operation=scan", 7),
        ("version=1.2&scanClause=a+or+b", 10),
        ("version=1.2&scanClause=a", 16),
        (f"version=1.2&query=Tram&startRecord={'9' * 18}", 61),
        ("version=1.2&query=a&recordSchema=%00marc", 66),
        ("version=1.2&query=a&recordPacking=json", 71),
        ("version=1.1&query=a&recordXPath=/a", 72),
        ("version=1.1&query=a&sortKeys=title,,1,1", 91),
        ("version=1.2&scanClause=title=a&responsePosition=22", 120),
        ("version=1.2&scanClause=title=a&maximumTerms=101", 121),
    ],
    ids=lambda value: str(value)[:50],
)
def test_bad_request_gets_a_valid_reply_with_its_diagnostic(parameters, number):
    reply = valid(ask(f"/sru?{parameters}"))

    assert diagnostics(reply) == [number]
    assert not texts(reply, "reference")


def test_unknown_parameter_is_named_and_the_search_still_answered():
    reply = valid(search("Quecksilberbarometer", portal="ao", stylesheet="a.xsl", **{"x-info": "1"}))

    assert (diagnostics(reply), texts(reply, "reference")) == ([110, 8], ["V 10.3.4.1"])


def test_soap_is_refused(client):
    assert diagnostics(etree.fromstring(client.post("/sru", "<Envelope/>", "text/xml").content)) == [4]


def test_engine_that_is_down_gets_a_diagnostic_that_names_no_host(client, monkeypatch):
    def down():
        raise Unavailable("No route to search.internal")

    monkeypatch.setattr(finding, "ready_engine", down)

    response = client.get("/sru", {"query": "Tram"})

    assert (response.status_code, diagnostics(etree.fromstring(response.content))) == (503, [2])
    assert "internal" not in response.text


@pytest.mark.parametrize("record_schema", ["isad", "dc", "eac-cpf"])
def test_longer_page_takes_no_more_database_queries(record_schema):
    def queries(size):
        with CaptureQueriesContext(connection) as captured:
            search("*", recordSchema=record_schema, maximumRecords=size)
        return len(captured)

    assert queries(30) == queries(10)


@pytest.mark.parametrize("example", list(examples("sru.md")), ids=lambda example: example.path[:60])
def test_example_of_the_manual_is_answered(client, example):
    reply = etree.fromstring(example.send(client).content)

    assert diagnostics(reply) == []
    assert texts(reply, "record") or texts(reply, "term")
