"""Own and hidden fields in exports and imports."""

import csv
import io

import pytest
from lxml import etree

from descriptors.models import Descriptor, OwnField
from formats.records import Kept, Value
from ingest.export import EXPORTERS
from tests.corpus import schema
from tests.ingest.deliveries import take, undone
from tests.ingest.tables.sheets import table, warnings
from tests.own_fields.samples import (
    ANNA,
    add_a_field_of_each_type,
    add_descriptor,
    add_field,
    described,
    export,
    hide,
    texts_of,
    thesaurus,
)
from tests.samples import authority
from tests.search.asking import change, named, names

pytestmark = pytest.mark.usefixtures("archive")
FORMATS = ["eac", "csv"]


def definitions():
    columns = [f.name for f in OwnField._meta.fields if f.name not in ("id", "thesaurus")]
    return list(OwnField.objects.values_list("thesaurus__key", *columns))


def own_texts(name):
    return {key: text for key, text in texts_of(name).items() if key.startswith("own_")}


def edit(path, change_rows):
    rows = list(csv.DictReader(io.StringIO(path.read_text("utf-8-sig"))))
    change_rows(rows)
    with path.open("w", newline="") as out:
        writer = csv.DictWriter(out, list(rows[0]))
        writer.writeheader()
        writer.writerows(rows)


def test_eac_export_with_own_fields_is_valid_and_plain_to_others(tmp_path):
    add_a_field_of_each_type()
    add_field("debts", internal=True)
    add_descriptor("Muster, Anna", **ANNA, own_debts="Viele")
    (path,) = export(tmp_path, "eac", hidden=True)
    root = etree.parse(path)
    assert root.xpath('string(//*[@localType="repertorium:field/own_house"]/*)') == ANNA["own_house"]
    schema("eac-cpf-2010/cpf.xsd").assertValid(root)


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("hidden", [False, True])
def test_export_brings_fields_and_values_to_an_empty_archive(tmp_path, format, hidden):
    with undone():
        add_a_field_of_each_type()
        public = definitions()
        add_field("debts", internal=True)
        anna = add_descriptor("Muster, Anna", **ANNA | {"own_children": ["1", "2"]}, own_debts="Viele")
        fields, paths = definitions() if hidden else public, export(tmp_path / "first", format, hidden)

    report = take(*paths)
    assert (report.warnings, definitions()) == ([], fields)
    assert "persons/house" in report.added["fields"]
    arrived = named("Muster, Anna")
    own = {key: values for key, values in arrived.description.items() if key.startswith("own_")}
    assert own == {key: values for key, values in anna.description.items() if hidden or key != "own_debts"}
    assert [kept for kept in arrived.kept if kept.path.startswith("repertorium")] == []
    assert names(q="Pfistern", field="own_guild") == ["Muster, Anna"]
    assert names(q="viele", field="all") == []
    if format == "csv":
        assert export(tmp_path / "second", format, hidden)[0].read_bytes() == paths[0].read_bytes()


def test_rows_of_an_export_may_be_sorted_anew(tmp_path):
    with undone():
        add_field("children", "whole-number")
        add_descriptor("Anna")
        add_descriptor("Beat", own_children="2")
        (path,) = export(tmp_path, "csv")
    edit(path, list.reverse)
    assert take(path).warnings == []
    assert names(q="2", field="own_children") == ["Beat"]


@pytest.mark.parametrize("format", FORMATS)
def test_what_one_archive_withholds_stays_internal_in_another(tmp_path, format):
    with undone():
        add_field("debts", internal=True)
        hide("history")
        add_descriptor("Muster, Anna", own_debts="Spielverlust", history="Zuchthaus", own_stray="Verschollen")
        paths = export(tmp_path, format, hidden=True)
    add_field("debts")
    add_field("stray")

    assert len(take(*paths).warnings) == 3
    for key, word in {
        "own_debts": "Spielverlust",
        "history": "Zuchthaus",
        "own_stray": "Verschollen",
    }.items():
        assert named("Muster, Anna").description[key] == [Value(word, internal=True)]
        assert names(q=word, field="all") == []


def test_field_that_a_file_adds_does_not_publish_values_kept_for_staff(tmp_path):
    with undone():
        add_field("debts")
        add_descriptor("Anna", own_debts="Keine")
        paths = export(tmp_path, "eac")
    add_descriptor("Beat", own_debts="Spielverlust")
    assert "added as internal" in take(*paths).warnings[0].cause
    assert names(q="spielverlust", field="all") == []


@pytest.mark.parametrize("text", ['{"key": "A B", "type": "text"}', '{"key": "a", "type": "colour"}', "[["])
def test_damaged_definition_is_reported_and_the_record_taken(deliver, text):
    report = deliver.authorities(authority("Anna", "a", kept=[Kept("repertorium/field", text)]))
    assert "own field is damaged" in report.warnings[0].cause
    assert (definitions(), names(q="anna")) == ([], ["Anna"])


