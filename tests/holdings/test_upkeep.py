from datetime import date

import pytest
from django.core.exceptions import ValidationError

from descriptors.visibility import public_descriptors
from formats.datetext import read_date_text
from formats.records import Value
from holdings import derivation, tree
from holdings.models import Change, FormerAddress, Ruling, Source, Unit
from tests.ingest.deliveries import coded, edit, public_codes, stand_ins
from tests.samples import fonds, link, unit


@pytest.fixture(autouse=True)
def _office(deliver):
    personnel = unit("P 1", "Personalakte", dates="2000", closure_period="200", links=[link("Kern, Ida")])
    building = unit("B 1", "Brücke", unit("B 1.1", "Plan", level="item"), dates="2010", closure_period="200")
    deliver.units(
        fonds(
            "A",
            "Bauamt",
            unit("B", "Bauten", building, unit("B 2", "Schule", dates="1900"), level="series"),
            unit("P", "Personal", personnel, level="series", privacy="true"),
        )
    )
    Change.objects.all().delete()


def last_year(code):
    return date.fromordinal(coded(code).last_day).year


def noted_for_the_index():
    return tree.branch_ids(Change.objects.filter(kind="branch").values_list("record_id", flat=True)) | set(
        Change.objects.filter(kind="unit").values_list("record_id", flat=True)
    )


def test_file_moved_into_a_protected_series_is_hidden_with_its_items():
    edit(coded("B 1"), parent=coded("P"))
    assert public_codes() == ["A", "B", "B 2", "P"]
    assert coded("B 1.1").ancestor_ids == [coded(code).id for code in ("A", "P", "B 1")]
    assert (last_year("A"), last_year("B")) == (1900, 1900)
    assert noted_for_the_index() >= {coded(code).id for code in ("A", "B", "B 1", "B 1.1")}


def test_file_moved_out_of_a_protected_series_shows_with_the_names_in_it():
    assert not public_descriptors().exists()
    edit(coded("P 1"), parent=coded("B"))
    assert "P 1" in public_codes()
    assert public_descriptors().get().name == "Kern, Ida"


@pytest.mark.parametrize("below", ["B", "B 1.1"])
def test_unit_cannot_be_moved_below_itself(below):
    with pytest.raises(ValidationError, match="below itself"):
        edit(coded("B"), parent=coded(below))


def test_protection_entered_on_the_fonds_reaches_its_files():
    edit(coded("A"), description={"classification": [Value("secret")]})
    assert public_codes() == ["A", "B", "B 2", "P"]


def test_new_unit_widens_the_dates_above_it():
    Unit.objects.create(parent=coded("B"), level="file", dates=read_date_text("2015"))
    assert last_year("A") == 2015


def test_entered_units_follow_the_imported_ones_in_natural_order():
    for code in ("B 10", "B 6a", "B 6"):
        Unit.objects.create(parent=coded("B"), level="file", reference_code=code)
    children = tree.in_plan_order(Unit.objects.all(), coded("B").id)
    assert [child.reference_code for child in children] == ["B 1", "B 2", "B 6", "B 6a", "B 10"]


def test_correcting_a_title_keeps_what_was_derived():
    assert edit(coded("P 1"), title="Dossier").hidden
    assert edit(coded("A"), title="Stadtbauamt").last_day == coded("B 1").last_day


def test_deleting_a_file_narrows_the_dates_above_it_and_tells_the_index():
    ids = {coded("B 1").id, coded("B 1.1").id}
    coded("B 1").delete()
    assert last_year("A") == 1900
    assert noted_for_the_index() >= ids


def test_deleted_fonds_leaves_only_the_addresses_that_were_public():
    public = set(Unit.objects.filter(hidden=False).values_list("id", flat=True))
    coded("A").delete()
    assert set(FormerAddress.objects.values_list("kind", "record_id")) == {("unit", id) for id in public}
    assert (Source.objects.count(), stand_ins()) == (0, [])


def test_latest_ruling_holds_and_all_are_logged():
    Ruling.objects.create(unit=coded("P 1"), visible=True, reason="Einwilligung")
    assert "P 1" in public_codes()
    Ruling.objects.create(unit=coded("P 1"), reason="Widerruf")
    assert "P 1" not in public_codes()
    assert sorted(ruling.reason for ruling in coded("P 1").rulings.all()) == ["Einwilligung", "Widerruf"]


def test_saving_a_unit_that_was_loaded_before_a_ruling_does_not_undo_it():
    loaded = coded("B 2")
    Ruling.objects.create(unit=loaded, visible=False, reason="Beschwerde")
    edit(loaded, title="Schulhaus")
    assert "B 2" not in public_codes()


def test_description_is_released_the_day_after_its_closure_ends():
    derivation.release_due(date(2200, 12, 31))
    assert ("P 1" in public_codes(), Change.objects.count()) == (False, 0)
    derivation.release_due(date(2201, 1, 1))
    assert ("P 1" in public_codes(), last_year("P")) == (True, 2000)
    assert public_descriptors().get().name == "Kern, Ida"
    assert coded("P 1").id in noted_for_the_index()


def test_file_that_an_archivist_hid_is_not_released():
    Ruling.objects.create(unit=coded("P 1"), visible=False, reason="Gerichtsentscheid")
    derivation.release_due(date(2300, 1, 1))
    assert "P 1" not in public_codes()


def test_longer_default_period_hides_again_what_was_released(settings):
    edit(coded("B 2"), parent=coded("P"))
    assert "B 2" in public_codes()
    settings.CLOSURE_PERIOD_WITH_PERSONAL_DATA = 500
    derivation.refresh_all()
    assert "B 2" not in public_codes()
