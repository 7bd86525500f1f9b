"""The verbs and errors of OAI-PMH, on the sample archive."""

import gzip
from urllib.parse import urlencode

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from hypothesis import given
from hypothesis import settings as hypothesis_settings
from hypothesis import strategies as st
from lxml import etree

from holdings.models import Unit
from portal.models import Profile
from portal.oai import verbs, views
from search.engines.base import Unavailable
from tests.examples import ORIGIN, examples
from tests.oai.harvesting import ask, assert_valid, error_of, found, harvest, identifier, parts
from tests.search.asking import coded, named

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("demo")]

LIST = "verb=ListRecords&metadataPrefix=oai_dc"


def headers(**arguments):
    replies = parts("ListIdentifiers", **{"metadataPrefix": "oai_dc"} | arguments)
    return [id for reply in replies for id in found(reply, "*/o:header/o:identifier/text()")]


def dublin_core(record):
    reply = ask("GetRecord", identifier=identifier(record), metadataPrefix="oai_dc")
    return lambda name: found(reply, f"//dc:{name}/text()")


def test_identify_names_the_archive_and_whom_to_write_to(settings):
    settings.PUBLIC_URL, settings.ARCHIVE_NAME = "https://archiv.example.org", "Archiv <am> Aarebogen\x0b"
    assert_valid(ask("Identify"))
    Profile.objects.create(email="lesesaal@example.org")

    reply = ask("Identify")

    facts = {etree.QName(node).localname: node.text for node in reply.iter()}
    assert facts["repositoryName"] == "Archiv <am> Aarebogen "
    assert facts["baseURL"] == facts["request"] == "https://archiv.example.org/oai"
    assert facts["adminEmail"] == "lesesaal@example.org"
    assert facts["sampleIdentifier"] == "oai:archiv.example.org:unit/1"
    assert headers(until=facts["earliestDatestamp"])


@pytest.mark.parametrize(
    ("prefix", "count"), [("oai_dc", 268), ("xisadg", 172), ("ead", 172), ("eac-cpf", 33)]
)
def test_each_format_gives_its_public_records_as_valid_xml(prefix, count):
    replies = list(parts("ListRecords", metadataPrefix=prefix))

    for reply in replies:
        assert_valid(reply)
    ids = [
        id for reply in replies for id in found(reply, "*/o:record[o:metadata]/o:header/o:identifier/text()")
    ]
    assert len(set(ids)) == count
    assert ids == headers(metadataPrefix=prefix)


def test_a_unit_says_what_it_inherits_and_where_it_stands():
    plan = coded("V 2.2.2")
    texts = dublin_core(plan)

    assert texts("title") == [plan.title]
    assert not plan.links.filter(function__key="creator")
    assert texts("creator") == [coded("V 2").links.filter(function__key="creator").first().descriptor.name]
    assert any("Stettler" in name for name in texts("contributor"))
    assert texts("identifier") == [f"http://testserver/units/{plan.id}/", "V 2.2.2"]
    assert f"http://testserver/units/{plan.parent_id}/" in texts("relation")


def test_each_record_has_the_formats_that_fit_it():
    def prefixes(record):
        reply = ask("ListMetadataFormats", identifier=identifier(record))
        assert_valid(reply)
        return found(reply, "//o:metadataPrefix/text()")

    assert prefixes(coded("V 2")) == ["oai_dc", "xisadg", "ead"]
    assert prefixes(named("Bähler, Helene")) == ["oai_dc", "eac-cpf"]
    assert prefixes(named("Bern")) == ["oai_dc"]
    place = ask("GetRecord", identifier=identifier(named("Bern")), metadataPrefix="eac-cpf")
    assert error_of(place) == "cannotDisseminateFormat"


def test_the_sets_of_fonds_and_thesauri_share_out_all_records(monkeypatch):
    monkeypatch.setattr(verbs, "FONDS_IN_A_PART", 4)
    replies = list(parts("ListSets"))

    for reply in replies:
        assert_valid(reply)
    names = {each[0].text: each[1].text for reply in replies for each in found(reply, "*/o:set")}
    assert len(replies) == 2
    assert (names[f"fonds:{coded('V 2').id}"], names["thesaurus:places"]) == (str(coded("V 2")), "Places")
    assert sorted(id for spec in names if ":" in spec for id in headers(set=spec)) == sorted(headers())
    assert [len(headers(set=spec)) for spec in ("fonds", "thesaurus", "thesaurus:places")] == [172, 96, 28]
    assert len(harvest("eac-cpf", set="thesaurus:families")) == 3


def test_a_unit_that_was_never_public_is_like_one_that_never_was():
    hidden = coded("V 2.5.2")

    replies = [ask("ListMetadataFormats", identifier=identifier(unit)) for unit in (hidden, Unit(id=10**9))]

    assert [error_of(reply) for reply in replies] == ["idDoesNotExist"] * 2
    assert identifier(hidden) not in headers()


