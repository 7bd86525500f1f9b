"""A merge holds when the files come again."""

from curation.merging.merge import merge
from curation.merging.pair import Pair
from descriptors.models import Descriptor, Reference, Relation
from formats.records import Kind, Mention, RelationRecord, Value
from ingest.export import EXPORTERS
from tests.desk.bulk.test_merging import deliver_twins
from tests.ingest.deliveries import concept, every_row, links, named, stand_ins, take
from tests.samples import authority, fonds, link, unit


def names():
    return sorted(Descriptor.objects.values_list("name", flat=True))


def join(winner, loser, **sides):
    pair = Pair.of(winner, loser)
    merge(pair, sides)
    return Descriptor.objects.get(id=pair.winner.id)


def test_same_files_again_change_nothing(deliver):
    join(*deliver_twins(deliver))
    before = every_row()
    report = take(*sorted(deliver.folder.iterdir()))
    assert (every_row(), report.descriptors.unchanged) == (before, 4)


def test_losers_changed_file_is_passed_over_with_a_warning_even_after_a_second_merge(deliver):
    ida = join(*deliver_twins(deliver))
    join(named("Kern, Emil"), ida)
    report = deliver.authorities(authority("Amrein, Ida", "P2", "Amrein, Idi"), prefix="new-")
    assert names() == ["Amrein, Jakob", "Kern, Emil"]
    assert 'merged into "Kern, Emil"' in report.files[0].warnings[0].cause


def test_losers_file_can_still_withhold_her(deliver):
    join(*deliver_twins(deliver))
    deliver.authorities(authority("Amrein, Ida", "P2", publishable=False))
    assert not named("Kern, Ida").public


def test_another_person_under_the_losers_local_id_is_a_new_record(deliver):
    join(*deliver_twins(deliver))
    assert deliver.authorities(authority("Vogt, Karl", "P2"), prefix="other-").descriptors.new == 1


def test_winners_changed_file_keeps_what_came_from_the_loser(deliver):
    join(*deliver_twins(deliver))
    before = links()
    deliver.authorities(authority("Kern, Ida", "P1", description={"places": [Value("Thun")]}))
    ida = named("Kern, Ida")
    assert (links(), ida.names.count(), ida.relations.count(), len(ida.description["history"])) == (
        before,
        3,
        1,
        2,
    )
    assert "places" in ida.description


def test_new_file_that_cites_the_loser_links_to_the_winner(deliver):
    join(*deliver_twins(deliver))
    deliver.units(fonds("B", "Amt", links=[link("I. A.", identifier="P2"), link("Amrein, I.")]), "b.xml")
    assert (stand_ins(), named("Kern, Ida").links.filter(unit__reference_code="B").count()) == ([], 2)


def test_export_from_before_the_merge_does_not_bring_the_loser_back(deliver, tmp_path_factory):
    twins, folder = deliver_twins(deliver), tmp_path_factory.mktemp("export")
    list(EXPORTERS["csv"](folder, True))
    join(*twins)
    take(folder / "descriptors.csv")
    assert names() == ["Amrein, Jakob", "Kern, Emil", "Kern, Ida"]


def test_name_that_fits_two_namesakes_stays_with_the_one_it_was_merged_into(deliver):
    deliver.authorities(authority("Kern, Ida", "P1"), authority("Kern, Ida", "P2"))
    deliver.units(fonds("A", "Amt", links=[link("Kern, Ida")]))
    second = join(Descriptor.objects.get(source_id="P2"), Descriptor.objects.get(source_id=""))
    deliver.authorities(authority("Kern, Ida", "P3"))
    deliver.units(fonds("A", "Amt, neu", links=[link("Kern, Ida")]))
    assert (second.links.count(), stand_ins()) == (1, [])


def test_name_that_fitted_both_is_tied_once_they_are_one(deliver):
    deliver.authorities(authority("Kern, Ida", "P1"), authority("Kern, Ida", "P2"))
    deliver.units(fonds("A", "Amt", links=[link("Kern, Ida")]))
    ida = join(*Descriptor.objects.exclude(source_id=""))
    assert (ida.links.count(), stand_ins()) == (1, [])


def test_merged_stand_ins_keep_the_chosen_name_and_go_to_their_record_together(deliver):
    deliver.units(
        fonds("A", "Amt", unit("A 1", links=[link("Kern, Ida"), link("Kern-Amrein, Ida", "author")]))
    )
    join(named("Kern, Ida"), named("Kern-Amrein, Ida"))
    assert names() == ["Kern, Ida"]
    deliver.authorities(authority("Kern, Ida", "P1"))
    assert (Descriptor.objects.get().links.count(), stand_ins()) == (2, [])


def test_relation_to_the_loser_does_not_return_as_one_to_herself(deliver):
    same = [RelationRecord("related-to", Mention(Kind.PERSON, "Amrein, Ida", "P2"))]
    deliver.authorities(authority("Kern, Ida", "P1", relations=same), authority("Amrein, Ida", "P2"))
    join(named("Kern, Ida"), named("Amrein, Ida"))
    deliver.authorities(authority("Kern, Ida", "P1", "Kern, I.", relations=same))
    assert not Relation.objects.exists()


def test_vocabulary_again_with_a_new_concept_below_the_loser(deliver):
    terms = concept("haus", "Haus") + concept("heim", "Heim")
    deliver.thesaurus(terms)
    join(named("Haus"), named("Heim"))
    deliver.thesaurus(terms + concept("villa", "Villa", "heim"))
    assert list(Reference.objects.values_list("descriptor__name", "target__name")) == [("Villa", "Haus")]
