"""The alphabetical index (requirements 14 and 19)."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from descriptors import alphabet
from descriptors.models import Name, Thesaurus
from formats.records import Kind
from search.alphabet import alphabet_query, count_entries, initials, open_alphabet
from search.given import BadParameter
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, coded, given, load, named

pytestmark = pytest.mark.usefixtures("archive")

TERMS = """
:a a skos:Concept; skos:prefLabel "Dürre"@de, "sécheresse"@fr; skos:altLabel "Durre"@de, "Sécheresse"@it .
:b a skos:Concept; skos:prefLabel "10. Jahrhundert" .
:c a skos:Concept; skos:prefLabel "9. Jahrhundert" .
"""
ALL = [
    *("9. Jahrhundert", "10. Jahrhundert", "Bähler, Helene", "Dur", "Dur, Jakob", "Durand, Louise"),
    *("Durheim, Rosalie", "Dürre", "Gohl, Leni > Bähler, Helene", "Mueller, Anna", "sécheresse > Dürre"),
]


def fill():
    people = ["Durheim, Rosalie", "Dur, Jakob", "Durand, Louise", "Dur", "Mueller, Anna"]
    records = [authority(name, f"p{number}") for number, name in enumerate(people)]
    load(authorities=[*records, authority("Bähler, Helene", "b", "Gohl, Leni")], thesaurus=TERMS)


def opened(**asked):
    return open_alphabet(alphabet_query(given(**asked)))


def lines(page):
    return [f"{e.name} > {e.descriptor.name}" if e.is_variant else e.name for e in page.entries]


def test_all_thesauri_stand_in_one_alphabet_with_each_variant_once():
    fill()
    assert lines(opened()) == ALL
    assert count_entries(None) == len(ALL)


def test_each_thesaurus_has_an_alphabet_of_its_own():
    fill()
    assert lines(opened(thesaurus="subjects", q="e")) == ["Dürre", "sécheresse > Dürre"]
    used = initials(Thesaurus.objects.get(key="subjects").id)
    assert [letter for letter in used if used[letter]] == ["d", "s"]


@pytest.mark.parametrize(
    ("typed", "first", "matching"),
    [
        ("dura", "Dur, Jakob", ["Durand, Louise"]),
        ("DUR JA", "Dur", ["Dur, Jakob"]),
        ("dür", "Bähler, Helene", ["Dur", "Dur, Jakob", "Durand, Louise", "Durheim, Rosalie", "Dürre"]),
        ("Baehler", "10. Jahrhundert", ["Bähler, Helene"]),
        ("Müll", "Gohl, Leni", ["Mueller, Anna"]),
        ("9", "9. Jahrhundert", ["9. Jahrhundert"]),
        ("?", "9. Jahrhundert", []),
    ],
)
def test_alphabet_opens_one_entry_before_the_word(typed, first, matching):
    fill()
    entries = opened(q=typed).entries
    assert entries[0].name == first
    assert [entry.name for entry in entries if entry.matches] == matching
    assert not any(entry.follows_gap for entry in entries)


def test_word_that_no_name_begins_with_has_its_place_shown():
    fill()
    assert [(e.name, e.follows_gap) for e in opened(q="durc").entries[:2]] == [
        ("Durand, Louise", False),
        ("Durheim, Rosalie", True),
    ]
    assert opened(q="1").entries[0].follows_gap
    assert (lines(opened(q="zz")), opened(q="zz").ends_in_gap) == (ALL[-1:], True)


@pytest.mark.parametrize("size", [1, 2, 4])
def test_paging_both_ways_reaches_every_entry_once_whatever_the_names(size):
    fill()
    odd = ["Hans", "Hans", "Hans", "???", "한글", "がく", "Ωμέγα", "a b " * 150, "a b " * 150 + "c"]
    load(authorities=[authority(name.strip(), f"o{number}") for number, name in enumerate(odd)])
    earlier = later = opened(q="han", page_size=size)
    found = list(later.entries)
    while earlier.before:
        earlier = opened(before=earlier.before, page_size=size)
        found = earlier.entries + found
    while later.after:
        later = opened(after=later.after, page_size=size)
        found += later.entries
    assert [(e.name, e.descriptor) for e in found] == [(e.name, e.descriptor) for e in opened().entries]
    assert len(found) == len(ALL) + len(odd)


def test_namesakes_go_by_their_dates_and_variants_follow_them():
    records = [("Hans", "1", ""), ("Hans", "2", "1410-1460"), ("Hans", "3", "950-1001")]
    load(
        authorities=[authority("Zwingli", "z", "Hans"), authority("Abt", "a", "Hans")]
        + [authority(name, id, dates=dates) for name, id, dates in records]
    )
    assert [e.descriptor.source_id for e in opened(q="hans").entries if e.matches] == list("321az")


def test_alphabet_follows_each_edit_at_once():
    load(authorities=[authority("Meier", "m", "Bauer", "Baüer")])
    assert lines(opened()) == ["Bauer > Meier", "Meier"]
    Name.objects.get(text="Bauer").delete()
    change(named("Meier"), name="Amman")
    Name.objects.create(descriptor=named("Amman"), text="Zeller")
    assert lines(opened()) == ["Amman", "Baüer > Amman", "Zeller > Amman"]
    change(named("Amman"), thesaurus=Thesaurus.objects.get(key="families"))
    assert (len(opened(thesaurus="persons").entries), len(opened(thesaurus="families").entries)) == (0, 3)
    change(named("Amman"), publishable=False)
    assert (lines(opened()), count_entries(None), any(initials(None).values())) == ([], 0, False)
    assert alphabet.moved(Name.objects.all()) == []


def test_name_that_only_a_unit_gives_comes_and_goes_with_it():
    load(
        fonds("A", "Bestand", unit("A 1", "Akte", links=[link("Zeuge, Max"), link("Thun", kind=Kind.PLACE)]))
    )
    assert lines(opened()) == ["Thun", "Zeuge, Max"]
    load(authorities=[authority("Zeuge, Maximilian", "z", "Zeuge, Max")])
    change(coded("A 1"), publishable=False)
    assert lines(opened()) == ["Zeuge, Max > Zeuge, Maximilian", "Zeuge, Maximilian"]


def test_page_cannot_be_asked_for_from_both_sides():
    with pytest.raises(BadParameter, match="before"):
        opened(before="m", after="d")


@pytest.mark.parametrize("thesaurus", ["", "subjects"])
def test_no_page_reads_or_sorts_all_names(thesaurus):
    if connection.vendor != "sqlite":
        pytest.skip("PostgreSQL rightly reads so small a table whole.")
    fill()
    with CaptureQueriesContext(connection) as queries:
        for asked in ({}, {"q": "dura"}, {"before": "m"}, {"after": "d"}):
            opened(thesaurus=thesaurus, **asked)
    of_names = [query["sql"] for query in queries if "descriptors_name" in query["sql"]]
    steps = [row[3] for sql in of_names for row in connection.cursor().execute(f"EXPLAIN QUERY PLAN {sql}")]
    assert len(steps) > 10
    assert [step for step in steps if not step.startswith("SEARCH")] == []
