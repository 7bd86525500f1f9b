"""Ties that a file states and that fit no record: listed, and mended for good."""

import pytest

from curation.undoing import undo
from descriptors.models import Link, Relation, Role
from formats.datetext import read_date_text
from formats.records import Kind, Mention, RelationRecord, ResourceRecord
from history.models import Change
from ingest.run import ingest
from registers.models import Accession, AccessionUnit
from tests.desk.quality.conftest import firsts, mend, rows
from tests.portal.visiting import Page
from tests.samples import authority, fonds, unit, write_authority, write_thesaurus
from tests.search.asking import change, coded, codes, load, named

TERMS = """
:haus a skos:Concept; skos:prefLabel "Haus"; skos:broader :fehlt .
:speicher a skos:Concept; skos:prefLabel "Speicher"; skos:broader :haus .
:bau a skos:Concept; skos:prefLabel "Bauwerk" .
"""


@pytest.fixture
def imported(editor, tmp_path):
    """Imports the files. Each call has another date in them, as a new export would."""

    def run(year):
        relations = [
            RelationRecord("member-of", Mention(Kind.CORPORATE_BODY, "Fotoverein"), "Kassierin"),
            RelationRecord("member-of", Mention(Kind.CORPORATE_BODY, "Zunft", "https://example.org/zunft")),
        ]
        resources = [
            ResourceRecord("author", text="Z 9", note="Entwurf", dates=read_date_text("1901")),
            ResourceRecord("author", "https://example.org/buch", "Ein Buch"),
            ResourceRecord("subject", text="A 1"),
        ]
        person = authority("Gohl, Anna", "p1", dates=year, relations=relations, resources=resources)
        write_authority(tmp_path / "gohl.xml", person)
        write_thesaurus(tmp_path / "terms.ttl", TERMS + f':haus skos:definition "Seit {year}" .')
        table = "reference_code,descriptor,function,note,internal\nZ 8,Wyss,sender,Notiz,true\n"
        (tmp_path / "links.csv").write_text(f"{table}A 1,Gohl Anna,mentioned,{year},\n")
        assert not ingest([tmp_path]).refusals

    others = [
        authority("Photographischer Verein", "k1", kind=Kind.CORPORATE_BODY),
        authority("Wyss, Fritz", "p2"),
    ]
    load(fonds("A", "Nachlass", unit("A 1", "Brief"), unit("A 2", "Plan")), authorities=others)
    run("1870")
    return run


def test_lists_have_the_files_words_and_nothing_that_is_tied_or_meant_to_point_outside(editor, imported):
    Relation.objects.create(descriptor=named("Haus"), role=Role.objects.first(), target_name="Eingegeben")
    assert rows(editor, "relations") == [["Gohl, Anna", "member or part of", "Fotoverein", "Mend"]]
    assert rows(editor, "resources") == [["Gohl, Anna", "Author", "Z 9", "Mend"]]
    assert rows(editor, "references") == [["Haus", "broader", "https://example.org/terms/fehlt", "Mend"]]
    assert rows(editor, "link-rows") == [["Wyss", "sender", "Z 8", "links.csv", "Mend"]]


def test_chosen_records_are_tied_with_the_files_notes_and_stay_so_after_the_next_import(editor, imported):
    club, wyss = named("Photographischer Verein"), named("Wyss, Fritz")
    mend(editor, "relations", descriptor=club.id)
    mend(editor, "references", descriptor=named("Bauwerk").id)
    mend(editor, "resources", unit_typed="A 2")
    mend(editor, "link-rows", unit_typed="A 2", descriptor=wyss.id)
    imported("1871")

    assert [rows(editor, key) for key in ("relations", "references", "resources", "link-rows")] == [[]] * 4
    assert named("Gohl, Anna").relations.get(target=club).note == "Kassierin"
    assert named("Haus").references.get().target == named("Bauwerk")
    links = coded("A 2").links.order_by("id")
    assert [(str(x), x.note, len(x.dates), x.internal) for x in links] == [
        ("Author: Gohl, Anna", "Entwurf", 1, False),
        ("Sender: Wyss, Fritz", "Notiz", 0, True),
    ]
    assert codes(name="Gohl", function="author") == ["A 2"]


@pytest.mark.parametrize("key", ["relations", "references", "resources", "link-rows"])
def test_discarded_tie_does_not_return_with_the_next_import(editor, imported, key):
    assert "It is off the list" in mend(editor, key, answer="drop")
    imported("1871")
    assert rows(editor, key) == []


def test_relation_that_is_confirmed_to_point_outside_stays_on_the_page(editor, imported):
    mend(editor, "relations", answer="outside")
    imported("1871")
    assert rows(editor, "relations") == []
    assert Page(editor, named("Gohl, Anna").get_absolute_url()).text().count("Fotoverein") == 1


def test_what_cannot_be_is_refused_and_the_row_stays(editor, imported):
    change(named("Wyss, Fritz"), linkable=False)
    links = Link.objects.count()
    assert "broader than itself" in mend(editor, "references", descriptor=named("Speicher").id)
    assert "refer to itself" in mend(editor, "relations", descriptor=named("Gohl, Anna").id)
    assert "Choose a unit" in mend(editor, "resources", unit_typed="Z 9")
    assert "required" in mend(editor, "resources", answer="outside")
    assert "not linkable" in mend(editor, "link-rows", unit_typed="A 2", descriptor=named("Wyss, Fritz").id)
    assert [len(rows(editor, key)) for key in ("relations", "references", "resources", "link-rows")] == [
        1
    ] * 4
    assert Link.objects.count() == links


def test_second_archivist_is_told_that_the_row_has_been_mended(editor, imported):
    address = Page(editor, "/desk/quality/resources/").follow("Mend", "//tbody").address
    mend(editor, "resources", unit_typed="A 2")
    assert "in the meantime" in editor.post(address, {"unit_typed": "A"}, follow=True).text
    assert not coded("A").links.exists()
    assert editor.get(f"/desk/quality/resources/{10**30}/").status_code == 302


def test_reader_is_offered_no_mending(editor, imported, client_of):
    reader, address = (
        client_of("reader"),
        Page(editor, "/desk/quality/relations/").follow("Mend", "//tbody").address,
    )
    assert "Mend" not in rows(reader, "relations")[0]
    assert reader.post(address, {"answer": "drop"}).status_code == 403


def test_accession_whose_unit_was_deleted_is_listed_and_its_form_says_so(editor, imported):
    AccessionUnit.objects.create(accession=Accession.objects.create(number="2020/7"), unit=coded("A 2"))
    assert firsts(editor, "registers") == []
    coded("A 2").delete()
    assert rows(editor, "registers") == [["2020/7", "accession", "A 2 Plan"]]
    assert "pointed to “A 2 Plan”" in Page(editor, "/desk/quality/registers/").follow("2020/7").text()


def test_mending_is_one_change_of_its_archivist_and_its_undo_lists_the_row_again(editor, imported):
    person, links = {"descriptor": named("Wyss, Fritz").id}, Link.objects.count()
    answers = {"relations": person, "resources": {"unit_typed": "A 2"}, "references": {"answer": "drop"}}
    for key, sent in (answers | {"link-rows": person | {"unit_typed": "A 2"}}).items():
        before = rows(editor, key, "?page=1")
        assert "It is off the list" in mend(editor, key, **sent)
        undo(Change.objects.filter(archivist=editor.user).latest("id"))
        assert (rows(editor, key, "?page=1"), Link.objects.count()) == (before, links)
