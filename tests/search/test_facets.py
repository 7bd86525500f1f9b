"""Facets: several values, hierarchies, looking in a long one, and the histogram."""

import pytest

from formats.records import Kind
from tests.samples import fonds, link, unit
from tests.search.asking import coded, codes, load, named, search

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]


def about(key):
    return [link(key, kind=Kind.SUBJECT, identifier=f"https://example.org/terms/{key}")]


def fill():
    people = [link(f"Muster{number:02}, Anna") for number in range(30)]
    load(
        fonds(
            "A",
            "Bauamt",
            unit("A 1", "Akte", dates="1851", links=about("Brücke") + people, form="audio"),
            unit("A 2", "Akte", dates="1875", links=about("Tunnel") + people, form="image"),
            unit("A 3", "Akte", dates="2090", links=[*about("Schule"), link("Selten, Rosa")]),
        ),
        fonds("B", "Post", unit("B 1", "Akte", dates="1852", primary_locator="https://example.org/b1.pdf")),
        fonds("C", "Zoll", unit("C 1", "Akte", level="item", dates="1853")),
        thesaurus="""
            :Bau a skos:Concept; skos:prefLabel "Bau" .
            :Tiefbau a skos:Concept; skos:prefLabel "Tiefbau"; skos:broader :Bau .
            :Brücke a skos:Concept; skos:prefLabel "Brücke"; skos:broader :Tiefbau .
            :Tunnel a skos:Concept; skos:prefLabel "Tunnel"; skos:broader :Tiefbau .
            :Schule a skos:Concept; skos:prefLabel "Schule" .
        """,
    )


def counts(name, **asked):
    return {value.label: value.count for value in search(q="Akte", **asked).facets[name]}


def test_chosen_value_leaves_the_others_of_its_facet_and_any_of_several_will_do():
    a, b = coded("A").id, coded("B").id
    assert counts("fonds", fonds=a) == {"Bauamt": 3, "Post": 1, "Zoll": 1}
    assert counts("level", fonds=a) == {"File": 3}
    assert sorted(codes(q="Akte", fonds=[a, b])) == ["A 1", "A 2", "A 3", "B 1"]


def test_form_access_and_digital_files_each_count_their_hits():
    facets = search(q="Akte").facets
    hits = {
        (name, value.value, value.count): sorted(codes(q="Akte", **{name: value.value}))
        for name in ("form", "access", "digital")
        for value in facets[name]
    }
    assert hits == {
        ("form", "audio", 1): ["A 1"],
        ("form", "text", 1): ["B 1"],
        ("form", "image", 1): ["A 2"],
        ("access", "open", 4): ["A 1", "A 2", "B 1", "C 1"],
        ("access", "closed", 1): ["A 3"],
        ("digital", "true", 1): ["B 1"],
    }


def test_subjects_drill_down_their_hierarchy():
    def tree(**asked):
        return [(v.depth, v.label, v.count) for v in search(q="Akte", **asked).facets["branch"]]

    assert tree() == [(0, "Bau", 2), (0, "Schule", 1)]
    *above, first, second = tree(branch=named("Bau").id)
    assert (above, {first, second}) == (
        [(0, "Bau", 2), (1, "Tiefbau", 2)],
        {(2, "Brücke", 1), (2, "Tunnel", 1)},
    )
    assert sorted(codes(branch=named("Bau").id)) == ["A 1", "A 2"]


def test_long_facet_is_searched_beyond_its_most_frequent_values():
    assert "Selten, Rosa" not in counts("descriptor")
    assert counts("descriptor", find_persons="selt")["Selten, Rosa"] == 1
    assert counts("branch", find_subjects="tunn") == {"Tunnel": 1}
    assert counts("fonds", find_fonds="zol") == {"Zoll": 1}
    assert search(q="Akte", find_persons="selt").count == 5


def test_histogram_has_a_bar_for_each_decade_between_the_years_asked_for():
    bars = search(q="Akte", to=1899).timeline
    assert [(bar.value, bar.count) for bar in bars] == [("1850-1859", 3), ("1860-1869", 0), ("1870-1879", 1)]
