"""A record as a file: from its page, and by content negotiation on its address."""

import re

import pytest
from lxml import etree, html
from rdflib import Graph, URIRef
from rdflib.namespace import RDFS

from descriptors.models import Descriptor
from holdings.models import FormerAddress, Unit
from ingest.export import EXPORTERS
from portal.representations.negotiation import MediaType, preferred
from portal.representations.offers import DESCRIPTOR_FORMATS, UNIT_FORMATS, offers_of
from tests.corpus import schema
from tests.examples import DOCS, examples

pytestmark = [
    pytest.mark.django_db,
    pytest.mark.usefixtures("demo"),
    pytest.mark.filterwarnings("ignore:ConjunctiveGraph"),
]

PAGE = (DOCS / "linked-data.md").read_text()
SCHEMAS = {
    "xisadg.xml": "xisadg/xIsadg_v3.0.xsd",
    "ead.xml": "ead-2002/ead.xsd",
    "eac2.xml": "eac-cpf-2.0/eac.xsd",
    "eac.xml": "eac-cpf-2010/cpf.xsd",
}


def letter():
    return Unit.objects.get(reference_code="F 1.1.2")


def person():
    return Descriptor.objects.get(name="Aeschbacher, Theophil")


def place():
    return Descriptor.objects.filter(kind="place", public=True).earliest("id")


def stand_in():
    Descriptor.objects.filter(id=person().id).update(controlled=False, stand_in_key="a mere name")
    return person()


def file_of(response):
    return response.get("Content-Location", "").rpartition("/")[2]


@pytest.mark.parametrize(
    ("record", "files"),
    [
        (letter, ["xisadg.xml", "ead.xml", "rico.ttl", "rico.jsonld"]),
        (
            person,
            ["eac.xml", "eac2.xml", "marc.xml", "rico.ttl", "rico.jsonld", "skos.ttl", "concordance.csv"],
        ),
        (place, ["marc.xml", "rico.ttl", "rico.jsonld", "skos.ttl", "concordance.csv"]),
        (stand_in, ["rico.ttl", "rico.jsonld"]),
    ],
)
def test_a_page_offers_the_formats_of_its_record_and_each_holds_it(client, record, files):
    record = record()
    page = html.fromstring(client.get(record.get_absolute_url()).content)
    links = page.xpath('//*[@id="exports"]/a[@rel="nofollow"]')
    assert [link.get("href") for link in links] == [f"{record.get_absolute_url()}export/{f}" for f in files]
    assert page.xpath('//head/link[@rel="alternate"]/@href') == [link.get("href") for link in links]
    for link, name in zip(links, files, strict=True):
        response = client.get(link.get("href"))
        assert response["Content-Type"] == f"{link.get('type')}; charset=utf-8"
        assert response["Content-Disposition"].endswith(f'-{record.id}-{name}"')
        assert (record.title if isinstance(record, Unit) else record.name) in response.text
        if name in SCHEMAS:
            schema(SCHEMAS[name]).assertValid(etree.fromstring(response.content))


def test_a_format_that_does_not_fit_the_record_is_not_found(client):
    assert client.get(f"{place().get_absolute_url()}export/eac.xml").status_code == 404
    assert client.get(f"{letter().get_absolute_url()}export/eac.xml").status_code == 404


@pytest.mark.parametrize(
    ("accept", "file"),
    [
        ("", ""),
        ("*/*", ""),
        ("text/*", ""),
        ("nonsense;;;q", ""),
        ("text/html,application/xhtml+xml,application/xml;q=0.9,image/avif,*/*;q=0.8", ""),
        ("application/xml,application/xhtml+xml,text/html;q=0.9,*/*;q=0.5", ""),
        ("text/html, image/gif, image/jpeg, *; q=.2, */*; q=.2", ""),
        ("text/turtle;q=0.4, text/html;q=0.5", ""),
        ("text/turtle;q=0.5, text/html;q=0.4", "rico.ttl"),
        ("TEXT/Turtle; charset=utf-8, */*", "rico.ttl"),
        ('application/ld+json;profile="http://www.w3.org/ns/json-ld#compacted"', "rico.jsonld"),
        ("application/xml", "xisadg.xml"),
        ('application/xml;profile="urn:isbn:1-931666-22-9"', "ead.xml"),
        ('application/xml, application/xml;profile="ISADG";q=0', "ead.xml"),
        ("application/ead+xml", "ead.xml"),
    ],
)
def test_the_address_answers_in_the_format_that_the_client_prefers(client, accept, file):
    response = client.get(letter().get_absolute_url(), headers={"Accept": accept})
    assert (response.status_code, file_of(response)) == (200, file)
    assert "Accept" in response["Vary"].split(", ")
    if file:
        assert response.content == client.get(response["Content-Location"]).content
    else:
        assert response["Content-Type"].startswith("text/html")


