import pytest
from django.core.exceptions import ValidationError

from descriptors import hierarchy, reading
from descriptors.models import Reference, Relation
from formats.records import ReferenceKind
from tests.ingest.deliveries import concept, edit, named

BROADER, NARROWER, SEE_ALSO = ReferenceKind


def referred(name, kind=BROADER):
    id = named(name).id
    return [descriptor.name for descriptor in reading.referred_to([id], kind)[id]]


def test_references_read_from_both_sides_and_are_no_relations(deliver):
    others = ":haus skos:narrower :muehle; skos:related :gewerbe ."
    deliver.thesaurus(
        concept("muehle", "Mühle", "gewerbe")
        + concept("gewerbe", "Gewerbe")
        + concept("haus", "Haus")
        + others
    )
    assert referred("Mühle") == ["Gewerbe", "Haus"]
    assert (referred("Gewerbe", NARROWER), referred("Gewerbe", SEE_ALSO)) == (["Mühle"], ["Haus"])
    assert not Relation.objects.exists()


def test_reference_is_tied_when_its_target_arrives(deliver):
    assert deliver.thesaurus(concept("muehle", "Mühle", "haus")).relations.open == 1
    assert deliver.thesaurus(concept("haus", "Haus"), "more.ttl").relations.open == 0
    assert referred("Mühle") == ["Haus"]


def test_hidden_descriptor_ends_the_way_up(deliver):
    deliver.thesaurus(concept("a", "Bau") + concept("b", "Haus", "a") + concept("c", "Mühle", "b"))
    assert [descriptor.name for descriptor in reading.line_above(named("Mühle"))] == ["Bau", "Haus"]
    edit(named("Haus"), publishable=False)
    assert (reading.line_above(named("Mühle")), referred("Bau", NARROWER)) == ([], [])


def test_reference_that_closes_a_cycle_is_reported_and_not_followed(deliver):
    report = deliver.thesaurus(
        concept("a", "Bau", "c") + concept("b", "Haus", "a") + concept("c", "Mühle", "b")
    )
    (warning,) = report.warnings
    assert "cycle" in warning.cause
    assert (report.relations.tied, report.relations.open) == (2, 1)


def test_cycle_across_files_is_opened_and_followed_again_once_a_file_is_mended(deliver):
    deliver.thesaurus(concept("a", "Bau", "b"))
    assert len(deliver.thesaurus(concept("b", "Haus", "a"), "more.ttl").warnings) == 1
    assert (referred("Bau"), referred("Haus")) == (["Haus"], [])
    deliver.thesaurus(concept("a", "Bau"))
    assert (referred("Bau"), referred("Haus")) == ([], ["Bau"])


def test_opened_reference_is_followed_once_an_archivist_deletes_the_wrong_one(deliver):
    deliver.thesaurus(concept("a", "Bau", "b"))
    deliver.thesaurus(concept("b", "Haus", "a"), "more.ttl")
    named("Bau").references.get().delete()
    assert referred("Haus") == ["Bau"]


def test_archivist_cannot_close_a_cycle_but_can_turn_a_reference_round(deliver):
    deliver.thesaurus(concept("a", "Bau") + concept("b", "Haus", "a") + concept("c", "Mühle", "b"))
    assert hierarchy.would_cycle(named("Bau").id, {named("Mühle").id}, {named("Haus").id})
    with pytest.raises(ValidationError, match="broader than itself"):
        Reference.objects.create(descriptor=named("Bau"), kind=BROADER, target=named("Mühle"))
    edit(named("Haus").references.get(), kind=NARROWER)
    assert referred("Bau") == ["Haus"]
