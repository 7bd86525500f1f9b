import pytest
from django.urls import reverse

from descriptors.models import Descriptor, OwnField, Thesaurus
from formats.records import Kind, Value
from tests.desk.bulk.steps import address_of, apply, replacing, send, text_of, updating
from tests.ingest.deliveries import coded, edit, named, public_codes
from tests.samples import authority, fonds, unit


def holdings():
    note = [Value("Alt"), Value("Vertraulich", internal=True)]
    return fonds(
        "A", "Bauamt", unit("A 1", "Pläne", note=note), unit("A 2", "Bau", unit("A 2.1", level="item"))
    )


@pytest.mark.parametrize(
    ("mode", "first", "second"),
    [
        ("set", ["Neu", "Vertraulich"], ["Neu"]),
        ("fill", ["Alt", "Vertraulich"], ["Neu"]),
        ("add", ["Alt", "Neu", "Vertraulich"], ["Neu"]),
        ("clear", ["Vertraulich"], []),
    ],
)
def test_value_is_set_filled_in_added_or_cleared_and_internal_ones_stay(desk, deliver, mode, first, second):
    deliver.units(holdings())
    edit(coded("A 1"), description=holdings()[1][0][0].description)
    apply(desk, updating(desk, "units", "note", "Neu", mode, level="file"))
    notes = [coded(code).description.get("note", []) for code in ("A 1", "A 2", "A 2.1")]
    assert [[value.text for value in values] for values in notes] == [first, second, []]


def test_withdrawing_files_hides_their_items_and_the_preview_warns(desk, deliver):
    deliver.units(holdings())
    preview = updating(desk, "units", "publishable", "False", level="file")
    assert "which records the public sees" in text_of(preview)
    assert "Before: Yes After: No" in text_of(preview)
    apply(desk, preview)
    assert public_codes() == ["A"]


def test_dates_that_are_set_reach_the_fonds(desk, deliver):
    deliver.units(holdings())
    apply(desk, updating(desk, "units", "dates", "1850–1860", level="item"))
    assert coded("A").first_day == coded("A 2.1").dates[0].days[0]


@pytest.mark.parametrize(
    ("field", "value", "mode"),
    [
        ("level", "drawer", "set"),
        ("level", "", "clear"),
        ("dates", "irgendwann", "set"),
        ("closure_end", "bald", "set"),
        ("note", " ", "set"),
        ("title", "Zweiter", "add"),
    ],
)
def test_value_that_the_field_cannot_hold_is_refused_in_the_form(desk, field, value, mode):
    assert b"errorlist" in updating(desk, "units", field, value, mode).content


def test_descriptors_of_one_kind_move_to_another_thesaurus(desk, deliver):
    deliver.authorities(authority("Kern, Ida", "P1"), authority("Kern", "F1", kind=Kind.FAMILY))
    own = Thesaurus.objects.create(key="burgers", kind="family")
    apply(desk, updating(desk, "descriptors", "thesaurus_id", own.id, kind="family"))
    assert list(own.descriptors.all()) == [named("Kern")]


def test_own_field_is_checked_by_its_type_and_set_only_in_its_thesaurus(desk, deliver):
    deliver.authorities(authority("Kern, Ida", "P1"), authority("Kern", "F1", kind=Kind.FAMILY))
    persons = named("Kern, Ida").thesaurus
    OwnField.objects.create(thesaurus=persons, key="height", type="whole-number")
    field = f"{persons.id}.own_height"
    outcome = text_of(apply(desk, updating(desk, "descriptors", field, "1'650")))
    assert "does not have this field" in outcome
    assert "is not a whole number" in text_of(apply(desk, replacing(desk, "descriptors", "65", "x")))
    heights = {d.name: d.description.get("own_height") for d in Descriptor.objects.all()}
    assert heights == {"Kern, Ida": [Value("1650")], "Kern": None}


def test_ticked_rows_of_a_list_lead_to_the_update_and_two_of_them_to_the_merge(desk, deliver):
    deliver.authorities(*[authority(name, name[0]) for name in ("Kern, Ida", "Amrein, Ida", "Vogt, Karl")])
    address, ticked = "/desk/descriptors/descriptor/", [named("Kern, Ida").id, named("Amrein, Ida").id]
    menu = desk.post(address, {"action": "update_ticked", "_selected_action": ticked}, follow=True)
    apply(desk, send(desk, desk.get(f"{address_of(menu)}&field=linkable"), value="False"))
    assert list(Descriptor.objects.filter(linkable=True)) == [named("Vogt, Karl")]
    answer = desk.post(address, {"action": "merge_ticked", "_selected_action": ticked})
    assert answer.url == reverse("desk:merge", args=sorted(ticked))
