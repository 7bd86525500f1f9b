"""Which later changes stand in the way of an undo, and which do not."""

import pytest

from curation.merging.merge import merge
from curation.merging.pair import Pair
from curation.undoing import InTheWay, obstacles_to, undo
from descriptors.models import Descriptor, Function, Heading, Link, OwnField, Reference
from formats.records import Value
from history.recording import Action
from history.recording import change as recording
from holdings.models import ClosureCategory, FormerAddress, Ruling, Unit
from tests.history.states import export, fill, latest  # noqa: F401
from tests.samples import authority, fonds, link
from tests.search.asking import change, coded, load, named

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]


def did(deed, *args, **kwargs):
    with recording(Action.EDIT, "") as made:
        deed(*args, **kwargs)
    return made


def described(code, **elements):
    record = coded(code)
    return did(change, record, description=record.description | {k: [Value(v)] for k, v in elements.items()})


def in_the_way(made):
    with pytest.raises(InTheWay) as refusal:
        undo(made)
    return set(refusal.value.obstacles.rows)


def imported(code, *links):
    load(fonds(code, f"Bestand {code}", links=links))
    return latest()


def test_later_edit_of_another_element_stays():
    first = described("A 1", content="Aus Thun")
    described("A 1", note="Geprüft")
    undo(first)
    record = coded("A 1")
    assert (record.description["content"], record.description["note"]) == (
        [Value("Aus Bern")],
        [Value("Geprüft")],
    )
    assert record.edited == ["note"]


def test_only_the_later_edit_of_the_same_element_is_named_until_it_is_undone():
    first = described("A 1", content="Aus Thun")
    described("A 1", note="Geprüft")
    second = described("A 1", content="Aus Biel")
    assert in_the_way(first) == {second.id}
    taken_back = undo(second)
    assert not obstacles_to(first)
    undo(taken_back)
    assert in_the_way(first) == {second.id}


def test_edit_outside_the_history_is_not_overwritten():
    first = did(change, coded("A 1"), title="Post")
    change(coded("A 1"), title="Karten")
    assert in_the_way(first) == {None}


def test_work_on_imported_records_stands_in_the_way_of_the_import():
    made = imported("B")
    edit = did(change, coded("B"), title="Anders")
    child = did(Unit.objects.create, parent=coded("B"), title="Neu", level="file")
    did(change, coded("A"), title="Unbeteiligt")
    assert in_the_way(made) == {edit.id, child.id}


def test_link_does_not_return_to_a_deleted_descriptor():
    made = did(coded("A 1.1").links.get().delete)
    deletion = did(named("Gohl, Anna").delete)
    assert deletion.id in in_the_way(made)


def test_deleted_category_does_not_return_while_another_has_its_name():
    ClosureCategory.objects.create(name="Akten", years=30)
    made = did(ClosureCategory.objects.get().delete)
    namesake = did(ClosureCategory.objects.create, name="Akten", years=50)
    assert in_the_way(made) == {namesake.id}


def test_unit_does_not_move_back_below_itself():
    made = did(change, coded("A 1.1"), parent=coded("A"))
    reversal = did(change, coded("A 1"), parent=coded("A 1.1"))
    assert in_the_way(made) == {reversal.id}
    assert coded("A 1.1").parent == coded("A")


def test_broader_term_does_not_return_into_a_cycle():
    made = did(Reference.objects.get(descriptor=named("Haus"), kind="broader").delete)
    reversal = did(
        Reference.objects.create, descriptor=named("Bauwerk"), kind="broader", target=named("Haus")
    )
    assert reversal.id in in_the_way(made)


def test_own_field_stays_while_it_is_filled():
    made = did(OwnField.objects.create, thesaurus=named("Haus").thesaurus, key="height", label_en="Height")
    filling = did(change, named("Haus"), description={"own_height": [Value("12")]})
    assert in_the_way(made) == {filling.id}


def test_later_ruling_holds_when_an_earlier_one_is_undone():
    made = did(Ruling.objects.create, unit=coded("A 2"), visible=False, reason="Gesuch")
    did(Ruling.objects.create, unit=coded("A 2"), visible=False, reason="Zweites Gesuch")
    undo(made)
    assert coded("A 2").hidden


def test_two_imports_that_name_one_person_are_undone_in_either_order():
    before = export()
    first, second = (imported(code, link("Neu, Nina", "godmother")) for code in "BC")
    undo(first)
    assert [str(tie.unit) for tie in named("Neu, Nina").links.all()] == ["C Bestand C"]
    undo(second)
    assert not Descriptor.objects.filter(name="Neu, Nina").exists()
    assert not Heading.objects.filter(name="Neu, Nina").exists()
    assert export() == before


def test_name_that_returns_takes_the_links_that_came_meanwhile():
    emil = named("Gohl, Emil")
    made = did(change, emil, name="Gohl, Ernst")
    imported("B", link("Gohl, Emil"))
    assert coded("B").links.get().descriptor != emil
    undo(made)
    assert (coded("B").links.get().descriptor, named("Gohl, Emil")) == (emil, emil)


def test_undone_merge_takes_along_the_links_that_a_later_file_gave_to_the_losers_name():
    loser = named("Gohl, Anna")
    merge(Pair.of(named("Gohl, Emil"), loser), {})
    made = latest()
    imported("B", link("Gohl, Anna"))
    assert coded("B").links.get().descriptor == named("Gohl, Emil")
    undo(made)
    assert coded("B").links.get().descriptor_id == coded("A 1.1").links.get().descriptor_id == loser.id
    assert not FormerAddress.objects.filter(kind="descriptor", record_id=loser.id).exists()


def test_later_link_stands_in_the_way_of_an_imported_authority_record():
    load(authorities=[authority("Neu, Nina", "p9")])
    made = latest()
    tie = {"unit": coded("A 2"), "descriptor": named("Neu, Nina"), "function": Function.objects.first()}
    linking = did(Link.objects.create, **tie)
    assert in_the_way(made) == {linking.id}
