from itertools import product

import pytest

from descriptors import reading, visibility
from descriptors.models import Descriptor
from formats.datetext import read_date_text
from formats.records import IdentifierRecord, Kind, Mention, RelationRecord, ResourceRecord
from tests.ingest.deliveries import coded, concept, edit, named
from tests.samples import authority, fonds, link, unit

YEARS = read_date_text("1880-1890")


def related(name):
    return [(r.role.key, r.name, r.note) for r in reading.relations_of(named(name))]


def mother_of(identifier, name="E. Kern", **more):
    relation = RelationRecord("parent-of", Mention(Kind.PERSON, name, identifier), **more)
    return authority("Kern, Ida", "P1", relations=[relation])


def test_link_has_function_note_and_dates_from_either_side(deliver):
    deliver.units(fonds("A", "Amt", links=[link("Kern, Ida", "aut", note="Entwurf", dates=YEARS)]))
    resource = ResourceRecord("Architektin", text="A", note="Umbau", dates=YEARS)
    deliver.authorities(authority("Kern, Ida", "P1", resources=[resource]))
    shown = reading.links_of([coded("A").id])[coded("A").id]
    assert [(found.function.key, found.note, found.dates) for found in shown] == [
        ("author", "Entwurf", YEARS),
        ("architect", "Umbau", YEARS),
    ]


def test_links_are_sorted_by_thesaurus_function_and_alphabet_and_said_once(deliver):
    given = [link("Aare", kind=Kind.PLACE), link("Zahn"), link("Äbi"), link("Zahn"), link("Zürn", "creator")]
    deliver.units(fonds("A", "Amt", links=given))
    (shown,) = reading.links_of([coded("A").id]).values()
    assert [found.descriptor.name for found in shown] == ["Zürn", "Äbi", "Zahn", "Aare"]


def test_relation_is_tied_when_its_target_arrives_and_reads_from_both_sides(deliver):
    deliver.authorities(mother_of("P2", note="Adoption"))
    deliver.authorities(authority("Kern, Eva", "P2"))
    assert related("Kern, Ida") == [("parent-of", "Kern, Eva", "Adoption")]
    assert related("Kern, Eva") == [("child-of", "Kern, Ida", "Adoption")]


def test_relation_that_both_records_state_is_shown_once(deliver):
    back = RelationRecord("child-of", Mention(Kind.PERSON, "", "P1"))
    deliver.authorities(mother_of("P2"), authority("Kern, Eva", "P2", relations=[back]))
    assert related("Kern, Ida") == [("parent-of", "Kern, Eva", "")]


def test_relation_can_point_outside_with_name_address_role_dates_and_note(deliver):
    deliver.authorities(mother_of("https://example.org/eva", note="Adoption", dates=YEARS))
    (outside,) = reading.relations_of(Descriptor.objects.get())
    assert (outside.target, outside.name, outside.identifier) == (None, "E. Kern", "https://example.org/eva")
    assert (outside.role.key, outside.dates, outside.note) == ("parent-of", YEARS, "Adoption")


def test_outside_relation_that_an_archivist_redirected_is_not_tied_by_its_old_words(deliver):
    deliver.authorities(mother_of("P2"))
    edit(named("Kern, Ida").relations.get(), target_name="Amrein, Rosa", target_identifier="")
    deliver.authorities(authority("Kern, Eva", "P2"))
    assert related("Kern, Ida") == [("parent-of", "Amrein, Rosa", "")]


def test_relation_to_an_unpublishable_person_stays_hidden_when_a_namesake_unties_it(deliver):
    deliver.authorities(mother_of("", "Kern, Eva"), authority("Kern, Eva", "P2", publishable=False))
    assert related("Kern, Ida") == []
    deliver.authorities(authority("Kern, Eva", "P3"))
    assert related("Kern, Ida") == []


def test_external_identifier_ties_a_link(deliver):
    deliver.authorities(
        authority("Kern, Ida", "P1", identifiers=[IdentifierRecord("https://d-nb.info/gnd/1X")])
    )
    deliver.units(fonds("A", "Amt", links=[link("I. Kern", identifier="1X", source="GND")]))
    assert coded("A").links.get().descriptor.source_id == "P1"


@pytest.mark.parametrize("flags", list(product([True, False], repeat=3)))
def test_flags_are_independent_and_only_publishable_hides(deliver, flags):
    publishable, controlled, linkable = flags
    deliver.authorities(
        authority("Kern, Ida", "P1", publishable=publishable, controlled=controlled, linkable=linkable)
    )
    deliver.units(fonds("A", "Amt", links=[link("Kern, Ida")]))
    assert Descriptor.objects.values_list("publishable", "controlled", "linkable").get() == flags
    assert visibility.public_descriptors().count() == visibility.public_links().count() == publishable


def test_authority_records_can_be_told_from_other_descriptors(deliver):
    deliver.authorities(
        authority("Kern", "F1", kind=Kind.FAMILY), authority("Amt", "K1", kind=Kind.CORPORATE_BODY)
    )
    deliver.thesaurus(concept("haus", "Haus"))
    deliver.units(fonds("A", "Amt", links=[link("Amrein, Paul")]))
    assert sorted(d.name for d in Descriptor.objects.all() if d.is_authority) == ["Amt", "Kern"]


def test_function_that_only_a_hidden_unit_uses_is_not_public(deliver):
    secret = unit("1", "Akte", links=[link("Kern, Ida", "Angeklagte")], publishable=False)
    deliver.units(fonds("A", "Amt", secret, links=[link("Kern, Eva", "Siegler")]))
    keys = {function.key for function in visibility.public_functions()}
    assert keys & {"siegler", "angeklagte"} == {"siegler"}
