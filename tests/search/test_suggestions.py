"""What is offered while someone types."""

import pytest

from descriptors.models import Link
from formats.records import Kind, ResourceRecord
from search.given import BadParameter
from search.suggestions import suggest, suggestion_query
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, coded, given, load, search

pytestmark = pytest.mark.usefixtures("archive")


def offered(text, **more):
    return suggest(suggestion_query(given(q=text, **more)))


def names(text, **more):
    return [one.descriptor.name for one in offered(text, **more).descriptors]


def codes(text, **more):
    return [unit.reference_code for unit in offered(text, **more).units]


def load_people(*people):
    load(authorities=[authority(name, f"p{n}", *variants) for n, (name, *variants) in enumerate(people)])


def load_uses(uses):
    """Each name is linked to so many units."""
    linked = [[link(name) for name in uses if uses[name] > n] for n in range(max(uses.values()))]
    load(fonds("A", "Bestand", *[unit(f"A {n}", "Akte", links=links) for n, links in enumerate(linked)]))


def test_umlauts_match_both_ways_in_whole_and_begun_words():
    load_people(["Bähler, Jürg"], ["Baehler, Juerg"], ["Michael Strauß"])
    for typed in ("bäh", "BAEH", "bah", "Ba\u0308hl", "Bähler jue", "baehler jü", "Jurg Bahler"):
        assert sorted(names(typed)) == ["Baehler, Juerg", "Bähler, Jürg"], typed
    assert names("michae") == names("strauss") == names("Strauß mi") == ["Michael Strauß"]
    assert names("michal") == []


def test_words_come_in_any_order_and_only_the_last_is_begun():
    load_people(["Stettler, Ludwig Amadeus"], ["Stettler, Sophie"])
    assert names("amadeus stett") == names("Stettler, Lu") == ["Stettler, Ludwig Amadeus"]
    assert names("stett ludwig") == names("ettler") == names("") == names("?!") == []


def test_variant_is_named_only_if_the_preferred_name_does_not_fit():
    load_people(["Gotthelf, Jeremias", "Bitzius, Albert", "Gotthelf, J."])
    ((by_variant,), (by_name,)) = offered("albert bitz").descriptors, offered("gotth").descriptors
    assert (by_variant.descriptor.name, by_variant.variant) == ("Gotthelf, Jeremias", "Bitzius, Albert")
    assert by_variant.places == [(0, 7), (9, 15)]
    assert by_name.variant == ""


def test_words_of_two_forms_make_no_name():
    load_people(["Gotthelf, Jeremias", "Bitzius, Albert"])
    assert names("jeremias bitz") == []


def test_much_used_descriptors_come_first_and_each_count_is_that_of_its_list():
    load_uses({"Meier, Anna": 1, "Meier, Berta": 2, "Meier, Zita": 4, "Meili, Urs": 3})
    change(coded("A 3"), publishable=False)
    Link.objects.create(unit=coded("A 0"), descriptor=Link.objects.first().descriptor, function_id=1)
    found = offered("mei", limit=3).descriptors
    assert [(one.name, one.unit_count) for one in found] == [
        ("Meier, Zita", 3),
        ("Meili, Urs", 3),
        ("Meier, Berta", 2),
    ]
    assert [search(descriptor=one.descriptor.id).count for one in found] == [3, 3, 2]


def test_order_follows_links_that_come_and_go():
    later = [ResourceRecord("author", text=f"B {number}") for number in (1, 2)]
    load(authorities=[authority("Meier, Zita", "z", resources=later)])
    load_uses({"Meier, Anna": 1})
    assert names("mei", limit=1) == ["Meier, Anna"]
    load(fonds("B", "Bestand", unit("B 1", "Brief"), unit("B 2", "Brief")))
    assert names("mei", limit=1) == ["Meier, Zita"]
    change(coded("B"), publishable=False)
    assert names("mei", limit=1) == ["Meier, Anna"]


def test_very_name_is_offered_however_rare_it_is():
    load_uses({"Bern": 1, "Bernhard": 4, "Berner": 3, "Bernoulli": 2})
    assert names("bern", limit=3) == ["Bernhard", "Berner", "Bern"]


def test_suggestions_keep_to_one_thesaurus_or_kind_on_request():
    load(fonds("Thun 1", "Bestand", links=[link("Thun", kind=Kind.PLACE), link("Thun, Anna")]))
    assert (names("thun", thesaurus="persons"), codes("thun")) == (["Thun, Anna"], ["Thun 1"])
    assert names("thun", only="units") == codes("thun", only="descriptors") == []


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("A 1", ["A 1", "A 1.2", "A 1.10", "A 1a", "A 10", "A 123"]),
        ("a1.", ["A 1", "A 1.2", "A 1.10", "A 1a"]),
        ("A-1/1", ["A 1.10"]),
        ("a 12", ["A 123"]),
        ("StA U.17/01", ["StA U.17/0100"]),
        ("sta u 17 1", ["StA U.17/0001", "StA U.17/0100"]),
        ("U.17/000", ["StA U.17/0001", "StA U.17/0002"]),
        ("u.17/2", ["StA U.17/0002"]),
        ("A 3", []),
        ("17", []),
    ],
)
def test_begun_reference_code_offers_those_that_continue_it(typed, expected):
    every = ["A 10", "A 1.10", "A 1", "A 2", "A 123", "A 1a", "A 1.2", "AB 1"]
    every += [f"StA U.17/{number:04}" for number in (100, 2, 1)]
    load(fonds("F", "Bestand", *[unit(code, "Akte") for code in every]))
    assert codes(typed) == expected
    assert codes(typed, limit=2) == expected[:2]


@pytest.mark.parametrize("asked", [{"limit": 0}, {"limit": 21}, {"only": "x"}, {"thesaurus": "x"}])
def test_bad_parameter_is_named(asked):
    with pytest.raises(BadParameter, match=next(iter(asked))):
        offered("a", **asked)
