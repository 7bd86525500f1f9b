import pytest

from descriptors.models import Descriptor, Function, Link, Name, Thesaurus
from descriptors.visibility import public_descriptors
from formats.datetext import read_date_text
from formats.records import Kind, Value
from holdings.models import FormerAddress
from tests.ingest.deliveries import coded, edit, links, named, stand_ins
from tests.samples import authority, fonds, link, unit


def naming(*mentions):
    """A fonds whose files 1, 2 and so on have one of these links each."""
    return fonds("A", "Amt", *[unit(str(n), "Akte", links=[m]) for n, m in enumerate(mentions, 1)])


def test_link_to_a_missing_descriptor_makes_an_uncontrolled_one(deliver):
    report = deliver.units(naming(link("Kern, Ida", identifier="P1"), link("Kern, Ida", identifier="P1")))
    ida = Descriptor.objects.get()
    assert (ida.name, ida.identifiers.get().value, ida.thesaurus.key) == ("Kern, Ida", "P1", "persons")
    assert (ida.controlled, ida.is_authority) == (False, False)
    assert (report.links.open, report.stand_ins) == (2, 1)


@pytest.mark.parametrize(
    "mention", [link("I. Kern", identifier="P1"), link("Kern, Ida"), link("Amrein, Ida", kind=Kind.AGENT)]
)
def test_record_takes_the_place_and_the_id_of_its_stand_in(deliver, mention):
    deliver.units(naming(mention))
    id = Descriptor.objects.get().id
    report = deliver.authorities(authority("Kern, Ida", "P1", "Amrein, Ida"))
    ida = Descriptor.objects.get()
    assert (ida.id, ida.name, ida.controlled, ida.is_authority) == (id, "Kern, Ida", True, True)
    assert (report.descriptors.new, report.links.tied, report.links.open) == (1, 1, 0)


def test_second_stand_in_of_one_record_redirects_and_hands_over_what_archivists_added(deliver):
    deliver.units(naming(link("Kern, Ida", identifier="P1"), link("Amrein, Ida")))
    second = edit(
        named("Amrein, Ida"), description={"history": [Value("Lehrerin")]}, dates=read_date_text("1850")
    )
    Link.objects.create(unit=coded("A"), descriptor=second, function=Function.objects.get(key="author"))
    deliver.authorities(authority("Kern, Ida", "P1", "Amrein, Ida"))
    ida = Descriptor.objects.get()
    assert (ida.links.count(), ida.description["history"], ida.dates) == (
        3,
        [Value("Lehrerin")],
        second.dates,
    )
    assert FormerAddress.objects.get(record_id=second.id).successor_id == ida.id


def test_withheld_stand_in_stays_withheld_when_its_record_arrives(deliver):
    deliver.units(naming(link("Kern, Ida")))
    edit(named("Kern, Ida"), publishable=False)
    deliver.authorities(authority("Kern, Ida", "P1"))
    assert not public_descriptors().exists()


def test_namesake_unties_a_link_by_name_until_an_archivist_deletes_it(deliver):
    deliver.authorities(authority("Kern, Ida", "P1"))
    deliver.units(naming(link("Kern, Ida")))
    deliver.authorities(authority("Kern, Ida", "P2"))
    assert Link.objects.get().descriptor.stand_in_key
    Descriptor.objects.get(source_id="P2").delete()
    assert (Link.objects.get().descriptor.source_id, stand_ins()) == ("P1", [])


def test_two_identifiers_do_not_meet_in_an_entered_descriptor_of_their_name(deliver):
    entered = Descriptor.objects.create(name="Kern, Ida", thesaurus=Thesaurus.objects.get(key="persons"))
    deliver.units(naming(link("Kern, Ida", identifier="P1")))
    assert Link.objects.get().descriptor == entered
    deliver.units(fonds("B", "Schule", links=[link("Kern, Ida", identifier="P2")]), "school.xml")
    assert len({found.descriptor for found in Link.objects.all()} - {entered}) == 2


def test_variant_entered_by_an_archivist_ties_open_links(deliver):
    deliver.authorities(authority("Kern, Ida", "P1"))
    deliver.units(naming(link("Amrein, Ida")))
    Name.objects.create(descriptor=named("Kern, Ida"), text="Amrein, Ida")
    assert (links(), stand_ins()) == ([("1", "Kern, Ida", "subject")], [])


def test_renaming_a_record_takes_no_link_away(deliver):
    deliver.authorities(authority("Kern, Ida", "P1"))
    deliver.units(naming(link("Kern, Ida")))
    edit(named("Kern, Ida"), name="Kern-Amrein, Ida")
    deliver.units(fonds("B", "Schule", links=[link("Kern, Ida", identifier="P9")]), "school.xml")
    assert links()[0] == ("1", "Kern-Amrein, Ida", "subject")


def test_stand_in_follows_a_name_that_its_file_corrects(deliver):
    deliver.units(naming(link("Kernn, Ida", identifier="P1")))
    id = Descriptor.objects.get().id
    deliver.units(naming(link("Kern, Ida", identifier="P1")))
    assert list(Name.objects.values_list("descriptor_id", "text")) == [(id, "Kern, Ida")]
    assert stand_ins() == ["Kern, Ida"]


def test_stand_in_keeps_the_name_that_an_archivist_gave_it(deliver):
    deliver.units(naming(link("Kern", identifier="P1")))
    edit(named("Kern"), name="Kern, I.")
    deliver.units(naming(link("Kern", identifier="P1"), link("Kern, Ida Maria", identifier="P1")))
    assert stand_ins() == ["Kern, I."]


def test_stand_in_never_shows_a_name_that_only_hidden_units_give(deliver):
    secret = unit("1", "Akte", links=[link("Kern, Ida Maria", identifier="P1")], publishable=False)
    deliver.units(fonds("A", "Amt", secret, unit("2", "Akte", links=[link("Zeugin", identifier="P1")])))
    assert [name.text for name in public_descriptors().get().names.all()] == ["Zeugin"]
    edit(coded("1"), publishable=True)
    assert stand_ins() == ["Kern, Ida Maria"]
    edit(coded("1"), publishable=False)
    assert stand_ins() == ["Zeugin"]


def test_stand_in_goes_with_its_last_link(deliver):
    deliver.units(naming(link("Kern, Ida"), link("Amrein, Paul")))
    deliver.units(naming(link("Kern, Ida"), link("Amrein, Peter")))
    assert stand_ins() == ["Amrein, Peter", "Kern, Ida"]
    coded("1").links.get().delete()
    assert stand_ins() == ["Amrein, Peter"]


def test_stand_in_with_only_an_entered_link_is_still_found_by_its_record(deliver):
    deliver.units(naming(link("Kern, Ida")))
    Link.objects.create(unit=coded("A"), descriptor=named("Kern, Ida"), function=Function.objects.first())
    deliver.units(naming(link("Amrein, Paul")))
    deliver.authorities(authority("Kern, Ida", "P1"))
    assert coded("A").links.get().descriptor.source_id == "P1"
