"""Loose matching, from the query to the order of its hits."""

import pytest

from formats.records import Kind
from tests.samples import authority, fonds, link, unit
from tests.search.asking import load, search

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

TITLES = [
    *["Bähler", "Baehler", "Bahler", "Strasse", "Straße", "Michael", "Michal", "Poesie", "Posie"],
    *[
        "Rechnung",
        "Rechnungen",
        "Haus",
        "Häuser",
        "hôpital",
        "hôpitaux",
        "chiesa",
        "chiese",
        "letter",
        "letters",
    ],
    *["Plan de l'église", "Clocher de l’Église", "Gesetz", "Volksschulgesetz", "Volksschul-Gesetz"],
    *[
        "Regierungsratsprotokolle",
        "Übernahme",
        "Apparat",
        "Thal",
        "Tal",
        "Canton",
        "Kanton",
        "Meyer",
        "Meier",
    ],
    *["Commission", "Kommission", "Rath", "Rat", "Protokoll_BBS_2012_01", "Hans in der Au", "Hans im Feld"],
]


def fill():
    farm = link("maison rurale", kind=Kind.SUBJECT, identifier="https://example.org/terms/farm")
    load(
        fonds("W", "Wörter", *[unit(f"W {number}", title) for number, title in enumerate(TITLES, 1)]),
        fonds(
            "G",
            "Einwohnergemeinde Oberwil",
            unit(
                "G 1",
                "Gemeinderat",
                unit("G 1.1", "Protokoll 1920", dates="1920"),
                unit("G 1.2", "Protokoll, Band 7", dates="1918-1925"),
                unit("G 1.3", "Protokoll 1930", dates="1930"),
                unit("G 1.4", "Wahlen", dates="1931"),
                level="series",
            ),
            unit("G 2", "Feuerwehr", unit("G 2.1", "Protokoll der Übungen", dates="1920"), level="series"),
            unit("G 3", "Ansicht", links=[farm, link("Gotthelf, Jeremias", "mentioned", identifier="p1")]),
        ),
        authorities=[authority("Gotthelf, Jeremias", "p1", "Bitzius, Albert")],
        thesaurus=':farm a skos:Concept; skos:prefLabel "maison rurale"@fr, "Bauernhaus"@de .',
    )


def titles(q, **more):
    return [unit.title for unit in search(with_facets=False, q=q, **more).records]


@pytest.mark.parametrize(
    "alike",
    [
        ("Bähler", "Baehler", "Bahler"),
        ("Strasse", "Straße"),
        ("Rechnung", "Rechnungen"),
        ("hôpital", "hôpitaux"),
        ("chiesa", "chiese"),
        ("letter", "letters"),
        ("Thal", "Tal"),
        ("Canton", "Kanton"),
        ("Commission", "Kommission"),
        ("Meyer", "Meier"),
    ],
)
def test_each_form_finds_the_others_and_the_typed_one_ranks_first(alike):
    for typed in alike:
        assert (titles(typed)[0], set(titles(typed))) == (typed, set(alike))


def test_plural_with_an_umlaut_finds_its_singular():
    assert titles("Häuser")[:2] == ["Häuser", "Haus"]


@pytest.mark.parametrize("word", ["Michael", "Poesie"])
def test_vowels_that_are_no_umlaut_stay(word):
    assert titles(word) == [word]


def test_elided_article_is_no_obstacle():
    assert {*titles("église")} == {*titles("l'église")} == {"Plan de l'église", "Clocher de l’Église"}


def test_compound_is_found_by_its_parts_below_the_whole_word():
    assert titles("Gesetz") == ["Gesetz", "Volksschul-Gesetz", "Volksschulgesetz"]
    assert "Volksschulgesetz" in titles("Schulgesetz")
    assert titles("Volksschulgesetz") == ["Volksschulgesetz", "Volksschul-Gesetz"]
    assert titles("Regierungsrat Protokoll") == ["Regierungsratsprotokolle"]