@pytest.mark.parametrize(
    ("record", "accept", "file"),
    [
        (person, "application/xml", "eac.xml"),
        (person, "text/xml", "eac.xml"),
        (place, "text/xml", "marc.xml"),
        (person, "application/marcxml+xml", "marc.xml"),
        (place, "text/turtle", "rico.ttl"),
        (place, 'text/turtle;profile="http://www.w3.org/2004/02/skos/core#"', "skos.ttl"),
        (place, "text/csv", "concordance.csv"),
    ],
)
def test_a_media_type_means_the_first_format_that_the_descriptor_has(client, record, accept, file):
    assert file_of(client.get(record().get_absolute_url(), headers={"Accept": accept})) == file


def test_a_refused_type_is_not_taken_for_a_wildcards_sake():
    offers = [MediaType("text/html"), MediaType("text/turtle")]
    assert preferred("*/*, text/html;q=0", offers) == offers[1]
    assert preferred("text/*;q=0, */*", offers) is None


def test_a_client_that_accepts_none_of_the_types_is_told_which_there_are(client):
    response = client.get(person().get_absolute_url(), headers={"Accept": "image/png"})
    assert (response.status_code, "text/turtle" in response.text) == (406, True)
    assert "Accept" in response["Vary"].split(", ")


def test_a_file_is_sent_again_only_when_it_has_changed(client):
    unit = letter()
    address = f"{unit.get_absolute_url()}export/rico.ttl"
    first = client.get(address)
    again = {"If-None-Match": first["ETag"], "Accept-Language": "fr"}
    assert (client.get(address, headers=again).status_code, first["Access-Control-Allow-Origin"]) == (
        304,
        "*",
    )
    Unit.objects.filter(id=unit.id).update(title="Anders")
    assert client.get(address, headers=again).status_code == 200


def _requests(record):
    """Each an address and its headers."""
    for offer in offers_of(record):
        yield offer.address, {}
        yield record.get_absolute_url(), {"Accept": str(offer.format.media_type)}
    for other in ("application/json", "image/png"):
        yield record.get_absolute_url(), {"Accept": other}


def test_a_hidden_record_is_not_found_in_any_format(client):
    Unit.objects.filter(id=letter().id).update(hidden=True)
    Descriptor.objects.filter(id=person().id).update(public=False)
    asked = [*_requests(letter()), *_requests(person())]
    assert {client.get(address, headers=headers).status_code for address, headers in asked} == {404}


def test_a_merged_record_redirects_to_the_same_file_of_its_successor(client):
    successor, former = person(), person()
    former.id = 10**9
    FormerAddress.objects.create(kind="descriptor", record_id=former.id, successor_id=successor.id)
    for (old, headers), (new, _) in zip(_requests(former), _requests(successor), strict=True):
        response = client.get(old, headers=headers)
        assert (response.status_code, response["Location"]) == (301, new)


def test_crawlers_are_kept_out_of_the_downloads_but_not_of_the_pages(client):
    closed = re.findall("^Disallow: (.*)", client.get("/robots.txt").text, re.MULTILINE)
    rules = re.compile("|".join(re.escape(rule).replace(r"\*", ".*") for rule in closed))
    for record in (letter(), person()):
        assert not rules.match(record.get_absolute_url())
        assert all(rules.match(offer.address) for offer in offers_of(record))
    assert client.get(offers_of(letter())[0].address)["X-Robots-Tag"] == "noindex"


def test_the_iris_begin_with_the_public_address(client, settings):
    settings.PUBLIC_URL = "https://archive.example.org"
    address = person().get_absolute_url()
    graph = Graph().parse(data=client.get(f"{address}export/rico.jsonld").content, format="json-ld")
    assert str(graph.value(URIRef(settings.PUBLIC_URL + address), RDFS.label)) == person().name


def test_the_manuals_requests_get_the_formats_that_it_promises(client):
    replies = [each.send(client) for each in examples("linked-data.md", UNIT=letter().id, PERSON=person().id)]
    assert {reply.status_code for reply in replies} == {200}
    assert [file_of(reply) for reply in replies] == ["rico.ttl", "rico.jsonld", "ead.xml", "", "ead.xml", ""]
    assert replies[-1].json()["title"] == letter().title


def test_the_manual_lists_each_format_with_its_types():
    for each in UNIT_FORMATS + DESCRIPTOR_FORMATS:
        [row] = [line for line in PAGE.splitlines() if line.startswith(f"| `{each.file_name}`")]
        named = filter(None, [each.media_type.name, each.media_type.profile, *each.aliases])
        assert set(re.findall("`(.*?)`", row)) == {each.file_name, *named}


def test_the_manuals_question_finds_the_architects(tmp_path):
    graph = Graph().parse(next(EXPORTERS["rico"](tmp_path, False)))
    [question] = re.findall("```sparql\n(.*?)```", PAGE, re.DOTALL)
    linked = Unit.objects.filter(hidden=False, links__function__key="architect")
    expected = set(linked.values_list("links__descriptor__name", "title"))
    assert {(str(name), str(title)) for name, title in graph.query(question)} == expected != set()
