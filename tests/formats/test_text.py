import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from formats.text import code_parts, composed, fold, name_key, natural_key, one_line, word_key

DECOMPOSED = unicodedata.normalize("NFD", "Bähler, Hélène")


def test_name_typed_on_a_mac_is_stored_like_any_other():
    assert composed(f" {DECOMPOSED}\n") == "Bähler, Hélène"


def test_title_wrapped_in_the_file_becomes_one_line():
    assert one_line("\n  Rechnung\r\n\tdes  Vogts ") == "Rechnung des Vogts"


@pytest.mark.parametrize(
    ("word", "folded"),
    [
        ("Bähler", "bahler"),
        ("Straße", "strasse"),
        ("Œuvre", "oeuvre"),
        ("Łódź", "lodz"),
        ("Hoſpital", "hospital"),
    ],
)
def test_case_accents_and_old_letters_fold_away(word, folded):
    assert fold(word) == folded


@pytest.mark.parametrize("spelling", ["Bahler Helene", "BÄHLER,HÉLÈNE", "Bähler\u00a0(Helene)", DECOMPOSED])
def test_accents_and_punctuation_do_not_matter_between_words(spelling):
    assert word_key(spelling) == "bahler helene"


def test_two_spellings_of_one_name_agree():
    assert name_key(DECOMPOSED) == name_key("bähler hélène")


@pytest.mark.parametrize(("one", "other"), [("Bär", "Bar"), ("?", "***")])
def test_different_names_are_not_taken_for_one(one, other):
    assert name_key(one) != name_key(other)


def test_reference_code_is_its_numbers_and_letters_without_padding():
    assert code_parts("U.17/0006a") == code_parts("u 17 6 A") == ["u", "17", "6", "a"]


@pytest.mark.parametrize(
    "ordered",
    [
        ["F 1", "F 1.0", "F 1.2", "F 1.6", "F 1.6.1", "F 1.6a", "F 1.10", "F 2", "FA 1"],
        ["Aare", "Äbtissin", "Adel", "Dur", "Dur, Johann", "Durand", "Durheim"],
    ],
)
def test_codes_and_names_sort_as_people_expect(ordered):
    backwards = ordered[::-1]
    assert sorted(backwards, key=natural_key) == ordered


@given(st.lists(st.lists(st.integers(0, 10**12), min_size=1, max_size=4), min_size=2))
def test_numbered_codes_sort_by_their_numbers(codes):
    assert sorted(codes, key=lambda code: natural_key("A " + ".".join(map(str, code)))) == sorted(codes)
