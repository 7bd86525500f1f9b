"""The index follows every change, and what lags behind shows nothing that was withdrawn."""

from unittest import mock

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from descriptors.models import Function, Link, Name, Reference, Thesaurus
from formats.datetext import read_date_text
from formats.records import Kind, Value
from holdings.models import Change, Ruling, Unit
from search import indexer
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, coded, codes, load, named, names, search

TERMS = """
:bau a skos:Concept; skos:prefLabel "Bauwerk" .
:haus a skos:Concept; skos:prefLabel "Haus"; skos:broader :bau .
:speicher a skos:Concept; skos:prefLabel "Speicher"; skos:broader :haus .
:vorrat a skos:Concept; skos:prefLabel "Vorrat" .
"""


@pytest.fixture(autouse=True)
def indexed(archive):
    letter = unit("A 1.1", "Brief", level="item", links=[link("Gohl, Anna", "author")])
    load(
        fonds(
            "A",
            "Nachlass",
            unit("A 1", "Mappe", letter, dates="1900"),
            unit("A 2", "Zeichnung", links=[link("Speicher", kind=Kind.SUBJECT)]),
        ),
        fonds("B", "Sammlung"),
        authorities=[authority("Gohl, Anna", "p1")],
        thesaurus=TERMS,
    )
    indexer.catch_up()


def test_index_follows_a_unit_as_it_comes_changes_and_goes():
    added = Unit.objects.create(parent=coded("B"), reference_code="B 1", title="Urbar", level="file")
    assert codes(q="Urbar") == ["B 1"]
    change(added, title="Rodel", description={"content": [Value("Zinsen")]})
    assert (codes(q="Urbar"), codes(q="Rodel Zinsen")) == ([], ["B 1"])
    added.delete()
    assert search(q="Rodel").count == 0


def test_index_follows_a_moved_branch():
    change(coded("A 1"), parent=coded("B"))
    assert codes(within=coded("B").id) == codes(fonds=coded("B").id) == ["A 1", "A 1.1", "B"]
    assert codes(from_=1900, to=1900) == ["A 1", "A 1.1", "B"]


def test_new_date_reaches_the_units_that_take_it():
    change(coded("A 1"), dates=read_date_text("1750"))
    assert (codes(to=1800), codes(from_=1801)) == (["A", "A 1", "A 1.1", "A 2"], [])


def test_index_follows_links():
    added = Link.objects.create(
        unit=coded("B"), descriptor=named("Gohl, Anna"), function=Function.objects.get(key="collector")
    )
    assert codes(name="Gohl", function="collector") == ["B"]
    change(added, internal=True)
    assert codes(q="Gohl") == ["A 1.1"]
    coded("A 1.1").links.get().delete()
    assert codes(q="Gohl") == []


def test_index_follows_names_and_variants():
    change(named("Gohl, Anna"), name="Lüthi, Anna")
    assert codes(q="Luthi") == codes(name="Luthi") == ["A 1.1"]
    variant = Name.objects.create(descriptor=named("Lüthi, Anna"), text="Änneli")
    assert (codes(q="Anneli"), names(q="Anneli")) == (["A 1.1"], ["Lüthi, Anna"])
    variant.delete()
    assert codes(q="Anneli") == names(q="Anneli") == []


def test_index_follows_the_hierarchy_of_descriptors():
    change(named("Haus").references.get(), target=named("Vorrat"))
    assert (codes(name="Vorrat", narrower=1), codes(name="Bauwerk", narrower=1)) == (["A 2"], [])
    Reference.objects.get(descriptor=named("Haus")).delete()
    assert codes(name="Vorrat", narrower=1) == []
    assert names(top=1, thesaurus="subjects") == ["Bauwerk", "Haus", "Vorrat"]


def test_index_follows_a_descriptor_into_another_thesaurus():
    change(named("Speicher"), thesaurus=Thesaurus.objects.get(key="places"))
    assert (codes(thesaurus="places"), names(thesaurus="places", top=1)) == (["A 2"], ["Speicher"])


def test_deleted_descriptor_makes_nothing_findable():
    named("Haus").delete()
    assert codes(name="Bauwerk", narrower=1) == []
    named("Speicher").delete()
    assert codes(q="Speicher") == names(q="Speicher") == []


def test_unpublishable_descriptor_makes_nothing_findable_until_it_is_published():
    person = named("Gohl, Anna")
    change(person, publishable=False)
    assert codes(q="Gohl") == codes(descriptor=person.id) == codes(function="author") == names(q="Gohl") == []
    change(person, publishable=True)
    assert codes(q="Gohl") == ["A 1.1"]


@pytest.mark.parametrize("flag", ["controlled", "linkable"])
def test_other_flags_leave_a_descriptor_public(flag):
    change(named("Gohl, Anna"), **{flag: False})
    assert (codes(q="Gohl"), names(q="Gohl")) == (["A 1.1"], ["Gohl, Anna"])


def test_hidden_unit_takes_its_branch_out_of_the_index_until_a_ruling_opens_it():
    change(coded("A 1"), publishable=False)
    assert search().count == 3
    Ruling.objects.create(unit=coded("A 1"), visible=True, reason="Geprüft")
    assert search().count == 5


def test_renaming_only_writes_the_outbox_however_many_links_there_are():
    load(fonds("C", "Viele", *[unit(f"C {n}", "Plan", links=[link("Gohl, Anna")]) for n in range(60)]))
    indexer.catch_up()
    costs = []
    for name in ("Vorrat", "Gohl, Anna"):
        descriptor, waiting = named(name), Change.objects.count()
        with CaptureQueriesContext(connection) as queries, mock.patch("search.indexer.engine") as engine:
            change(descriptor, name=f"{name} Neu")
        assert not engine.called
        costs.append((len(queries), Change.objects.count() - waiting))
    assert costs[0] == costs[1]
    assert search(q="Neu").count == 61


def test_withdrawn_records_are_gone_while_the_index_lags(client):
    change(coded("A 2"), publishable=False)
    change(coded("B"), publishable=False)
    change(named("Gohl, Anna"), publishable=False)
    with mock.patch("search.indexer.catch_up"):
        assert search().count == 5, "the index has not caught up"
        lists = ["/search/?", "/api/v1/units/?sort=title&", "/descriptors/?", "/api/v1/descriptors/?"]
        pages = [f"{start}page_size=1&page={page}" for start in lists for page in range(1, 6)]
        for address in [*pages, "/", "/plan/", "/thesauri/", "/search/?q=Anna"]:
            text = client.get(address).text.lower()
            assert not [word for word in ("zeichnung", "sammlung", "gohl") if word in text], address


@pytest.mark.parametrize("meanwhile", ["deleted", "added"])
def test_next_reaches_every_hit_once_while_earlier_ones_come_and_go(client, meanwhile):
    reply = client.get("/api/v1/units/?sort=reference&page_size=2&level=file&level=item&level=fonds").json()
    if meanwhile == "deleted":
        change(coded("A 1"), level="series")
    else:
        for code in ("A 0", "A 0.1"):
            Unit.objects.create(reference_code=code, level="file")
    pages = []
    while reply["next"]:
        reply = client.get(reply["next"]).json()
        pages.append([hit["reference_code"] for hit in reply["results"]])
    assert pages == [["A 1.1", "A 2"], ["B"]]
