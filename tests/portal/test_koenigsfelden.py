"""The charters of Königsfelden. What to expect is read from the files themselves."""

import pytest
from lxml import etree

from tests.archive import shared_archive
from tests.corpus import corpus
from tests.portal.visiting import Page, all_results

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("charters"), pytest.mark.once]

WINDISCH = "https://example.org/koenigsfelden/loc005974"
RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}"


@pytest.fixture(scope="module")
def charters(django_db_setup, django_db_blocker):
    with shared_archive(django_db_blocker, corpus("koenigsfelden")):
        yield


def codes_linked_to(*identifiers):
    finding_aid = etree.parse(corpus("koenigsfelden", "charters.ead.xml"))
    return {
        charter.findtext("{*}did/{*}unitid")
        for charter in finding_aid.iter("{*}c")
        if set(charter.xpath("*/*/@authfilenumber")) & set(identifiers)
    }


def with_hamlets(place):
    statements = list(etree.parse(corpus("koenigsfelden", "places.skos.rdf")).iter("{*}broader"))
    places = [place]
    for above in places:
        places += [s.getparent().get(f"{RDF}about") for s in statements if s.get(f"{RDF}resource") == above]
    return places


def found(client, asked):
    return {unit["reference_code"] for unit in all_results(client, f"/api/v1/units/?page_size=100&{asked}")}


def test_persons_variant_finds_her_charters(client):
    hers, variant = codes_linked_to("per006964"), "Agnes von Habsburg-Österreich"
    assert len(hers) > 50
    assert hers <= found(client, f"name={variant}") <= found(client, f"q={variant}")
    page = Page(client, f"/descriptors/?q={variant}").follow("Ungarn, Agnes")
    assert page.values("Used for") == [variant]
    assert page.follow("All linked units").count == len(hers)


def test_place_with_narrower_finds_the_charters_of_its_hamlets(client):
    (place,) = client.get("/api/v1/descriptors/", {"identifier": WINDISCH}).json()["results"]
    own, wider = codes_linked_to(WINDISCH), codes_linked_to(*with_hamlets(WINDISCH))
    assert own < wider
    assert found(client, f"descriptor={place['id']}") == own
    assert found(client, f"descriptor={place['id']}&narrower=true") == wider
    assert Page(client, f"/descriptors/{place['id']}/").follow("With narrower").count == len(wider)


def test_pasted_code_brings_its_charter_first(client):
    for code in sorted(codes_linked_to(WINDISCH))[:5]:
        assert Page(client, f"/search/?q={code}").codes[0] == code
