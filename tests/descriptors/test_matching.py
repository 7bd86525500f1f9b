import pytest

from descriptors.identifiers import identifier_key
from descriptors.matching import Candidate, Candidates, likely_kind, stand_in_key
from formats.records import Kind, Mention
from formats.text import name_key

GND = "https://d-nb.info/gnd/123"


def meant(mention, *records):
    """The place, from 1, of the record that is meant. Each is a name, its identifier and maybe a kind."""
    found = Candidates()
    for id, (name, identifier, *kind) in enumerate(records, 1):
        candidate = Candidate(id, kind[0] if kind else Kind.PERSON, has_identifier=bool(identifier))
        found.by_name[name_key(name)].add(candidate)
        if identifier:
            found.by_identifier[identifier_key(identifier)].append((candidate, identifier, ""))
    return found.meant_by(mention)


def person(name="", identifier="", source=""):
    return Mention(Kind.PERSON, name, identifier, source)


def test_identifier_decides_before_the_name():
    assert meant(person("Kern, Ida", "P2"), ("Kern, Ida", "P1"), ("Amrein, Ida", "P2")) == 2


@pytest.mark.parametrize(
    ("cited", "source", "stored"),
    [
        ("P1", "", "P1"),
        ("P1", "", "https://example.org/agents/P1"),
        ("https://example.org/agents/P1.xml", "", "P1"),
        ("http://www.example.org/P1/", "", "https://example.org/P1"),
        ("123", "GND", GND),
        ("(DE-588)123", "", GND),
        ("(DE-588a)123", "", "(DE-588)123"),
        ("(A)142", "", "142"),
        ("d3nx", "LIST_4", "https://example.org/terms/LIST_4-d3nx"),
    ],
)
def test_identifier_fits_whole_as_the_end_of_a_uri_or_joined_to_its_source(cited, source, stored):
    assert meant(person("", cited, source), ("Kern, Ida", stored)) == 1


@pytest.mark.parametrize(
    ("cited", "source", "stored"),
    [
        ("P2", "", "P1"),
        ("P-1", "", "P.1"),
        ("123", "VIAF", GND),
        ("(A)142", "", "(B)142"),
        ("123", "GND", "123"),
        ("https://example.org/a/1", "", "https://example.org/b/1"),
    ],
)
def test_different_identifiers_are_not_merged_because_their_names_agree(cited, source, stored):
    assert meant(person("Kern, Ida", cited, source), ("Kern, Ida", stored)) is None


def test_local_id_of_a_place_is_not_that_of_a_person():
    assert meant(person("", "17"), ("Bern", "17", Kind.PLACE)) is None


def test_name_tells_apart_two_records_with_one_local_id():
    records = ("Kern, Ida", "17"), ("Amrein, Paul", "17")
    assert (meant(person("Amrein, Paul", "17"), *records), meant(person("", "17"), *records)) == (2, None)


def test_name_decides_only_if_it_fits_exactly_one_descriptor_of_that_kind():
    ida, firm = ("Kern, Ida", "P1"), ("Kern, Ida", "K1", Kind.CORPORATE_BODY)
    assert meant(person("KERN Ida"), ida, firm) == 1
    assert meant(person("Kern, Ida"), ida, ("Kern, Ida", "P2")) is None
    assert meant(person("Kern, Ida"), firm) is None


def test_accents_tell_names_apart():
    assert meant(person("Bar, Ida"), ("Bär, Ida", "P1")) is None


def test_creator_of_unknown_kind_fits_a_corporate_body_but_no_place():
    records = ("Aarehof", "O1", Kind.PLACE), ("Aarehof", "K1", Kind.CORPORATE_BODY)
    assert meant(Mention(Kind.AGENT, "Aarehof"), *records) == 2


def test_forms_of_one_identifier_share_a_stand_in():
    forms = [person("Kern", GND), person("Kern, Ida", "123", "gnd"), person("", "(DE-588)123")]
    assert len(set(map(stand_in_key, forms))) == 1
    assert stand_in_key(person("Kern", "123", "viaf")) != stand_in_key(forms[0])


@pytest.mark.parametrize(
    ("name", "kind"),
    [("Kern, Ida (1850-1920)", Kind.PERSON), ("Familie Kern", Kind.FAMILY), ("Bauamt", Kind.CORPORATE_BODY)],
)
def test_creator_of_unknown_kind_is_filed_by_the_form_of_its_name(name, kind):
    assert likely_kind(Mention(Kind.AGENT, name)) is kind