def test_letters_within_a_word_are_no_part_of_it():
    assert titles("Bern") == []
    assert titles("Rat")[:2] == ["Rat", "Rath"]
    assert "Apparat" not in titles("Rat")


def test_file_name_is_found_by_its_parts():
    assert titles("BBS Protokoll 2012") == ["Protokoll_BBS_2012_01"]


def test_word_may_stand_in_a_title_above_and_a_year_matches_the_dates():
    assert titles("Gemeinderat Protokoll 1920") == ["Protokoll 1920", "Protokoll, Band 7"]


def test_unit_that_matches_only_through_its_context_is_no_hit():
    assert titles("Gemeinderat") == titles("Oberwil Gemeinderat") == ["Gemeinderat"]
    assert titles("der Feuerwehr") == ["Feuerwehr"]


@pytest.mark.parametrize("query", ["Hans in der Au", "hans in der au", "Die Au Hans"])
def test_small_word_that_is_a_name_must_occur(query):
    assert titles(query) == ["Hans in der Au"]


def test_name_in_another_language_finds_the_linked_units():
    assert titles("Bauernhaus") == titles("Bauernhäuser") == titles("Albert Bitzius") == ["Ansicht"]


def test_switch_turns_loose_matching_off():
    assert titles("Rechnung", exact="true") == ["Rechnung"]
    assert titles("Gesetz", exact="true") == ["Gesetz", "Volksschul-Gesetz"]
    assert titles("Gemeinderat Protokoll", exact="true") == []
    assert titles("Protokoll 1920", exact="true") == ["Protokoll 1920", "Protokoll der Übungen"]


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ('"Protokoll 1920"', {"Protokoll 1920"}),
        ('"1920 Protokoll"', set()),
        ("Apparat ODER Wahlen", {"Apparat", "Wahlen"}),
        ("Gemeinderat Protokoll -1920", {"Protokoll 1930"}),
        ("Gemeinderat (Wahlen OU Band)", {"Wahlen", "Protokoll, Band 7"}),
        ("Volks*", {"Volksschulgesetz", "Volksschul-Gesetz"}),
        ("*parat", {"Apparat"}),
        ("*bern*", {"Übernahme"}),
        ("titel:Ansicht person:Bitzius", {"Ansicht"}),
        ("ort:Bitzius", set()),
        ("mentioned:Gotthelf", {"Ansicht"}),
        ("architect:Gotthelf", set()),
        ("level:series", {"Gemeinderat", "Feuerwehr"}),
        ('date:1931 level:file signatur:"G 1"', {"Wahlen"}),
        ("(Wahlen", {"Wahlen"}),
    ],
)
def test_query_language_finds(query, found):
    assert set(titles(query)) == found


def test_longest_search_that_is_allowed_runs():
    assert titles(
        " OR ".join(["Apparat", *[f"Rat{chr(97 + n // 7)}{chr(97 + n % 7)}x" for n in range(49)]])
    ) == ["Apparat"]
    assert titles(" ".join(["Wahlen"] * 100)) == ["Wahlen"]


def test_umlaut_in_two_letters_ranks_above_the_bare_vowel():
    assert titles("Bähler") == ["Bähler", "Baehler", "Bahler"]


@pytest.mark.parametrize("query", ["Bäh*", "Baeh*", "*ähler", "*aehler*"])
def test_word_with_a_wildcard_finds_its_umlaut_in_two_letters_and_the_reverse(query):
    assert set(titles(query)) == {"Bähler", "Baehler", "Bahler"}


def test_word_with_a_wildcard_ranks_as_typed_and_obeys_the_switch():
    assert titles("Baeh*")[0] == "Baehler"
    assert titles("Baeh*", exact="true") == ["Baehler"]
    assert titles("Michae*") == ["Michael"]


@pytest.mark.parametrize("field", ["title", "Titel", "titre", "intitulé", "titolo"])
def test_field_is_known_by_its_everyday_name_in_each_language(field):
    assert titles(f"{field}:Apparat") == ["Apparat"]
