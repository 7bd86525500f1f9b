"""The page of a descriptor: its drawings, its numbers and its links."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from descriptors.models import Name
from formats.datetext import read_date_text
from formats.records import IdentifierRecord, Kind, Mention, RelationRecord, ResourceRecord
from ingest.run import ingest
from tests.portal.visiting import Page
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, load, named

pytestmark = pytest.mark.usefixtures("archive")

PARTIAL = "Some relations are not drawn"


def person(name, *relations, kind=Kind.PERSON, **more):
    """Each relation is a role and a name, or a whole record."""
    stated = [
        RelationRecord(r[0], Mention(Kind.AGENT, r[1])) if isinstance(r, tuple) else r for r in relations
    ]
    return authority(name, name, kind=kind, relations=stated, **more)


def page_of(client, name, query=""):
    return Page(client, named(name).get_absolute_url() + query)


def rows(page, figure="family"):
    found = {}
    for box in page.root.xpath(f'//*[@id="{figure}"]//a'):
        found.setdefault(box.find("rect").get("y"), set()).add(box.findtext("title"))
    return list(found.values())


@pytest.fixture
def kerns():
    load(
        authorities=[
            person("Hans", ("parent-of", "Ida"), ("member-of", "Kern"), dates="ca. 1820-3.4.1890"),
            person("Anna", ("wife-of", "Hans"), ("member-of", "Kern")),
            person("Ida", ("child-of", "Anna"), ("spouse-of", "Fremder <b>"), ("member-of", "Kern")),
            person("Uli", ("child-of", "Ida")),
            person("Kern", kind=Kind.FAMILY),
        ]
    )


def test_family_tree_reads_relations_from_either_side_and_each_name_leads_on(client, kerns):
    page = page_of(client, "Ida")
    assert rows(page) == [{"Hans, ca. 1820–1890", "Anna"}, {"Ida", "Fremder <b>"}, {"Uli"}]
    assert page.follow("Uli", '//*[@id="family"]').text("//h1") == "Uli"
    assert page.values("Child of") == ["Anna", "Hans"]
    assert PARTIAL not in page.text()


def test_family_shows_the_tree_of_its_members(client, kerns):
    assert rows(page_of(client, "Kern"))[-1] == {"Uli"}


def test_hidden_person_is_not_drawn_nor_are_those_known_only_through_her(client, kerns):
    change(named("Ida"), publishable=False)
    for name in ("Hans", "Kern"):
        page = page_of(client, name)
        assert rows(page) == [{"Hans, ca. 1820–1890", "Anna"}]
        assert not any(word in page.text() for word in ("Ida", "Uli", "Fremder", PARTIAL))
    assert rows(page_of(client, "Uli")) == []


def test_relation_that_its_file_marks_as_internal_is_not_drawn(client, tmp_path):
    load(authorities=[person("Uli"), person("Emil")])
    relations = "".join(
        f'<relation {mark}><targetEntity targetType="person"><part>{name}</part></targetEntity>'
        "<targetRole>child</targetRole></relation>"
        for name, mark in [("Uli", 'audience="internal"'), ("Emil", "")]
    )
    (tmp_path / "ida.xml").write_text(
        '<eac xmlns="https://archivists.org/ns/eac/v2"><control><recordId>ida</recordId></control>'
        '<cpfDescription><identity><entityType value="person"/><nameEntry><part>Ida</part></nameEntry>'
        f"</identity><relations>{relations}</relations></cpfDescription></eac>"
    )
    ingest([tmp_path / "ida.xml"])
    assert rows(page_of(client, "Ida")) == rows(page_of(client, "Emil")) == [{"Ida"}, {"Emil"}]
    assert rows(page_of(client, "Uli")) == []


def test_offices_form_a_line_whose_names_are_in_the_readers_language(client):
    offices = [person("Bauamt", ("successor-of", "Kommission"), ("predecessor-of", "Direktion"))]
    load(authorities=[*offices, person("Kommission"), person("Direktion")])
    Name.objects.create(descriptor=named("Direktion"), text="Direction", form="parallel", language="fre")
    assert rows(page_of(client, "Kommission", "?lang=fr"), "succession") == [
        {"Kommission"},
        {"Bauamt"},
        {"Direction"},
    ]
    assert page_of(client, "Bauamt", "?lang=fr").texts('//*[@id="relation-list"]//a') == [
        "Direction",
        "Kommission",
    ]
    page = page_of(client, "Direktion", "?lang=fr")
    assert (page.text("//h1"), page.texts('//*[@id="references"]//dd')[0]) == ("Direction", "Direktion")


def test_fifty_children_are_all_listed_and_cost_no_more_queries_than_two(client):
    def queries(name):
        page_of(client, name)
        with CaptureQueriesContext(connection) as asked:
            page_of(client, name)
        return len(asked)

    children = [person(f"Kind {n}", ("child-of", "Hans" if n < 50 else "Emil")) for n in range(52)]
    load(authorities=[person("Hans"), person("Emil"), *children])
    page = page_of(client, "Hans")
    assert (len(page.values("Parent of")), "and 42 more" in rows(page)[1], PARTIAL in page.text()) == (
        50,
        True,
        True,
    )
    assert queries("Hans") == queries("Emil")


def test_holders_of_an_office_are_listed_in_their_order(client):
    terms = [("Amrein", "1900-1910"), ("Berger", ""), ("Zaugg", "1850-1900")]
    holders = [
        RelationRecord(
            "employer-of", Mention(Kind.PERSON, name), dates=read_date_text(years) if years else []
        )
        for name, years in terms
    ]
    load(authorities=[person("Amt", *holders)])
    assert page_of(client, "Amt").values("Employer of") == ["Zaugg 1850-1900", "Amrein 1900-1910", "Berger"]


def counted(page, section):
    """Each number, which must be that of the list it opens."""
    lines = page.root.xpath(f'//*[@id="{section}"]//li')
    numbers = {line.findtext("a"): int(line.findtext("span")) for line in lines}
    assert [page.open(line.find("a")).count for line in lines] == list(numbers.values())
    return numbers


def test_units_are_counted_over_time_and_by_who_appears_with_her_but_never_the_hidden(client):
    ida, emil, bern = link("Ida"), link("Emil", "author"), link("Bern", kind=Kind.PLACE)
    files = [
        unit("1", "Brief", dates="1848", links=[ida, link("Ida", "author"), emil, bern]),
        unit("2", "Brief", dates="1849-1851", links=[ida, emil, bern, link("Einmal")]),
        unit("3", "Brief", dates="1901", links=[ida, emil]),
        unit("4", "Brief", dates="1901", links=[emil, bern]),
        unit("5", "Akte", dates="1700", links=[ida, bern], publishable=False),
    ]
    load(fonds("A", "Amt", *files))
    page = page_of(client, "Ida")
    assert counted(page, "periods") == {"1840–1849": 2, "1850–1859": 1, "1900–1909": 1}
    assert counted(page, "companions") == {"Emil": 3, "Bern": 2}


def test_units_of_many_decades_are_counted_by_century(client):
    load(fonds("A", "Amt", unit("1", "Urbar", dates="1350-1520", links=[link("Kloster")])))
    assert list(counted(page_of(client, "Kloster"), "periods")) == ["1300–1399", "1400–1499", "1500–1599"]


def test_external_links_come_from_identifiers_resources_and_same_as_relations(client):
    same = RelationRecord("same-as", Mention(Kind.PERSON, "I. Kern", "https://viaf.org/viaf/1"))
    article = ResourceRecord("subject", "https://hls-dhs-dss.ch/de/articles/000001/", "Artikel")
    load(authorities=[person("Ida", same, identifiers=[IdentifierRecord("1-2", "GND")], resources=[article])])
    assert page_of(client, "Ida", "?lang=fr").texts('//*[@id="identifiers"]//a') == ["GND", "DHS", "VIAF"]


def test_picture_that_a_file_names_is_a_link_and_is_never_loaded(client):
    depiction = "<http://xmlns.com/foaf/0.1/depiction> <https://example.org/picture?id=1>"
    load(thesaurus=f':a a skos:Concept; skos:prefLabel "Aare"; {depiction} .')
    page = page_of(client, "Aare")
    assert page.root.xpath('//a[.="Picture"]/@href') == ["https://example.org/picture?id=1"]
    assert not page.root.xpath("//main//img")


def test_only_a_place_with_coordinates_leads_to_the_map(client):
    load(fonds("A", "Amt", links=[link("Bern", kind=Kind.PLACE)]))
    assert "Show on the map" not in page_of(client, "Bern").text()
    change(named("Bern"), latitude=46.9, longitude=0)
    addresses = page_of(client, "Bern").root.xpath('//a[.="Show on the map"]/@href')
    assert addresses == [f"/map/?descriptor={named('Bern').id}"]
