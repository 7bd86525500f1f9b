"""Imports replace stand-ins and remove units. The registers follow, and never hold that up."""

from curation.merging.merge import merge
from curation.merging.pair import Pair
from ingest.run import ingest
from registers.models import Accession, AccessionUnit, Partner
from tests.portal.visiting import Page
from tests.registers.conftest import built, function
from tests.samples import authority, fonds, link, unit, write_units
from tests.search.asking import coded, load, named


def test_links_and_partners_follow_a_stand_in_to_the_record_that_arrives():
    school = built("Schulhaus", "Wyss, Fritz")
    heirs = Partner.objects.create(name="Erben Wyss", descriptor=named("Wyss, Fritz"))
    load(authorities=[authority("Wyss, Friedrich", "p2", "Wyss, Fritz")])
    heirs.refresh_from_db()
    assert school.links.get().descriptor == heirs.descriptor == named("Wyss, Friedrich")


def test_ties_keep_the_names_of_a_unit_and_a_stand_in_that_the_next_import_removes(tmp_path):
    kept, dropped = unit("B 1", "Pläne"), unit("B 2", "Skizzen", links=[link("Roth, Ida")])
    ingest([write_units(tmp_path / "b.xml", fonds("B", "Atelier", kept, dropped))])
    school = built("Schulhaus", "Roth, Ida")
    accession = Accession.objects.create(number="2020/7")
    for code in ("B 1", "B 2"):
        AccessionUnit.objects.create(accession=accession, unit=coded(code))

    assert not ingest([write_units(tmp_path / "b.xml", fonds("B", "Atelier", kept))]).refusals
    assert [(tie.unit, tie.lost) for tie in accession.units.all()] == [
        (coded("B 1"), ""),
        (None, "B 2 Skizzen"),
    ]
    assert [(tie.descriptor, tie.lost) for tie in school.links.all()] == [(None, "Roth, Ida")]


def test_merge_hands_objects_accessions_and_partners_to_the_winner(client):
    load(authorities=[authority("Gohl, Änni", "p3")])
    winner, loser = named("Gohl, Anna"), named("Gohl, Änni")
    school = built("Schulhaus")
    school.links.create(descriptor=loser, function=function("architect"))
    accession = Accession.objects.create(number="2020/7")
    accession.links.create(descriptor=loser, function=function("creator"), note="Nachlass")
    Partner.objects.create(name="Erben Gohl", descriptor=loser)

    merge(Pair.of(winner, loser), {})
    assert (winner.accessionlinks.get().note, winner.partners.get().name) == ("Nachlass", "Erben Gohl")
    assert Page(client, school.get_absolute_url()).values("Architect") == ["Gohl, Anna"]