@pytest.mark.parametrize(
    ("query", "code"),
    [
        ("", "badVerb"),
        ("verb=identify", "badVerb"),
        ("verb=Identify&verb=Identify", "badVerb"),
        ("verb=Identify&%00=1", "badArgument"),
        ("verb=ListRecords", "badArgument"),
        ("verb=GetRecord&metadataPrefix=oai_dc", "badArgument"),
        ("verb=GetRecord&metadataPrefix=oai_dc&identifier=a%22b", "badArgument"),
        (f"{LIST}&metadataPrefix=oai_dc", "badArgument"),
        (f"{LIST}&resumptionToken=x", "badArgument"),
        (f"{LIST}&from=2020", "badArgument"),
        (f"{LIST}&from=2021-02-30", "badArgument"),
        (f"{LIST}&until=0000-01-01", "badArgument"),
        (f"{LIST}&from=2020-01-01T00:00:00%2B01:00", "badArgument"),
        (f"{LIST}&from=2020-01-01&until=2021-01-01T00:00:00Z", "badArgument"),
        (f"{LIST}&from=2021-01-01&until=2020-01-01", "badArgument"),
        (f"{LIST}&set=", "badArgument"),
        ("verb=ListRecords&resumptionToken=%01%C3%A4.%FF", "badResumptionToken"),
        ("verb=ListSets&resumptionToken=", "badResumptionToken"),
        ("verb=ListIdentifiers&metadataPrefix=marc", "cannotDisseminateFormat"),
        (f"verb=GetRecord&metadataPrefix=ead&identifier=oai:testserver:unit/{'9' * 30}", "idDoesNotExist"),
        ("verb=ListMetadataFormats&identifier=https://example.org:80/1", "idDoesNotExist"),
        (f"{LIST}&until=0001-01-01", "noRecordsMatch"),
        (f"{LIST}&from=9999-12-31&until=9999-12-31", "noRecordsMatch"),
        (f"{LIST}&set=fonds:0", "noRecordsMatch"),
        ("verb=ListRecords&metadataPrefix=ead&set=thesaurus:persons", "noRecordsMatch"),
    ],
)
def test_a_faulty_request_gets_its_error_code(client, query, code):
    reply = etree.fromstring(client.get(f"/oai?{query}").content)

    assert_valid(reply)
    assert error_of(reply) == code
    assert bool(found(reply, "o:request/@*")) == (code not in ("badVerb", "badArgument"))


@hypothesis_settings(max_examples=40)
@given(
    st.sampled_from([("ListMetadataFormats", "identifier"), ("ListRecords", "resumptionToken")]),
    st.text("a1:/#?%@[.ä\0 ", max_size=8) | st.text(max_size=5),
)
def test_any_text_gets_a_valid_refusal(asked, text):
    reply = ask(asked[0], **{asked[1]: text})

    assert_valid(reply)
    assert error_of(reply)


def test_a_token_serves_its_own_list_only_and_as_often_as_asked(monkeypatch):
    monkeypatch.setattr(verbs, "HEADERS_IN_A_PART", 134)
    first, last = parts("ListIdentifiers", metadataPrefix="oai_dc")
    (token,), (end,) = (found(reply, "*/o:resumptionToken") for reply in (first, last))

    assert token.attrib == {"completeListSize": "268", "cursor": "0"}
    assert (end.text, end.attrib) == (None, {"completeListSize": "268", "cursor": "134"})
    assert etree.tostring(ask("ListIdentifiers", resumptionToken=token.text)[2]) == etree.tostring(last[2])
    assert error_of(ask("ListSets", resumptionToken=token.text)) == "badResumptionToken"
    assert error_of(ask("ListIdentifiers", resumptionToken=f"x{token.text}")) == "badResumptionToken"


@pytest.mark.parametrize("path", ["/oai", "/oai/"])
def test_post_needs_no_csrf_token_and_a_reply_comes_compressed_if_wished(path):
    form = urlencode({"verb": "ListIdentifiers", "metadataPrefix": "eac-cpf"})

    response = Client(enforce_csrf_checks=True).post(
        path, form, "application/x-www-form-urlencoded", headers={"Accept-Encoding": "gzip"}
    )

    assert response["Content-Type"] == "text/xml; charset=utf-8"
    assert len(found(etree.fromstring(gzip.decompress(response.content)), "*/o:header")) == 33


def test_a_harvester_is_told_to_come_back_while_the_index_is_built(client, monkeypatch):
    def building():
        raise Unavailable("The index is being built.")

    monkeypatch.setattr(views, "ready_engine", building)

    response = client.get(f"/oai?{LIST}")

    assert (response.status_code, response["Retry-After"]) == (503, "60")


@pytest.mark.parametrize(
    ("prefix", "spec"), [("oai_dc", "fonds"), ("ead", "fonds"), ("eac-cpf", "thesaurus")]
)
def test_a_part_takes_few_queries_and_skips_no_rows(monkeypatch, prefix, spec):
    monkeypatch.setattr(verbs, "RECORDS_IN_A_PART", 30)
    token = found(ask("ListRecords", metadataPrefix=prefix, set=spec), "string(*/o:resumptionToken)")

    with CaptureQueriesContext(connection) as queries:
        assert found(ask("ListRecords", resumptionToken=token), "*/o:record")

    assert len(queries) <= 18
    assert not [query for query in queries if "OFFSET" in query["sql"] or "COUNT(" in query["sql"]]


def test_the_examples_of_the_manual_are_answered(client, settings):
    settings.PUBLIC_URL = ORIGIN
    # Ids begin at 1 in a new archive, but not in one that other tests have used.
    shown = list(examples("oai.md", FONDS=coded("V 2").id))

    replies = [etree.fromstring(example.send(client).content) for example in shown]

    assert {etree.QName(reply[2]).localname for reply in replies} == set(verbs.VERBS)
