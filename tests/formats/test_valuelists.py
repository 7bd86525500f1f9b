import pytest

from formats.isad import CONTENT_QUALIFIERS, ELEMENTS
from formats.valuelists import closure_years, code_word, is_true, level_of


@pytest.mark.parametrize(
    ("value_list", "text", "code"),
    [
        ("contentQualifier", "Enthält_auch", "contains_also"),
        ("contentQualifier", "ENTHAELT AUCH", "contains_also"),
        ("contentQualifier", "contains_exclusivley", "contains_exclusively"),
        ("publicity", "not public", "not_public"),
        ("publicity", "other:öffentlich", "public"),
        ("publicity", "nicht öffentlich", "not_public"),
        ("classification", "other:Nicht Klassifiziert", "unclassified"),
        ("classification", "confidentiel", "confidential"),
        ("form", "Bilddaten", "image"),
        ("physical", "gemischt", "hybrid"),
    ],
)
def test_a_translation_is_its_code_word_however_it_is_spelt(value_list, text, code):
    assert code_word(value_list, text) == code


def test_every_code_word_of_the_standard_is_known_in_capitals_too():
    lists = {key: element.choices for key, element in ELEMENTS.items() if element.choices}
    for name, codes in (lists | {"contentQualifier": CONTENT_QUALIFIERS}).items():
        assert [code_word(name, code.upper()) for code in codes] == list(codes)


@pytest.mark.parametrize(
    ("value_list", "text"),
    [
        ("classification", "nicht geheim"),
        ("publicity", "teilweise öffentlich"),
        ("form", "?"),
        ("note", "ja"),
    ],
)
def test_any_other_word_is_the_archives_own(value_list, text):
    assert code_word(value_list, text) == text


def test_yes_is_understood_in_four_languages():
    assert all(map(is_true, ["true", "1", "Ja", "oui", "sì"]))
    assert not any(map(is_true, ["false", "0", "nein", ""]))


def test_a_level_outside_the_standard_keeps_its_name():
    assert level_of("Teildossier") == ("sub-file", "")
    assert level_of("Schachtel") == ("other level", "Schachtel")


@pytest.mark.parametrize(
    ("text", "years"),
    [
        ("80", "80"),
        ("0", "0"),
        ("110 Jahre", "110"),
        ("30 ans", "30"),
        ("-1", None),
        ("bis 31.12.2050", None),
    ],
)
def test_a_closure_period_is_a_number_of_years_and_nothing_else(text, years):
    assert closure_years(text) == years
