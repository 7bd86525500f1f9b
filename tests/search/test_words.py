"""Full text, fields and reference codes."""

import unicodedata

import pytest

from formats.records import Kind
from tests.samples import authority, fonds, link, unit
from tests.search.asking import coded, codes, load, names

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

PASTED = ["CH-BAR:E27#1000/721#5*", "U.17/0006a", "B II 3.4", "B II 3/4", "B II 4.3", "12"]


def fill():
    office = "Abteilung für Meteorologie und Lufthygiene"
    load(
        fonds(
            "A",
            "Nachlass Zwahlen",
            unit("A 1", "Briefe", links=[link("Bähler, Helene", "author", note="Mit Widmung")]),
            unit("A 2", "Messreihen", links=[link(office, kind=Kind.CORPORATE_BODY)]),
            unit("A 3", "Açaí", content="Rezepte aus Belém", former_code="Alt/77-b"),
            unit("A 4", unicodedata.normalize("NFD", "Crème brûlée")),
            unit("A 5", "Notizen", content="Über die Rezepte der Köchin und über anderes mehr"),
            unit("A 6", "Rezepte"),
            links=[link("Zwahlen, Otto", "creator")],
            acquisition="Schenkung",
        ),
        fonds(
            "Z",
            "Signaturen",
            *[unit(f"Z {n}", f"{code} {code}", content=f"Siehe {code}") for n, code in enumerate(PASTED)],
            *[unit(code, "Akte") for code in PASTED],
        ),
        fonds("N", "Reihe", *[unit(f"N {n}", f"Heft {n}") for n in ("10", "6a", "2", "6", "2.10", "2.9")]),
        authorities=[
            authority("Bähler, Helene", "p1", "Gohl, Leni", dates="1898-1984"),
            authority("Dur, Jakob", "p2", dates="1700-1760"),
            authority("Durand, Louise", "p3"),
            authority("Bandur, Emil", "p4"),
            authority(office, "c1", "AML", kind=Kind.CORPORATE_BODY),
        ],
    )


def test_full_text_finds_units_through_their_linked_descriptors():
    assert codes(q="Helene") == ["A 1"]


def test_full_text_finds_the_note_of_a_link():
    assert codes(q="Widmung") == ["A 1"]


def test_variant_finds_what_its_preferred_form_finds_in_every_search():
    assert codes(q="Leni Gohl") == codes(name="Leni Gohl") == ["A 1"]
    assert names(q="Leni Gohl") == names(q="gohl, le", match="begins") == ["Bähler, Helene"]
    assert names(q="Leni", field="all") == ["Bähler, Helene"]


@pytest.mark.parametrize("typed", ["Bahler", "BÄHLER", "Ba\u0308hler", "Bähler Helene", "helene,bähler!"])
def test_accents_and_punctuation_do_not_matter(typed):
    assert codes(q=typed) == codes(name=typed) == ["A 1"]
    assert names(q=typed) == ["Bähler, Helene"]


@pytest.mark.parametrize("form", ["NFC", "NFD"])
@pytest.mark.parametrize(
    ("typed", "code"), [("acai", "A 3"), ("Açaí", "A 3"), ("creme brulee", "A 4"), ("brûlée", "A 4")]
)
def test_accents_match_typed_or_stored_composed_or_not(typed, code, form):
    typed = unicodedata.normalize(form, typed)
    assert codes(q=typed) == codes(title=typed) == [code]


def test_all_words_must_occur_anywhere():
    assert names(q="lufthygiene abteilung") == ["Abteilung für Meteorologie und Lufthygiene"]
    assert codes(q="abteilung lufthygiene") == codes(q="messreihen lufthygiene") == ["A 2"]
    assert codes(q="lufthygiene briefe") == names(q="abteilung wasser") == []


def test_field_search_looks_in_its_field_only():
    assert codes(title="Rezepte") == ["A 6"]
    assert sorted(codes(content="Rezepte")) == ["A 3", "A 5"]


def test_word_in_the_title_ranks_above_one_in_the_text():
    assert codes(q="Rezepte")[0] == "A 6"


@pytest.mark.parametrize("word", ["Nachlass", "Otto", "Schenkung"])
def test_children_do_not_drown_their_parent(word):
    assert codes(q=word) == ["A"]


def test_search_within_a_unit_stays_in_its_branch():
    assert codes(q="Akte", within=coded("A").id) == []
    assert len(codes(within=coded("A").id)) == 7


@pytest.mark.parametrize("code", PASTED)
def test_pasted_reference_code_brings_its_unit_first(code):
    assert codes(q=f" {code} ")[0] == codes(q=code.lower())[0] == code


@pytest.mark.parametrize("code", PASTED)
def test_code_in_its_own_field_brings_its_unit_first(code):
    assert codes(reference=code)[0] == code


def test_reference_code_is_found_without_its_zeros_and_punctuation():
    assert codes(q="u 17 6a") == codes(reference="U17-6a") == ["U.17/0006a"]


def test_former_reference_code_finds_the_unit():
    assert codes(q="Alt/77-b") == codes(reference="Alt/77-b") == ["A 3"]


def test_beginning_of_a_code_lists_the_codes_that_go_on_from_it():
    assert codes(reference="N 2") == ["N 2", "N 2.9", "N 2.10"]


@pytest.mark.parametrize("sort", ["reference", "title"])
def test_codes_and_titles_sort_in_natural_order(sort):
    assert codes(title="Heft", sort=sort) == ["N 2", "N 2.9", "N 2.10", "N 6", "N 6a", "N 10"]


def test_punctuation_alone_finds_nothing():
    assert codes(q="?!") == codes(title="-") == codes(reference="/") == codes(name=".") == names(q="*") == []


def test_contains_is_the_default_and_whole_words_come_first():
    assert names(q="dur") == ["Dur, Jakob", "Bandur, Emil", "Durand, Louise"]


def test_pages_of_descriptors_run_on_across_the_ranks():
    assert [names(q="dur", page_size=2, page=page) for page in (1, 2, 3)] == [
        ["Dur, Jakob", "Bandur, Emil"],
        ["Durand, Louise"],
        [],
    ]


def test_begins_with_looks_at_the_start_of_a_name():
    assert names(q="dur", match="begins") == ["Dur, Jakob", "Durand, Louise"]


def test_descriptors_are_found_by_their_dates():
    assert names(from_=1750, to=1800) == ["Dur, Jakob"]
