"""Finding names and scoring them, on invented values."""

import pytest

from curation.naming.excerpts import excerpt, stands_in
from curation.naming.finding import Gazetteer
from curation.naming.habits import Habits
from curation.naming.scoring import THRESHOLD, propose
from curation.naming.values import Described, Term
from formats.records import Kind

PERSON, PLACE, SUBJECT, BODY = Kind.PERSON, Kind.PLACE, Kind.SUBJECT, Kind.CORPORATE_BODY


def term(id, *names, kind=PERSON, **dates):
    return Term(id, kind, kind.value, names, **dates)


def proposed(unit, *terms, others=(), links=None, refused=()):
    gazetteer, links = Gazetteer(terms), {id: frozenset(ids) for id, ids in (links or {}).items()}
    habits = Habits(gazetteer)
    for other in others:
        habits.learn(other, links.get(other.id, frozenset()))
    unit = Described(1, unit) if isinstance(unit, str) else unit
    scored = propose(unit, gazetteer, habits, links, refused)
    return {each.descriptor: each.text[each.start : each.end] for each in scored if each.score >= THRESHOLD}


@pytest.mark.parametrize(
    ("name", "kind", "text"),
    [
        ("Bähler, Helene", PERSON, "Brief an [Helene Bähler]"),
        ("Bähler, Helene", PERSON, "[Helene Bählers] Tagebuch"),
        ("Bähler, Helene (1870-1950)", PERSON, "Nachruf auf [Helene BAEHLER]"),
        ("Bähler, Helene, 1870-1950", PERSON, "[Bähler, Helene]: Briefe"),
        ("Bähler, Helene", PERSON, "Brief an [Helene Ba\u0308h\u00adler]"),
        ("Bähler, Helene Marie", PERSON, "Brief an [Helene Bähler]"),
        ("Hallwyl, Johannes", PERSON, "Verkauf an [Hansen von Hallwil]"),
        ("Österreich, Albrecht von", PERSON, "Herzog [Albrecht II. von Österreich] bestätigt"),
        ("Bac (rue du)", PLACE, "Bail, [rue du Bac]"),
        ("Köniz (BE)", PLACE, "Schulhaus in [Köniz]"),
        ("Sankt Gallen", PLACE, "Reise nach [St. Gallen]"),
        ("Bern. Stadtrat", BODY, "Protokoll des [Stadtrats von Bern]"),
        ("Schulhaus", SUBJECT, "Pläne von [Schulhäusern]"),
        ("contrat de mariage", SUBJECT, "[Contrats de mariage], 1660"),
    ],
)
def test_name_is_found_as_running_text_writes_it(name, kind, text):
    words = text[text.index("[") + 1 : text.index("]")]
    assert proposed(text.replace("[", "").replace("]", ""), term(7, name, kind=kind)) == {7: words}


@pytest.mark.parametrize(
    ("name", "kind", "text"),
    [
        ("Bähler, Helene", PERSON, "Brief an Anna Bähler"),
        ("Bähler, Helene", PERSON, "Briefe an Helene; Bähler antwortet"),
        ("Bähler, Helene", PERSON, "Gruss an Helene. Bähler antwortet"),
        ("Martin, Louis", PERSON, "Testament de Louise Martin"),
        ("Louis XIV", PERSON, "Édit de Louis XV"),
        ("Baden", PLACE, "Kinder baden im See"),
        ("WHO", BODY, "Who is Who"),
        ("", PERSON, "Brief (ohne Namen), undatiert"),
    ],
)
def test_other_words_are_not_taken_for_the_name(name, kind, text):
    assert proposed(text, term(7, name, kind=kind)) == {}


def test_variant_is_found_in_the_content():
    unit = Described(1, "Briefe", ("Darin: Karte von Leni Gohl",))
    assert proposed(unit, term(7, "Bähler, Helene", "Gohl, Leni")) == {7: "Leni Gohl"}


def test_place_within_a_persons_name_is_not_proposed():
    terms = term(7, "Aarau, Konrad von"), term(8, "Aarau", kind=PLACE)
    assert proposed("Konrad von Aarau verkauft", *terms) == {7: "Konrad von Aarau"}


@pytest.mark.parametrize(("year", "meant"), [(1750, [7]), (1810, [8]), (1600, []), (1990, [])])
def test_life_dates_tell_namesakes_apart(year, meant):
    terms = term(7, "Gohl, Hans", began=1700, ended=1770), term(8, "Gohl, Hans", began=1780, ended=1850)
    assert list(proposed(Described(1, "Brief von Hans Gohl", years=(year, year)), *terms)) == meant


def test_namesakes_are_told_apart_by_a_neighbours_link_or_not_at_all():
    unit, terms = (
        Described(1, "Brief von Hans Gohl", neighbours=(2,)),
        [term(id, "Gohl, Hans") for id in (7, 8)],
    )
    assert proposed(unit, *terms) == {}
    assert list(proposed(unit, *terms, links={2: [8], 3: [7]})) == [8]
    assert list(proposed(unit, *terms, refused=[8])) == [7]
    assert proposed(unit, *terms, links={1: [7], 2: [8]}) == {}


def test_dates_of_linked_units_tell_apart_namesakes_without_life_dates():
    others = [Described(2, "Urkunde", years=(1350, 1350)), Described(3, "Urkunde", years=(1500, 1500))]
    unit, terms = Described(1, "Hans Gohl", years=(1505, 1505)), [term(id, "Gohl, Hans") for id in (7, 8)]
    assert list(proposed(unit, *terms, others=others, links={2: [7], 3: [8]})) == [8]


def test_word_that_archivists_keep_passing_over_is_no_longer_proposed():
    terms = term(7, "Notiz", kind=SUBJECT), term(8, "Mühle", kind=SUBJECT)
    others = [Described(id, "Notiz zur Mühle") for id in range(2, 7)]
    assert set(proposed("Notiz zur Mühle", *terms)) == {7, 8}
    assert set(proposed("Notiz zur Mühle", *terms, others=others, links={u.id: [8] for u in others})) == {8}


def test_subject_in_a_note_that_many_units_repeat_is_not_proposed():
    units = [Described(id, "Brief", ("Angaben aus der Kartei",)) for id in range(30)]
    subject = term(7, "Kartei", kind=SUBJECT)
    assert proposed(units[0], subject, others=units[:3]) == {7: "Kartei"}
    assert proposed(units[0], subject, others=units) == {}


def test_evidence_from_a_long_text_is_cut_between_words():
    text = "Anfang\n\n" * 50 + "Helene Bähler" + " Schluss" * 50
    before, words, after = excerpt(text, 400, 413)
    assert (set(before.split()), words, set(after.split())) == (
        {"…", "Anfang"},
        "Helene Bähler",
        {"…", "Schluss"},
    )
    assert stands_in(before + words + after, text)
