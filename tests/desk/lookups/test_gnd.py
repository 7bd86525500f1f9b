"""Finding a record of the GND, and what it offers to a descriptor's form."""

import json

import pytest
from django.utils import translation

from descriptors.models import Descriptor, Identifier, Thesaurus
from formats import lobid
from formats.datetext import read_date_text
from portal.desk.lookups.filling import dates_of
from tests.desk.lookups.conftest import names, summary
from tests.desk.lookups.services import ARENDT, MERGED, VILLAGE


def filling(answer):
    return json.loads(answer.xpath("//@data-filling")[0])


def holder(name, value, scheme=""):
    descriptor = Descriptor.objects.create(
        name=name, kind="person", thesaurus=Thesaurus.objects.filter(kind="person")[0]
    )
    Identifier.objects.create(descriptor=descriptor, value=value, scheme=scheme)
    return descriptor


def test_name_finds_the_person_and_none_of_the_works_about_her(service, ask):
    answer = ask("gnd", "Arendt, Hannah")

    assert (names(answer), summary(answer)) == (["Arendt, Hannah"], "1 hit")
    assert "Linden (Hannover) (place of birth)" in answer.text_content()
    assert service.asked[0][1]["filter"] == "type:Person"


def test_person_fills_names_occupations_identifiers_and_the_source(service, ask):
    found = filling(ask("gnd", "Blücher"))

    assert found["single"]["name"] == "Arendt, Hannah"
    assert "Stern, Hannah" in found["names"]
    assert "Philosophin" in found["several"]["element_occupations"]
    assert found["several"]["element_sources"] == [f"Integrated Authority File (GND), {ARENDT}"]
    assert found["identifiers"][0]["value"] == f"https://d-nb.info/gnd/{ARENDT}"


def test_place_brings_its_coordinates_and_a_thesaurus_of_places_and_its_text_stays_text(service, ask):
    answer = ask("gnd", "Hinterwil", kind="place")

    assert filling(answer)["position"] == [46.951083, 7.438632]
    assert Thesaurus.objects.get(id=filling(answer)["thesaurus"]).kind == "place"
    assert "Erfundenes <b>Dorf</b>" in answer.text_content()


@pytest.mark.parametrize("language", ["de", "fr", "it", "en"])
@pytest.mark.parametrize(
    ("birth", "death"), [("1906-10-14", "1975-12-04"), ("1960", ""), ("", "1501-03"), ("0742", "0814")]
)
def test_form_reads_the_dates_that_are_filled_in(language, birth, death):
    given = {"gndIdentifier": ARENDT, "type": ["Person"], "preferredName": "Erfunden, Eva"}
    record = lobid.read_record(given | {"dateOfBirth": [birth], "dateOfDeath": [death]})
    with translation.override(language):
        [span] = read_date_text(dates_of(record))

    assert (span.start, span.end) == (birth, death)


@pytest.mark.parametrize("typed", [ARENDT.lower(), f"(DE-588){ARENDT}", f"https://d-nb.info/gnd/{ARENDT}/"])
def test_number_finds_its_record_whatever_the_kind(service, ask, typed):
    assert names(ask("gnd", typed, kind="place")) == ["Arendt, Hannah"]


def test_merged_number_leads_to_its_successor(service, ask):
    assert filling(ask("gnd", MERGED))["identifiers"][0]["value"].endswith(VILLAGE)


@pytest.mark.parametrize("typed", ["4000000-0", "1371290970", "Niemand"])
def test_unknown_number_or_name_and_the_number_of_a_work_find_nothing(service, ask, typed):
    assert summary(ask("gnd", typed)).startswith("Nothing was found")


def test_query_syntax_is_not_passed_on(service, ask):
    assert names(ask("gnd", '"Arendt-Blücher" (Hannah: [H]*/?')) == ["Arendt, Hannah"]
    assert summary(ask("gnd", "NOT Arendt OR")).startswith("Nothing was found")


def test_text_without_words_is_not_sent_since_it_would_match_everything(service, ask):
    assert (names(ask("gnd", "*")), service.asked) == ([], [])


def test_namesakes_come_in_pages(service, ask, django_assert_max_num_queries):
    with django_assert_max_num_queries(7):
        first = ask("gnd", "Erfunden Eva")
    second = ask("gnd", "Erfunden Eva", offset=first.xpath("//@data-offset")[0])

    assert (summary(first), len(names(first)), len(names(second))) == ("12 hits", 10, 2)
    assert second.xpath("//@data-offset") == ["0"]


def test_other_descriptor_with_the_number_or_a_former_one_is_named(service, ask):
    own = holder("Arendt, H.", ARENDT, "GND")
    holder("Gleiche Nummer anderswo", ARENDT, "viaf")
    holder("Altwil", f"http://d-nb.info/gnd/{MERGED}")

    def holders(*asked, **parameters):
        return ask("gnd", *asked, **parameters).xpath("//*[@class='held']/a/text()")

    assert holders("Arendt") == ["Arendt, H."]
    assert holders("Arendt", descriptor=own.id) == []
    assert holders(VILLAGE) == ["Altwil"]
