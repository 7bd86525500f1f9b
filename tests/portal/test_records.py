"""What the page and the reply of one unit or descriptor hold."""

import re

import pytest

from descriptors.models import Descriptor, Function, Thesaurus
from formats import isaar, isad
from formats.datetext import read_date_text
from formats.records import IdentifierRecord, Kind, Mention, RelationRecord, Value
from holdings.models import Unit
from tests.portal.visiting import Page
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, coded, load, named

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

GND = "https://d-nb.info/gnd/000000000"
SOCIETY = "https://example.org/verein"
TERMS = """
:bau a skos:Concept; skos:prefLabel "Bauwerk" .
:scheune a skos:Concept; skos:prefLabel "Scheune" .
:speicher a skos:Concept; skos:prefLabel "Speicher"; skos:altLabel "Spycher";
    skos:broader :bau; skos:related :scheune .
"""


def filled(elements):
    return {key: [Value(f"Wert für {key}.")] for key, element in elements.items() if element.shown}


def fill():
    years = read_date_text("1901-1904")
    relations = [
        RelationRecord("pupil-of", Mention(Kind.PERSON, "Zaugg, Emil", "p2"), "Lehre im Atelier", years),
        RelationRecord("member-of", Mention(Kind.CORPORATE_BODY, "Fotoverein", SOCIETY), "Vorstand", years),
    ]
    links = [
        link("Speicher", "depicted", Kind.SUBJECT),
        link("Zaugg, Emil", "photographer"),
        link("Gohl, Anna", "photographer", note="Zuschreibung", dates=years),
        link("Äbi, Hans", "photographer"),
        link("Zaugg, Emil", "author"),
    ]
    load(
        fonds(
            "A",
            "Nachlass",
            unit("A 1", "Album", dates="1905; nach 1950", links=links),
            unit("A 2", "Brief", dates="3.4.1910", content="Erster Absatz.\n\nZweiter Absatz."),
            unit("A 3", "Wort " * 80 + "Schluss"),
            links=[link("Gohl, Anna", "creator")],
        ),
        authorities=[
            authority(
                "Gohl, Anna", "p1", "Gohl, Änni", relations=relations, identifiers=[IdentifierRecord(GND)]
            ),
            authority("Zaugg, Emil", "p2", dates="1850-1920"),
        ],
        thesaurus=TERMS,
    )
    Unit.objects.create(reference_code="F", level="fonds", description=filled(isad.DESCRIPTION_ELEMENTS))
    bodies = Thesaurus.objects.get(key="corporate-bodies")
    Descriptor.objects.create(name="Amt", thesaurus=bodies, description=filled(isaar.DESCRIPTION_ELEMENTS))


def page_of(client, record):
    return Page(client, record.get_absolute_url())


def reply_of(client, record):
    return client.get(f"/api/v1{record.get_absolute_url()}").json()


def test_page_and_reply_show_every_element_of_both_standards(client):
    for record, elements in ((coded("F"), isad.ELEMENTS), (named("Amt"), isaar.ELEMENTS)):
        page, reply = page_of(client, record), reply_of(client, record)
        for key, (value,) in record.description.items():
            assert page.values(elements[key].label) == [value.text]
            assert reply["description"][key] == [{"text": value.text}]


def test_unit_page_shows_each_links_function_note_and_dates(client):
    persons = page_of(client, coded("A 1")).values("Persons")
    assert "Gohl, Anna (Photographer, 1901 – 1904) Zuschreibung" in [p.replace("-", " – ") for p in persons]


def test_links_are_sorted_by_thesaurus_then_function_then_alphabet(client):
    def order():
        lines = page_of(client, coded("A 1")).texts('//*[@id="links"]//li')
        return [re.split(r" [(\d]", line)[0] for line in lines]

    assert order() == ["Zaugg, Emil", "Äbi, Hans", "Gohl, Anna", "Zaugg, Emil", "Speicher"]
    change(Function.objects.get(key="photographer"), sort_number=1)
    assert order() == ["Äbi, Hans", "Gohl, Anna", "Zaugg, Emil", "Zaugg, Emil", "Speicher"]


def test_linked_person_has_dates_that_tell_namesakes_apart(client):
    assert "1920" in page_of(client, coded("A 1")).values("Persons")[0]


def test_links_and_relations_can_be_followed_both_ways(client):
    pupil = page_of(client, coded("A 1")).follow("Gohl, Anna", '//*[@id="links"]')
    teacher = pupil.follow("Zaugg, Emil", '//*[@id="relations"]')
    assert teacher.follow("Gohl, Anna", '//*[@id="relations"]').address == pupil.address
    assert teacher.follow("Album", '//*[@id="units"]').address == coded("A 1").get_absolute_url()


