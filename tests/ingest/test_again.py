"""Importing a file again, as it was or changed."""

import shutil

import pytest

from descriptors.models import Descriptor, Function, Identifier, Link, Name, Reference, Relation
from descriptors.visibility import public_links
from formats.records import IdentifierRecord, Kind, Mention, RelationRecord, ResourceRecord, Value
from holdings import tree
from holdings.models import FormerAddress, Ruling, Unit
from ingest.report import Tally
from ingest.run import ingest
from tests.archive import DEMO
from tests.ingest.deliveries import coded, concept, edit, every_row, links, named, public_codes, take
from tests.samples import authority, fonds, link, unit, write_units

BRIDGE, SCHOOL, TOWER = unit("A 1", "Brücke"), unit("A 2", "Schule"), unit("A 3", "Turm")


def office(*files, **more):
    return fonds("A", "Bauamt", *files, **more)


def ids():
    return dict(Unit.objects.values_list("reference_code", "id"))


def test_second_import_changes_no_row_and_tells_the_index_nothing(deliver, tmp_path):
    first, rows = take(DEMO), every_row()
    for folder in (DEMO, shutil.copytree(DEMO, tmp_path / "copy")):
        again = take(folder)
        assert (again.units, again.descriptors) == (
            Tally(unchanged=first.units.new),
            Tally(unchanged=first.descriptors.new),
        )
        assert every_row() == rows


def test_file_saved_with_other_line_ends_changes_no_unit(deliver, tmp_path):
    deliver.units(office(BRIDGE, links=[link("Kern, Ida")]))
    rows, path = every_row(), tmp_path / "units.xml"
    path.write_bytes(path.read_bytes().replace(b"\n", b"\r\n"))
    assert take(path).units == Tally(unchanged=2)
    assert every_row() | {"Source": None} == rows | {"Source": None}


@pytest.mark.parametrize("name", ["units.xml", "units-2027.xml"])
def test_changed_file_updates_in_place_also_from_another_path(deliver, name):
    same = [unit(f"A {n}", f"Akte {n}") for n in (7, 8, 9)]
    deliver.units(office(BRIDGE, SCHOOL, *same))
    before = ids()
    report = deliver.units(office(TOWER, unit("A 1", "Aarebrücke"), *same), name)
    assert report.units == Tally(new=1, changed=1, unchanged=4, removed=1)
    assert [warning.cause.endswith("is removed") for warning in report.warnings] == [True]
    assert FormerAddress.objects.get().record_id == before.pop("A 2")
    assert ids() == before | {"A 3": coded("A 3").id}
    assert [child.title for child in tree.in_plan_order(Unit.objects.all(), before["A"])][:2] == [
        "Turm",
        "Aarebrücke",
    ]


def test_file_from_another_path_with_a_note_on_every_unit_updates_in_place(deliver):
    deliver.units(office(BRIDGE))
    assert deliver.units(office(unit("A 1", "Brücke", note="Neu")), "new.xml").units == Tally(
        changed=1, unchanged=1
    )


def test_unit_that_the_file_moves_keeps_its_id_and_takes_the_protection_there(deliver):
    file = unit("A 1", "Akte", unit("A 1.1", "Brief", level="item"))
    deliver.units(office(file, unit("P", "Personal", level="series", privacy="true")))
    before = ids()
    report = deliver.units(office(unit("P", "Personal", file, level="series", privacy="true")))
    assert (ids(), public_codes(), report.units.changed) == (before, ["A", "P"], 1)
    assert coded("A 1.1").ancestor_ids == [before["A"], before["P"], before["A 1"]]


def test_changed_file_keeps_the_archivists_edits_links_and_rulings(deliver):
    deliver.units(office(unit("A 1", "Brüke", content="Alt", links=[link("Kern, Ida")])))
    bridge = edit(
        coded("A 1"), title="Brücke", description=coded("A 1").description | {"note": [Value("Riss")]}
    )
    Link.objects.create(
        unit=bridge, descriptor=named("Kern, Ida"), function=Function.objects.get(key="author")
    )
    Ruling.objects.create(unit=bridge, visible=False, reason="Beschwerde")
    deliver.units(office(unit("A 1", "Brüke", content="Neu", links=[link("Amrein, Paul")])))
    bridge.refresh_from_db()
    assert (bridge.title, bridge.hidden) == ("Brücke", True)
    assert bridge.description == {"content": [Value("Neu")], "note": [Value("Riss")]}
    assert links() == [("A 1", "Amrein, Paul", "subject"), ("A 1", "Kern, Ida", "author")]


