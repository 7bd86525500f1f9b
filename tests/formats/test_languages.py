import pytest

from formats.languages import language_code, language_name


@pytest.mark.parametrize(
    "tag", ["de", "DE", "de-CH", "de_CH", "deu", "ger", "Deutsch", "allemand", " German "]
)
def test_every_way_to_say_german_is_one_code(tag):
    assert language_code(tag) == "de"


@pytest.mark.parametrize(
    ("tag", "code"), [("rus-Cyrl", "ru"), ("francais", "fr"), ("gsw", "gsw"), ("lad", "lad")]
)
def test_script_and_accents_are_ignored_and_an_unlisted_code_stays(tag, code):
    assert language_code(tag) == code


@pytest.mark.parametrize("tag", ["", "und", "und-Latn", "vorwiegend Deutsch", "1850"])
def test_undetermined_language_and_prose_have_no_code(tag):
    assert language_code(tag) == ""


@pytest.mark.parametrize(
    ("display", "name"),
    [
        ("de-CH", "Rätoromanisch"),
        ("fr", "romanche"),
        ("it", "romancio"),
        ("en", "Romansh"),
        ("es", "Romansh"),
    ],
)
def test_language_is_named_in_the_readers_language_or_else_in_english(display, name):
    assert language_name("roh", display) == name


def test_archivists_own_words_for_a_language_are_shown_as_they_are():
    assert language_name("Berndeutsch, teils Mattenenglisch", "fr") == "Berndeutsch, teils Mattenenglisch"