def test_descriptor_page_lists_relations_with_role_dates_and_note_and_the_other_side_the_inverse(client):
    (stated,) = page_of(client, named("Gohl, Anna")).values("Pupil of")
    (inverse,) = page_of(client, named("Zaugg, Emil")).values("Teacher of")
    assert stated == "Zaugg, Emil 1901-1904 Lehre im Atelier"
    assert inverse == "Gohl, Anna 1901-1904 Lehre im Atelier"


def test_references_are_kept_apart_from_relations(client):
    page = page_of(client, named("Speicher"))
    shown = [page.values(label) for label in ("Used for", "Broader", "See also")]
    assert shown == [["Spycher"], ["Bauwerk"], ["Scheune"]]
    assert page.texts('//*[@id="relations"]') == reply_of(client, named("Speicher"))["relations"] == []
    assert page.follow("Bauwerk", '//*[@id="references"]').texts('//*[@id="narrower"]//div/a') == ["Speicher"]


def test_relation_can_point_outside_the_system(client):
    page = page_of(client, named("Gohl, Anna"))
    assert page.values("Member or part of") == ["Fotoverein 1901-1904 Vorstand"]
    assert page.root.xpath('//a[.="Fotoverein"]/@href') == [SOCIETY]


def test_external_identifier_is_a_link_and_finds_its_descriptor(client):
    assert page_of(client, named("Gohl, Anna")).root.xpath('//*[@id="identifiers"]//a/@href') == [GND]
    for identifier in (GND, GND.replace("https", "http"), "000000000", "p1"):
        found = client.get("/api/v1/descriptors/", {"identifier": identifier}).json()["results"]
        assert [descriptor["name"] for descriptor in found] == ["Gohl, Anna"]


def test_paragraphs_stay_paragraphs(client):
    assert page_of(client, coded("A 2")).texts("//dd//p") == ["Erster Absatz.", "Zweiter Absatz."]


def test_long_title_is_cut_in_the_hit_list_and_the_word_is_shown_all_the_same(client):
    hits = Page(client, "/search/?q=Schluss")
    assert len(hits.text('//ol[@class="hits"]//h2')) < 250
    assert hits.texts("//mark") == ["Schluss"]


def test_unit_reply_has_the_fields_of_the_contract(client):
    letter = coded("A 2")
    expected = {
        "id": letter.id,
        "url": f"http://testserver/units/{letter.id}/",
        "reference_code": "A 2",
        "title": "Brief",
        "level": "file",
        "parent": coded("A").id,
        "dates": [{"text": "3.4.1910", "from": "1910-04-03", "to": "1910-04-03"}],
    }
    (listed,) = client.get("/api/v1/units/?title=Brief").json()["results"]
    assert expected.items() <= listed.items()
    more = {
        "creator": ["Gohl, Anna"],
        "links": [],
        "access": {"closure_ends": "1940-12-31", "orderable": True},
    }
    assert (expected | more).items() <= reply_of(client, letter).items()


def test_unit_reply_gives_links_and_open_dates(client):
    reply = reply_of(client, coded("A 1"))
    assert [(dates["from"], dates["to"]) for dates in reply["dates"]] == [
        ("1905-01-01", "1905-12-31"),
        ("1950-01-01", None),
    ]
    assert reply["links"][2] == {
        "descriptor": {"id": named("Gohl, Anna").id, "name": "Gohl, Anna"},
        "thesaurus": "persons",
        "function": "photographer",
        "note": "Zuschreibung",
        "dates": [{"text": "1901-1904", "from": "1901-01-01", "to": "1904-12-31"}],
    }


def test_descriptor_reply_has_the_fields_of_the_contract(client):
    anna = named("Gohl, Anna")
    expected = {
        "id": anna.id,
        "url": f"http://testserver/descriptors/{anna.id}/",
        "name": "Gohl, Anna",
        "thesaurus": "persons",
        "unit_count": 2,
    }
    (listed,) = client.get("/api/v1/descriptors/?q=Gohl").json()["results"]
    assert expected.items() <= listed.items()
    reply = reply_of(client, anna)
    functions = [{"function": "creator", "count": 1}, {"function": "photographer", "count": 1}]
    assert (expected | {"variants": ["Gohl, Änni"], "functions": functions}).items() <= reply.items()
    assert [(r["role"], r["target"], r["note"]) for r in reply["relations"]] == [
        ("member-of", {"id": None, "name": "Fotoverein"}, "Vorstand"),
        ("pupil-of", {"id": named("Zaugg, Emil").id, "name": "Zaugg, Emil"}, "Lehre im Atelier"),
    ]
    term = reply_of(client, named("Speicher"))
    assert term["broader"] == [{"id": named("Bauwerk").id, "name": "Bauwerk"}]
    assert term["see_also"] == [{"id": named("Scheune").id, "name": "Scheune"}]
