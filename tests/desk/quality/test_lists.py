"""Descriptors that want work, and closure that is about to end."""

from datetime import date, timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from curation.quality import closures, descriptors
from descriptors.models import Descriptor, Function, Thesaurus
from formats.datetext import read_date_text
from formats.records import Kind, Mention, RelationRecord
from holdings.models import Ruling
from portal.desk.quality.checks import CHECKS
from registers.models import Object, ObjectLink, Partner
from search.engines.base import Unavailable
from tests.desk.quality.conftest import firsts, rows
from tests.portal.visiting import Page
from tests.samples import authority, fonds, link, unit
from tests.search.asking import change, coded, load, named

TERMS = """
:bau a skos:Concept; skos:prefLabel "Bauwerk" .
:haus a skos:Concept; skos:prefLabel "Haus"; skos:broader :bau .
"""


def test_descriptor_is_unused_when_nothing_is_linked_related_or_narrower(editor):
    marriage = [RelationRecord("spouse-of", Mention(Kind.PERSON, "Gatte", "p3"))]
    people = [authority(name, name) for name in ("Allein", "Verknüpft", "Architektin", "Spender")]
    people += [authority("Gattin", "p2", relations=marriage), authority("Gatte", "p3")]
    load(
        fonds("A", "Geheim", links=[link("Verknüpft")], publishable=False),
        authorities=people,
        thesaurus=TERMS,
    )
    school, function = Object.objects.create(name="Schulhaus"), Function.objects.get(key="architect")
    ObjectLink.objects.create(object=school, descriptor=named("Architektin"), function=function)
    Partner.objects.create(name="Erben", descriptor=named("Spender"))

    assert [row[:2] for row in rows(editor, "unused")] == [
        ["Allein", "Persons"],
        ["Haus", "Subjects\\Bauwerk"],
    ]
    assert firsts(editor, "unused", "?thesaurus=subjects") == ["Haus"]


@pytest.mark.parametrize(
    ("key", "name", "mended"),
    [
        ("uncontrolled", "Nur ein Name", {"controlled": True}),
        ("incomplete", "Ohne Daten", {"dates": read_date_text("unknown")}),
        ("unplaced", "Bern", {"latitude": 46.9, "longitude": 7.4}),
    ],
)
def test_row_leads_to_the_descriptors_form_and_goes_once_that_is_mended(editor, key, name, mended):
    people = [authority("Ohne Daten", "p1"), authority("Mit Daten", "p2", dates="1870-1950")]
    load(fonds("A", "Amt", links=[link("Nur ein Name")]), authorities=people, thesaurus=TERMS)
    Descriptor.objects.create(name="Bern", thesaurus=Thesaurus.objects.get(key="places"), latitude=46.9)

    assert firsts(editor, key) == [name]
    form = Page(editor, f"/desk/quality/{key}/").follow(name, "//tbody")
    assert form.root.xpath('//*[@name="name"]/@value') == [name]
    change(named(name), **mended)
    assert firsts(editor, key) == []


def test_pages_reach_every_row_with_as_many_queries_as_one_row_takes(editor):
    def queries(query):
        with CaptureQueriesContext(connection) as made:
            Page(editor, f"/desk/quality/uncontrolled/{query}")
        return len(made)

    names = [f"Name {number}" for number in range(1, 52)]
    load(fonds("A", "Amt", links=list(map(link, names))))
    assert queries("") == queries("?page=2")
    assert firsts(editor, "uncontrolled", "?page=1") + firsts(editor, "uncontrolled", "?page=2") == names
    assert firsts(editor, "uncontrolled", "?page=99999999999999999999999&thesaurus=%00") == ["Name 51"]


@pytest.mark.skipif(connection.vendor != "sqlite", reason="PostgreSQL scans a small table.")
@pytest.mark.parametrize(
    "found", [descriptors.uncontrolled, descriptors.incomplete_authorities, descriptors.unplaced]
)
def test_list_of_descriptors_reads_an_index_of_its_own(db, found):
    partial = [index.name for index in Descriptor._meta.indexes if index.condition]
    assert [name for name in partial if name in found().explain()]


def in_days(days):
    return (timezone.localdate() + timedelta(days=days)).isoformat()


def test_descriptions_that_closure_will_soon_release_are_listed_soonest_first(editor):
    def protected(code, days, *items):
        return unit(code, "Akte", *items, privacy="true", closure_end=in_days(days))

    files = [protected("A 1", 365, unit("A 1.1", "Blatt", level="item")), protected("A 2", 0)]
    files += [protected("A 3", 366), protected("A 4", -1), protected("A 5", 9)]
    load(
        fonds(
            "A", "Amt", *files, unit("A 6", "Reihe", protected("A 7", 20), level="series", publishable=False)
        )
    )
    Ruling.objects.create(unit=coded("A 5"), visible=False, reason="Opferschutz")

    assert [(row[0], row[3]) for row in rows(editor, "hidden")] == [
        ("A 2 Akte", "The description becomes public"),
        ("A 5 Akte", "It stays hidden"),
        ("A 7 Akte", "It stays hidden"),
        ("A 1 Akte", "The description becomes public"),
    ]


def test_visible_records_are_listed_in_the_last_year_of_their_closure(editor):
    year = timezone.localdate().year
    load(fonds("A", "Amt", *[unit(f"A {age}", "Akte", dates=str(year - age)) for age in (31, 30, 28)]))
    assert [row[::2] for row in rows(editor, "closed")] == [["A 30 Akte", f"Dec. 31, {year}"]]
    assert [unit.reference_code for unit in closures.ClosedForNow(date(year + 2, 6, 1))[0:9]] == ["A 28"]


def test_other_lists_work_while_the_index_is_away(editor, monkeypatch):
    def away():
        raise Unavailable("away")

    monkeypatch.setattr(closures, "ready_engine", away)
    assert Page(editor, "/desk/quality/").texts('//td[contains(@class, "count")]').count("?") == 1
    assert "not possible" in Page(editor, "/desk/quality/closed/", 503).text()


def test_reader_opens_every_list_and_a_visitor_none(archive, client, client_of):
    reader = client_of("reader")
    for key in CHECKS:
        assert "This list is empty" in Page(reader, f"/desk/quality/{key}/").text()
        assert client.get(f"/desk/quality/{key}/").status_code == 302
    assert reader.get("/desk/quality/other/").status_code == 404
