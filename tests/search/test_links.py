"""Descriptors in a search for units, and the facets under every mix of conditions on a link."""

from itertools import product

import pytest

from formats.records import Kind
from search.unit_search import unit_counts
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, coded, codes, load, named, search

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

TERMS = """
:bern a skos:Concept; skos:prefLabel "Bern"; skos:altLabel "Bärn" .
:laenggasse a skos:Concept; skos:prefLabel "Länggasse"; skos:broader :bern .
:altstadt a skos:Concept; skos:prefLabel "Altstadt"; skos:broader :bern .
:gassen a skos:Concept; skos:prefLabel "Gassen" .
:marktgasse a skos:Concept; skos:prefLabel "Marktgasse"; skos:broader :altstadt, :gassen .
"""


def term(name, function="subject"):
    return link(name, function, Kind.SUBJECT)


def fill():
    stettler, durheim = "Stettler, Ludwig", "Durheim, Kaspar"
    twice = [link(stettler, "architect"), link(stettler, "author"), link(stettler, "author", note="Kopie")]
    crossed = [link(stettler, "mentioned"), link(durheim, "architect"), term("Bern")]
    load(
        fonds(
            "B",
            "Bauamt",
            unit("B 1", "Rechnung", dates="1850", links=[*twice, term("Länggasse")]),
            unit("B 2", "Plan", unit("B 2.1", "Blatt", level="item"), dates="1890-1910", links=crossed),
            unit("B 3", "Rechnung", dates="1700; 1855", links=[term("Marktgasse", "depicted")]),
            unit("B 4", "Rechnung", links=[link("Stettler AG", "sender", Kind.CORPORATE_BODY)]),
        ),
        fonds(
            "S",
            "Nachlass",
            unit("S 1", "Mappe", unit("S 1.1", "Brief", level="item", links=[link(durheim, "sender")])),
            unit("S 2", "Schachtel", level="other level"),
            links=[link(stettler, "creator"), term("Altstadt")],
        ),
        authorities=[authority(stettler, "p1"), authority(durheim, "p2")],
        thesaurus=TERMS,
    )
    change(coded("S 2"), level_name="Grosse  Schachtel")


def test_field_search_combines_a_title_with_a_person():
    assert sorted(codes(title="Rechnung", name="Stettler")) == ["B 1", "B 4"]
    assert codes(title="Rechnung", name="Stettler", thesaurus="persons") == ["B 1"]


def test_name_and_function_must_meet_in_one_link():
    assert codes(name="Stettler", function="architect") == ["B 1"]
    assert codes(descriptor=named("Stettler, Ludwig").id, function="architect") == ["B 1"]


def test_thesaurus_and_function_must_meet_in_one_link():
    assert codes(thesaurus="persons", function="sender") == ["S 1.1"]
    assert codes(thesaurus="subjects", function="architect") == []


def test_words_of_a_name_must_meet_in_one_descriptor():
    assert codes(name="Stettler Kaspar") == []


def test_several_descriptors_must_all_be_linked():
    assert codes(descriptor=[named("Stettler, Ludwig").id, named("Durheim, Kaspar").id]) == ["B 2"]


def test_narrower_descriptors_are_included_on_request():
    assert codes(name="Bern") == ["B 2"]
    assert codes(name="Bärn", narrower="true") == ["B 1", "B 2", "B 3", "S"]
    assert codes(descriptor=named("Bern").id, narrower="true", function="depicted") == ["B 3"]


def test_descriptor_with_two_broader_ones_is_found_under_both():
    assert codes(name="Gassen", narrower="true") == ["B 3"]
    assert codes(name="Altstadt", narrower="true") == ["B 3", "S"]


def test_units_below_a_linked_unit_are_included_on_request():
    asked = {"name": "Stettler", "function": "creator"}
    assert codes(**asked) == ["S"]
    assert codes(**asked, descendants="true") == ["S", "S 1", "S 1.1", "S 2"]
    assert codes(**asked, descendants="true", title="Brief") == ["S 1.1"]


def test_narrower_descriptors_and_units_below_go_together():
    assert codes(name="Bern", narrower="true", descendants="true", level="item") == ["B 2.1", "S 1.1"]


def test_descriptor_linked_twice_counts_its_unit_once_in_total_and_once_for_each_function():
    id = named("Stettler, Ludwig").id
    hits = search(descriptor=id)
    assert unit_counts([id]) == {id: hits.count} == {id: 3}
    functions = {function.value: function.count for function in hits.facets["function"]}
    assert functions == {"creator": 1, "author": 1, "mentioned": 1, "architect": 1}


@pytest.mark.parametrize(("narrower", "descendants"), list(product(["", "true"], repeat=2)))
@pytest.mark.parametrize("who", ["", "name", "descriptor", "two descriptors", "name and descriptor"])
def test_every_facet_value_equals_the_hits_after_choosing_it(who, narrower, descendants):
    bern, stettler = named("Bern").id, named("Stettler, Ludwig").id
    chosen = {
        "": {},
        "name": {"name": "Stettler"},
        "descriptor": {"descriptor": [bern]},
        "two descriptors": {"descriptor": [bern, stettler]},
        "name and descriptor": {"name": "Durheim", "descriptor": [stettler]},
    }[who] | {"narrower": narrower, "descendants": descendants}
    tried = 0
    for thesaurus, function in product(["", "persons"], ["", "architect"]):
        asked = chosen | {"thesaurus": thesaurus, "function": function}
        for name, values in search(**asked).facets.items():
            for facet in values:
                value = [*asked.get(name, []), facet.value] if name == "descriptor" else facet.value
                assert search(False, **asked | {name: value}).count == facet.count > 0, (asked, name, facet)
                tried += 1
    assert tried
