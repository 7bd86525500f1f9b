"""Which descriptor a name means, and when that is certain."""

import pytest

from curation.reconciling import candidates
from curation.reconciling.scoring import Held, Question, judged
from formats.records import Kind
from tests.reconcile.asking import ask, certain, fill, id_of  # noqa: F401

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]


@pytest.mark.parametrize(
    "name",
    ["Bähler, Walter", "walter bähler", "Walter Baehler", "Baehler, Wältu", "Bähler, Walter (1901-1959)"],
)
def test_name_of_one_person_is_a_match_in_any_order_and_form(client, name):
    assert certain(client, name) == id_of("p1")


@pytest.mark.parametrize(
    "name", ["Bähler, Walther", "Bähler, Waltre", "Bähler, W.", "Bähler", "Dr. Walter Bähler"]
)
def test_name_that_is_only_alike_is_proposed_and_no_match(client, name):
    best = ask(client, name)[0]
    assert (best["id"], best["match"]) == (id_of("p1"), False)


def test_score_falls_as_the_name_departs(client):
    names = ["Bähler, Walter", "Walter Bähler", "Bähler, Walther", "Bähler, Waltre", "Bähler, W.", "Bähler"]
    scores = [ask(client, name)[0]["score"] for name in names]
    assert scores == sorted(set(scores), reverse=True)


def test_another_spelling_is_a_match_once_a_property_agrees(client):
    assert certain(client, "Hallwil") is None
    assert certain(client, "Hallwil", broader="Aargau") == id_of("hallwyl")


def test_namesakes_are_both_proposed_and_told_apart(client):
    found = ask(client, "Hans Meier")
    assert [one["description"] for one in found] == ["Persons · 1800-1870", "Persons · 1920-1990"]
    assert not any(one["match"] for one in found)


@pytest.mark.parametrize(
    "known",
    [
        {"dates": "1920-1990"},
        {"dates": "1950-1960"},
        {"start": 1921},
        {"start": 1920.0},
        {"end": "3.5.1990"},
        {"end": "1990-05-03T00:00:00Z"},
        {"viaf": "77"},
        {"identifier": ["x", "http://viaf.org/viaf/77/"]},
    ],
)
def test_dates_or_an_identifier_choose_among_namesakes(client, known):
    assert certain(client, "Hans Meier", **known) == id_of("p3")


def test_agreeing_property_raises_the_score_and_a_conflicting_one_lowers_it(client):
    right, bare, unreadable, wrong = (
        ask(client, "Bähler, Walter", **known)[0]
        for known in ({"start": "1901"}, {}, {"start": "?", "latitude": "nan"}, {"start": "1701"})
    )
    assert right["score"] > bare["score"] == unreadable["score"] > wrong["score"]
    assert (bare["match"], wrong["match"]) == (True, False)
    assert wrong["features"] == [{"id": "name", "value": 85}, {"id": "start", "value": False}]


@pytest.mark.parametrize(
    ("name", "known"),
    [("Bähler, Walter", {"gnd": "123456789"}), ("Bähler, Walter, 1650-1710", {}), ("Au (St. Gallen)", {})],
)
def test_only_bearer_of_a_name_is_no_match_if_something_speaks_against_it(client, name, known):
    assert ask(client, name, **known)
    assert certain(client, name, **known) is None


def test_place_is_told_by_what_lies_above_it_or_by_its_coordinates(client):
    assert certain(client, "Muri") is certain(client, "Muri", broader="Schweiz") is None
    for known in (
        {"broader": "Berne"},
        {"broader": {"id": id_of("/be"), "name": "x"}},
        {"broader": {"id": "Q70", "name": "Bern"}},
        {"latitude": 46.93, "longitude": "7,48"},
    ):
        assert certain(client, "Muri", **known) == id_of("muri2")


def test_words_in_brackets_must_be_borne_out(client):
    assert certain(client, "Muri (Aargau)") == id_of("muri1")
    assert certain(client, "Au") == certain(client, "Au [Zürich]") == id_of("/au")
    assert certain(client, "Hallwyl (Schloss)") is None


def test_type_keeps_to_a_thesaurus(client):
    assert certain(client, "Bern") is certain(client, "Bern", ["places", "corporate-bodies"]) is None
    assert certain(client, "Bern", "places") == id_of("/be")
    assert ask(client, "", "places", gnd="118540238") == []


def test_forename_alone_or_part_of_another_persons_name_is_no_match(client):
    assert ask(client, "Idi")[0]["id"] == id_of("p4")
    assert certain(client, "Idi") is certain(client, "Anna Roth") is None
    assert certain(client, "Anna Maria Roth") == id_of("p6")


def test_further_names_are_tried_too(client):
    assert certain(client, "Der Architekt", variants="Walter Bähler") == id_of("p1")


@pytest.mark.parametrize(
    "known", [{"gnd": "118540238"}, {"gnd": "4074335-4"}, {"hls": "009401"}, {"identifier": "p1"}]
)
def test_identifier_alone_finds_its_descriptor(client, known):
    assert certain(client, "", **known) == id_of("p1")


def test_number_counts_only_in_its_own_authority_file(client):
    assert ask(client, "", gnd="77") == []
    assert certain(client, "Zwahlen, Urs", identifier="77") is None
    assert certain(client, "Zwahlen, Urs", viaf="77") == id_of("p3")


def test_two_identifiers_of_two_people_are_no_match(client):
    assert certain(client, "", gnd="118540238", viaf="77") is None


def test_our_id_or_an_address_as_the_query_finds_its_descriptor(client):
    id = id_of("p1")
    for query in (id, f"http://testserver/descriptors/{id}/", "http://d-nb.info/gnd/118540238"):
        assert certain(client, query) == id


def test_hidden_person_is_not_found_and_casts_no_doubt_on_a_namesake(client):
    assert ask(client, "Verborgen") == ask(client, id_of("p7")) == ask(client, "", gnd="1-2") == []
    assert certain(client, "Kern, Ida") == id_of("p4")


def test_no_match_where_there_are_more_namesakes_than_were_compared(client, monkeypatch):
    monkeypatch.setattr(candidates, "MOST_CANDIDATES", 1)
    assert len(ask(client, "Meier, Hans")) == 1
    assert certain(client, "Meier, Hans") is None


def test_at_the_same_score_a_name_without_brackets_comes_first():
    held = [Held(1, Kind.CORPORATE_BODY, ["Zürich (Rat)"]), Held(2, Kind.PLACE, ["Zürich"])]
    assert [(one.id, one.score) for one in judged(Question("Zuerich"), held)] == [(2, 80), (1, 80)]
