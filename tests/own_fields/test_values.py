"""What each type of field takes, and how it stores it."""

import pytest
from django.core.exceptions import ValidationError
from hypothesis import given
from hypothesis import strategies as st

from descriptors.models import OwnField
from descriptors.own_values import checked, recognised
from formats.elements import FieldType
from tests.own_fields.samples import GUILDS


def element(type, choices=GUILDS):
    return OwnField(key="x", type=type, choices=choices).element


@pytest.mark.parametrize(
    ("type", "typed", "stored"),
    [
        ("whole-number", "1'200", "1200"),
        ("whole-number", "−007", "-7"),
        ("decimal", "12,50", "12.50"),
        ("decimal", "-0.0", "0.0"),
        ("date", "12.9.1848", "1848-09-12"),
        ("date", "9.1848", "1848-09"),
        ("date", "853", "0853"),
        ("yes-no", "Oui", "yes"),
        ("yes-no", "FALSCH", "no"),
        ("choice", "pfistern", "Bakers"),
        ("address", "https://example.org/a", "https://example.org/a"),
    ],
)
def test_value_is_stored_in_the_one_spelling_of_its_type(type, typed, stored):
    assert checked(element(type), typed) == stored


@pytest.mark.parametrize(
    ("type", "typed"),
    [
        ("whole-number", "12.5"),
        ("decimal", "1e9"),
        ("date", "30.2.1848"),
        ("date", "12.9.48"),
        ("yes-no", "perhaps"),
        ("choice", "Smiths"),
        ("address", "javascript:alert(1)"),
        ("address", "http://["),
    ],
)
def test_value_that_does_not_fit_is_refused_by_name(type, typed):
    with pytest.raises(ValidationError) as refusal:
        checked(element(type), typed)
    assert typed in refusal.value.messages[0]


def test_choice_is_not_taken_for_the_translation_of_another():
    towns = element("choice", "Fribourg | Freiburg\nFreiburg | Freiburg im Breisgau")
    assert checked(towns, "Freiburg") == "Freiburg"


@given(st.sampled_from(FieldType), st.text("0123456789.,-'’ ajno", max_size=12))
def test_stored_value_fits_again_unchanged(type, typed):
    stored = recognised(element(type), typed)
    assert stored is None or recognised(element(type), stored) == stored