def test_columns_are_known_by_label_key_or_mapping_and_checked_by_type(deliver):
    add_a_field_of_each_type()
    text = "Nachname;Vorname;Kinder;Zunft;councillor;own_admitted;Wohnsitz\n"
    text += "Muster;Anna;1'200;Gerwern;ja;9.1848;Au\n"
    report = table(deliver, text + "Muster;Beat;viele;;;;\n", mapping="Wohnsitz = own_house")

    assert texts_of("Muster, Anna") == {
        "own_children": "1200",
        "own_guild": "Tanners",
        "own_councillor": "yes",
        "own_admitted": "1848-09",
        "own_house": "Au",
    }
    assert texts_of("Muster, Beat") == {"own_children": "viele"}
    assert warnings(report) == [
        'row 3: the field "own_children": “viele” is not a whole number, such as 1200. It is kept as text'
    ]
    assert report.notes == []


def test_column_goes_to_the_field_of_its_rows_thesaurus_before_a_standard_one(deliver):
    add_field("remark", label_de="Bemerkung", internal=True)
    table(deliver, "Name;Typ;Bemerkung\nAnna;Person;Heikel\nBern;Ort;Schön\n")
    assert (texts_of("Anna"), texts_of("Bern")) == ({"own_remark": "Heikel"}, {"other_description": "Schön"})


def test_values_that_come_before_their_field_wait_for_it_unseen(deliver):
    report = table(deliver, "Ort;own_altitude\nBern;540\nThun;560\n")
    (warning,) = warnings(report)
    assert 'the thesaurus "places" has no field "altitude"' in warning
    assert names(q="540", field="all") == []
    add_field("altitude", "whole-number", of="places")
    assert names(q="540", field="own_altitude") == ["Bern"]


def test_changed_file_keeps_the_values_typed_at_the_desk(deliver):
    add_a_field_of_each_type()
    deliver.authorities(authority("Anna", "a", description=described(history="Alt", own_house="Au")))
    anna = named("Anna")
    change(anna, description=anna.description | described(own_children="3", own_house="Matte"))

    deliver.authorities(authority("Anna", "a", description=described(history="Neu", own_house="Aue")))
    assert texts_of("Anna")["history"] == "Neu"
    assert own_texts("Anna") == {"own_children": "3", "own_house": "Matte"}


def test_table_empties_only_the_own_fields_that_it_has_a_column_for(deliver):
    add_a_field_of_each_type()
    table(deliver, "ID;Person;Haus;Kinder;Zunft\n1;Anna;Au;3;Bakers\n")
    table(deliver, "ID;Person;Haus;Kinder\n1;Anna;;4\n")
    assert texts_of("Anna") == {"own_children": "4", "own_guild": "Bakers"}


@pytest.mark.parametrize("format", FORMATS)
@pytest.mark.parametrize("hidden", [False, True])
def test_own_export_imported_again_loses_and_marks_nothing(deliver, format, hidden):
    add_field("debts", internal=True)
    add_field("debts", of="places")
    add_descriptor("Bern", of="places")
    hide("history")
    description = described(history="Zuchthaus", own_debts="Viele", own_stray="Weg")
    deliver.authorities(authority("Anna", "a", description=description))

    take(*export(deliver.folder / "out", format, hidden))
    assert description.items() <= named("Anna").description.items()


@pytest.mark.parametrize("by", ["desk", "import"])
def test_move_to_a_thesaurus_with_a_public_field_of_that_key_publishes_nothing(deliver, by):
    add_field("remark", of="places", internal=True)
    add_field("remark", of="subjects")
    table(deliver, "ID;Ort;own_remark\n1;Au;Altlast\n")
    if by == "desk":
        change(named("Au"), thesaurus=thesaurus("subjects"))
    else:
        table(deliver, "ID;Ort\n1;Au\n", thesaurus="subjects")
    moved = named("Au")
    assert moved.thesaurus.key == "subjects"
    assert moved.description == {"own_remark": [Value("Altlast", internal=True)]}


def test_own_fields_can_be_filled_in_an_exported_table(tmp_path):
    add_a_field_of_each_type()
    add_descriptor("Anna", own_children=["1", "2"], own_house="Au")
    (path,) = export(tmp_path, "csv")
    edit(path, lambda rows: rows[0].update(own_admitted="12.9.1848", own_children="1\n\n3", own_house=""))

    assert take(path).warnings == []
    assert texts_of("Anna") == {"own_children": "1 | 3", "own_admitted": "1848-09-12"}
    assert Descriptor.objects.count() == 1


def test_leftovers_of_a_hidden_element_stay_out_of_a_public_export(tmp_path):
    anna = add_descriptor("Anna")
    change(anna, kept=[Kept("cpfDescription/description/biogHist/note", "Zuchthaus")])
    assert "Zuchthaus" in next(EXPORTERS["eac"](tmp_path, False)).read_text()
    hide("history")
    assert "Zuchthaus" not in next(EXPORTERS["eac"](tmp_path, False)).read_text()
