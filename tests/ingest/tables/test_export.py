import csv

import pytest

from descriptors.models import Descriptor, Link, Reference, Relation, Thesaurus
from formats.digest import digest
from formats.records import Value
from holdings.models import Unit
from ingest.export.tables import export_csv
from tests.archive import DEMO
from tests.corpus import corpus
from tests.ingest.deliveries import coded, edit, every_row, named, take, undone
from tests.ingest.tables.sheets import FONDS, parents, refusal, table, texts, warnings


def exported(folder, hidden=False):
    folder.mkdir()
    return {path.name: path.read_bytes() for path in export_csv(folder, hidden)}


def rewrite(path, old, new):
    assert old in path.read_text()
    path.write_text(path.read_text().replace(old, new, 1))


def holdings():
    units = [
        (u.identifier, u.reference_code, u.title, u.dates, u.description, u.kept, u.hidden)
        for u in Unit.objects.all()
    ]
    descriptors = [(d.name, d.thesaurus_id, d.public, d.description) for d in Descriptor.objects.all()]
    links = set(Link.objects.values_list("unit__title", "descriptor__name", "function__key", "note"))
    ties = [tie.objects.exclude(target=None).count() for tie in (Reference, Relation)]
    return sorted(map(digest, units)), sorted(map(digest, descriptors)), links, ties


def check_round_trip(folder, hidden, *sources):
    with undone():
        take(*sources)
        first, before, held = exported(folder / "first", hidden), every_row(), holdings()
        report = take(folder / "first")
        assert (report.units.changed, report.descriptors.changed) == (0, 0)
        assert every_row() == before
    take(folder / "first")
    assert exported(folder / "second", hidden) == first
    assert not hidden or holdings() == held


@pytest.mark.parametrize("hidden", [False, True])
def test_the_sample_archive_reads_back_unchanged(deliver, hidden):
    check_round_trip(deliver.folder, hidden, DEMO)


@pytest.mark.parametrize("sources", [["xisadg"], ["eac/saa-samples", "ead/german-ddb-examples", "skos/gnd"]])
@pytest.mark.once
def test_real_archives_read_back_unchanged(deliver, sources):
    check_round_trip(deliver.folder, True, *map(corpus, sources))


def test_a_public_export_tells_nothing_of_what_is_hidden(deliver):
    table(deliver, "Signatur;Titel;Personen;intern;Notiz X\nA;Offen;;;GEHEIM1\nB;GEHEIM2;GEHEIM3;ja;")
    table(deliver, "Ort;publizierbar;siehe auch\nGEHEIM4;nein;\nBern;ja;GEHEIM4", "places.csv")
    table(deliver, "Signatur;Ort;intern\nA;GEHEIM4;\nA;GEHEIM5;ja\nZ;GEHEIM6;", "links.csv")

    public, whole = (b"".join(exported(deliver.folder / str(n), n).values()) for n in (False, True))

    assert b"GEHEIM" not in public
    assert all(b"GEHEIM%d" % number in whole for number in range(1, 7))


def test_no_cell_runs_as_a_formula_and_each_reads_back(deliver):
    titles = ["=1+1", "+41 31", "-x", "@a", "'=b", '="c"', "\t=d", "'e", "f\x01\r\ng", "u\u0308"]
    with undone():
        for title in titles:
            Unit.objects.create(title=title, level="item")
        exported(deliver.folder / "out")
    with (deliver.folder / "out/units.csv").open(newline="") as file:
        assert [cell for row in csv.reader(file) for cell in row if cell.startswith(tuple("=+-@\t\r"))] == []

    take(deliver.folder / "out")

    assert sorted(Unit.objects.values_list("title", flat=True)) == sorted(titles)


def test_units_that_no_words_single_out_keep_their_links(deliver):
    with undone():
        table(deliver, "Titel;Orte\nFoto;Bern\nFoto;Thun")
        exported(deliver.folder / "out")

    take(deliver.folder / "out")

    assert [unit.links.get().descriptor.name for unit in Unit.objects.order_by("id")] == ["Bern", "Thun"]


def test_an_edited_export_corrects_the_archive_that_made_it_and_keeps_what_is_internal(deliver):
    table(deliver, FONDS)
    edit(coded("A 1.1"), description={"note": [Value("Intern", internal=True)]})
    edit(coded("A 1.2"), title="Herde")
    Descriptor.objects.create(name="Thun BE", thesaurus=Thesaurus.objects.get(key="places"))
    exported(out := deliver.folder / "out")
    rewrite(out / "units.csv", "Brücken", "Stege")
    rewrite(out / "units.csv", "Herde", "Kamine")
    rewrite(out / "units.csv", "\n3,", "\n9,2,,A 1.1.1,Plan\n3,")
    rewrite(out / "descriptors.csv", "Thun BE", "Thun")

    report = take(out)

    assert parents() == {"Bauamt": None, "Stege": "Bauamt", "Herde": "Bauamt", "Plan": "Stege"}
    assert (texts(coded("A 1.1"), "note"), warnings(report)) == (["Intern"], [])
    assert list(Descriptor.objects.all()) == [named("Thun")]


def test_an_old_public_export_does_not_reveal_a_unit_that_was_hidden_since(deliver):
    table(deliver, FONDS)
    exported(deliver.folder / "out")
    table(deliver, "Signatur;Titel;intern\nA 1;Bauamt;\nA 1.1;Brücken;ja\nA 1.2;Öfen;")

    take(deliver.folder / "out")

    assert (Unit.objects.count(), coded("A 1.1").hidden) == (3, True)


def test_a_damaged_last_column_refuses_the_file(deliver):
    table(deliver, "Signatur;Titel;Standort\nA;Briefe;Keller")
    exported(deliver.folder / "out", hidden=True)
    rewrite(deliver.folder / "out/units.csv", "]}", "")

    assert "the cell is damaged" in refusal(deliver.folder / "out/units.csv")