def test_link_that_an_archivist_deleted_or_made_internal_does_not_come_back(deliver):
    given = [link("Kern, Ida"), link("Kern, Eva"), link("Kern, Urs")]
    deliver.units(office(links=given))
    named("Kern, Ida").links.get().delete()
    edit(named("Kern, Eva").links.get(), internal=True)
    deliver.units(office(links=given, note="Neu"))
    assert (links(public_links()), Link.objects.count()) == ([("A", "Kern, Urs", "subject")], 2)


def test_file_that_withholds_a_unit_is_obeyed_over_an_edit(deliver):
    deliver.units(office(unit("A 1", "Brücke", publishable=False)))
    edit(coded("A 1"), publishable=True)
    deliver.units(office(unit("A 1", "Brücke", publishable=False, note="Neu")))
    assert public_codes() == ["A"]


def test_dropped_unit_that_was_worked_on_stays_with_its_series_and_is_reported(deliver):
    deliver.units(office(BRIDGE, unit("S", "Serie", SCHOOL, TOWER, level="series")))
    edit(coded("A 2"), title="Schulhaus")
    (warning,) = [w for w in deliver.units(office(BRIDGE)).warnings if "stays" in w.cause]
    assert ("A 2 Schulhaus" in warning.cause, public_codes()) == (True, ["A", "A 1", "A 2", "S"])


def test_unit_that_an_archivist_moved_stays_there_and_gets_its_new_items(deliver):
    deliver.units(fonds("B", "Gericht", publishable=False), "court.xml")
    deliver.units(office(BRIDGE))
    edit(coded("A 1"), parent=coded("B"))
    deliver.units(office(unit("A 1", "Brücke", unit("A 1.1", "Plan", level="item"))))
    assert (coded("A 1.1").ancestor_ids, public_codes()) == ([coded("B").id, coded("A 1").id], ["A"])


def test_file_whose_move_would_make_a_loop_with_an_archivists_is_refused(deliver, tmp_path):
    deliver.units(office(BRIDGE, SCHOOL))
    edit(coded("A 1"), parent=coded("A 2"))
    rows = every_row()
    (refusal,) = ingest([write_units(tmp_path / "units.xml", office(unit("A 1", "Brücke", SCHOOL)))]).refusals
    assert '"A 2 Schule" cannot go below "A 1 Brücke"' in refusal.cause
    assert every_row() == rows


@pytest.mark.parametrize("prefix", ["", "new-"])
def test_changed_authority_keeps_its_id_and_the_archivists_work(deliver, prefix):
    deliver.authorities(authority("Kern, Ida", "P1", "Kern, I."))
    ida = edit(named("Kern, Ida"), name="Kern, Ida Maria", linkable=False)
    Name.objects.create(descriptor=ida, text="Amrein, Ida")
    report = deliver.authorities(authority("Kern, Ida", "P1", dates="1850-1920"), prefix=prefix)
    ida.refresh_from_db()
    assert (report.descriptors, ida.name, ida.linkable) == (Tally(changed=1), "Kern, Ida Maria", False)
    assert ida.dates[0].start == "1850"
    assert sorted(name.text for name in ida.names.all()) == ["Amrein, Ida", "Kern, Ida", "Kern, Ida Maria"]


def test_what_an_archivist_removed_from_an_authority_does_not_come_back(deliver):
    parts = {
        "identifiers": [IdentifierRecord("X-9")],
        "relations": [RelationRecord("parent-of", Mention(Kind.PERSON, "Kern, Eva"))],
        "resources": [ResourceRecord("author", text="A")],
    }
    deliver.units(office())
    deliver.authorities(authority("Kern, Ida", "P1", "Hexe", **parts))
    for rows in (
        Name.objects.filter(text="Hexe"),
        Identifier.objects.filter(value="X-9"),
        Link.objects.all(),
    ):
        rows.get().delete()
    edit(Relation.objects.get(), note="Pflegekind")
    deliver.authorities(authority("Kern, Ida", "P1", "Hexe", dates="1850", **parts))
    assert (Name.objects.get().text, Relation.objects.get().note, links()) == ("Kern, Ida", "Pflegekind", [])
    assert not Identifier.objects.filter(value="X-9").exists()


def test_changed_thesaurus_renames_in_place_and_leaves_a_deleted_reference_deleted(deliver):
    deliver.thesaurus(concept("a", "Bau") + concept("b", "Haus", "a"))
    id = named("Haus").id
    Reference.objects.get().delete()
    report = deliver.thesaurus(concept("a", "Bau") + concept("b", "Wohnhaus", "a"), "new.ttl")
    assert report.descriptors == Tally(changed=1, unchanged=1)
    assert (Descriptor.objects.get(id=id).name, Reference.objects.count()) == ("Wohnhaus", 0)
