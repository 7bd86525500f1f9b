"""Staff find what is hidden, and the public index never holds it, on each engine."""

import pytest

from descriptors.models import Descriptor, Function, Link, Reference, Thesaurus
from formats.dates import Span
from formats.records import Value
from holdings.models import Unit
from search import indexer
from search.clauses import AllOf
from search.engines import engine
from search.layout import STAFF
from search.queries import LinkQuery, UnitQuery
from search.staff.begun import units_for
from search.staff.hits import StaffHits
from tests.samples import fonds, link, unit
from tests.search.asking import change, coded, codes, load, named


@pytest.fixture(autouse=True)
def hospital(each_engine, archive):
    load(
        fonds(
            "A",
            "Spital",
            unit("A 1", "Rechnung zu A 4", links=[link("Gohl, Anna")]),
            unit("A 2", "Rechnung der Vormundschaft", privacy="true"),
            unit("A 3", "Rechnung"),
            unit("A 4", "Protokoll"),
        )
    )


def found(text="", hidden=None, **more):
    hits = StaffHits(UnitQuery(text, **more), hidden)
    assert sorted(hits[:]) == hits.all_ids()
    assert len(hits[:]) == len(hits)
    return [Unit.objects.get(id=id).reference_code for id in hits[:]]


def for_staff_alone():
    indexer.catch_up()
    ids = engine().all_ids(STAFF, AllOf())
    return sorted(Unit.objects.filter(id__in=ids).values_list("reference_code", flat=True))


def test_hidden_unit_stands_among_the_public_ones():
    assert (found("Rechnungen"), codes(q="Rechnungen", sort="reference")) == (
        ["A 1", "A 2", "A 3"],
        ["A 1", "A 3"],
    )
    assert (found("Rechnung", hidden=True), found("Rechnung", hidden=False)) == (["A 2"], ["A 1", "A 3"])
    assert found("A 4") == ["A 4", "A 1"]
    assert [[u.reference_code for u in units_for(text, 1)] for text in ("a2", "Vormund*")] == [["A 2"]] * 2


def test_internal_values_and_dates_are_found_by_staff_alone():
    change(coded("A 3"), description={"content": [Value("Offen", parts=[Value("Tresor", internal=True)])]})
    change(coded("A 4"), dates=[Span("1871", "1871", "1871", internal=True)])

    assert (found("Tresor"), found("Offen"), found("1871")) == (["A 3"], ["A 3"], ["A 4"])
    assert found("Rechnung NOT Tresor") == ["A 1", "A 2"]
    assert (codes(q="Tresor"), codes(q="1871"), codes(q="Offen")) == ([], [], ["A 3"])


def test_internal_links_and_hidden_descriptors_are_found_by_staff_alone():
    gohl, subject = named("Gohl, Anna"), Function.objects.get(key="subject")
    persons = Thesaurus.objects.get(key="persons")
    ward = Descriptor.objects.create(name="Zaugg, Emil", thesaurus=persons, publishable=False)
    Reference.objects.create(descriptor=ward, kind="broader", target=gohl)
    Link.objects.create(unit=coded("A 3"), descriptor=gohl, function=subject, internal=True)
    Link.objects.create(unit=coded("A 4"), descriptor=ward, function=subject)

    assert found("Gohl") == found(link=LinkQuery((gohl.id,))) == ["A 1", "A 3"]
    assert found("Zaugg") == found("persons:(Zaugg Emil)") == found(link=LinkQuery((ward.id,))) == ["A 4"]
    assert found(link=LinkQuery((gohl.id,), narrower=True)) == ["A 1", "A 3", "A 4"]
    assert (codes(q="Gohl"), codes(q="Zaugg")) == (["A 1"], [])


def test_staff_index_holds_only_what_differs_and_follows_changes():
    assert for_staff_alone() == ["A 2"]
    change(coded("A 2"), description={})
    assert for_staff_alone() == []
    change(named("Gohl, Anna"), publishable=False)
    change(coded("A 4"), publishable=False)
    assert for_staff_alone() == ["A 1", "A 4"]
    indexer.rebuild()
    assert for_staff_alone() == ["A 1", "A 4"]
    assert found() == ["A", "A 1", "A 2", "A 3", "A 4"]


def test_every_page_is_in_order_however_hidden_and_public_units_mix():
    marks = "HHHppHpHHppppHHHHHpH"
    files = [unit(f"B {n}", "Akte", privacy=str(mark == "H").lower()) for n, mark in enumerate(marks)]
    load(fonds("B", "Amt", *files))
    hits, ids = StaffHits(UnitQuery("Akte")), [coded(f"B {n}").id for n in range(len(marks))]

    assert Unit.objects.filter(id__in=ids, hidden=True).count() == marks.count("H")
    for start in range(len(ids) + 1):
        assert hits[start : start + 3] == ids[start : start + 3]
