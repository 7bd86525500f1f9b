from datetime import date

import pytest
from django.utils import translation

from descriptors.models import Link
from formats import isad
from holdings.derivation import standing_of
from holdings.models import Unit
from ingest.options import BadOption
from tests.ingest.deliveries import coded, edit, every_row, links, public_codes
from tests.ingest.tables.sheets import FONDS, parents, refusal, table, texts, warnings, write

TREE = {"Bauamt": None, "Brücken": "Bauamt", "Plan": "Brücken", "Leist": None}


@pytest.mark.parametrize(
    "text",
    [
        "ID,Parent ID,Titel\n3,2,Plan\n2,1,Brücken\n1,,Bauamt\n4,0,Leist",
        "ID,Parent,Titel\n3,2.0,Plan\n2,1.0,Brücken\n1,,Bauamt\n4,,Leist",
        "cote,cote parente,intitulé\nP,B,Plan\nB,A,Brücken\nA,,Bauamt\nL,,Leist",
        "Segnatura,Titolo\nA 1.2/7,Plan\nA 1.2,Brücken\nA 1,Bauamt\nA 12,Leist",
        "Reference code,Title\nV.B.,Bauamt\nV.B.b.43.,Brücken\nV.B.b.43.:1,Plan\nV.C.,Leist",
        "ID_NR,HIERARCHIE_PFAD,TITEL\n3,/9/1/2/3/,Plan\n2,/9/1/2/,Brücken\n1,/9/1/,Bauamt\n4,/9/4/,Leist",
        "ID_NR,HIERARCHIE_PFAD,TITEL\n3,1.2,Plan\n2,1,Brücken\n1,,Bauamt\n4,,Leist",
    ],
)
def test_rows_in_any_order_make_the_archive_plan(deliver, text):
    assert warnings(table(deliver, text)) == []
    assert parents() == TREE


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("ID,Parent,Titel\n1,,A\n2,7,B", ', row 3: column B ("Parent"): the parent "7" is neither in the'),
        ("ID,Parent,Titel\n1,,A\n2,3,B\n3,2,C", "a cycle of rows 3 → 4 → 3"),
        (
            "Signatur,Parent,Titel\nA,,A\nA,,B\nC,A,C",
            'row 4: column B ("Parent"): the parent "A" fits rows 2 and 3',
        ),
        ("Titel,Signatur,Title\na,b,c", 'column A ("Titel"): it gives the field title, and so does column C'),
        ("Signatur,Titel\nA,Briefe, Karten", "row 2: the row has 3 cells, and the header 2"),
        ('Signatur,Titel\nA,B\nC,"Briefe\nD,E', "row 3: a cell begins with a quotation mark"),
        ("Apfel,Birne\n1,2", 'no header was found in "Apfel, Birne"'),
    ],
)
def test_a_table_that_is_ambiguous_is_refused_with_row_column_and_cause(deliver, text, message):
    assert message in refusal(write(deliver, text))
    assert not Unit.objects.exists()


def test_a_parent_can_be_a_unit_of_the_archive_whose_closure_then_holds(deliver):
    table(deliver, "ID,Signatur,Titel,Stufe,Datenschutz\n7,V,Vormundschaft,Serie,ja", "first.csv")
    table(deliver, "Parent,Signatur,Titel,Jahr\n7,X,Fall X,2010\nV,Y,Fall Y,2011", "second.csv")
    table(deliver, "Signatur,Titel,Jahr\nV.3,Fall Z,2012", "third.csv")

    assert set(parents().values()) == {None, "Vormundschaft"}
    assert public_codes() == ["V"]


def test_the_top_of_an_extract_may_lack_its_parent(deliver):
    report = table(deliver, "ID_NR,PARENT_ID_NR,TITEL\n5,1,Bauamt\n6,5,Brücken")

    assert parents() == {"Bauamt": None, "Brücken": "Bauamt"}
    assert "top of an extract" in warnings(report)[0]


def test_under_takes_every_top_unit(deliver):
    table(deliver, FONDS)
    table(deliver, "Parent,Titel\n99,Plan\n,Foto", "more.csv", under="A 1.1")

    assert {parents()["Plan"], parents()["Foto"]} == {"Brücken"}


def test_the_columns_of_scope_archiv_all_have_their_field(deliver):
    row = {
        **{
            "ID_NR": "410130",
            "PARENT_ID_NR": "",
            "HIERARCHIE_PFAD": "410130",
            "SIGNATUR": "PA 1",
            "TITEL": "Briefe",
        },
        **{
            "ALTE_SIGNATUREN": "X 1",
            "FRUEHERE_SIGNATUR": "Y 2",
            "STUFE": "Abteilung",
            "ENTSTEHUNGSZEITRAUM": "1900",
        },
        **{"AKTENBILDNER_PROVENIENZ_TEXT": "Bauamt", "ARCHIVGESCHICHTE": "Kauf", "FORM_UND_INHALT": "Post"},
        **{
            "ENTHAELT": "Karten",
            "DARIN": "Foto",
            "ARCHIVALIENART": "Bild",
            "PHYSISCHE_BESCHAFFENHEIT": "Riss",
        },
        **{"SPRACHE": "Deutsch", "RECHTSSTATUS": "Depositum", "ZUGANGSBESTIMMUNGEN": "Gesuch"},
        **{"SCHUTZFRISTENDE": "31.12.2090", "ZUGAENGLICHKEIT_NM": "Öffentlich", "ANMERKUNGEN": "Gut"},
    }
    report = table(deliver, f"{';'.join(row)}\n{';'.join(row.values())}")

    unit = coded("PA 1")
    standing = standing_of([unit], date(2030, 1, 1))
    assert (report.kept, report.warnings, unit.identifier, unit.level_name) == ({}, [], "410130", "Abteilung")
    assert (date.fromordinal(standing.closure_ends), standing.orderable) == (date(2090, 12, 31), False)
    assert texts(unit, "former_code") == ["X 1", "Y 2"]
    assert [v.attributes.get("contentQualifier") for v in unit.description["content"]] == [
        None,
        "contains",
        "includes",
    ]
    assert links() == [("PA 1", "Bauamt", "creator")]


@pytest.mark.parametrize("language", ["en", "de", "fr", "it"])
def test_every_element_is_known_by_the_label_that_the_pages_show(deliver, language):
    with translation.override(language):
        header = ";".join(translation.gettext(element.label) for element in isad.ELEMENTS.values())

    report = table(deliver, f"{header}\n{';'.join(['1950'] * len(isad.ELEMENTS))}")

    assert (Unit.objects.get().description.keys(), report.kept) == (isad.DESCRIPTION_ELEMENTS.keys(), {})


def test_columns_of_names_make_links(deliver):
    table(
        deliver, 'Signatur,Titel,Personen,Orte,Schlagwörter\nA,Briefe,"Muster, Eva; Dur, Jon",Bern|Thun,Post'
    )

    assert sorted(Link.objects.values_list("descriptor__kind", "descriptor__name")) == [
        *[("person", "Dur, Jon"), ("person", "Muster, Eva")],
        *[("place", "Bern"), ("place", "Thun"), ("subject", "Post")],
    ]


def test_an_unknown_column_is_kept_for_staff_and_one_that_sounds_like_closure_is_warned_of(deliver):
    report = table(deliver, "Signatur,Titel,Standort,Sperrvermerk\nA,Briefe,Keller,")

    assert [(k.path, k.text, k.internal) for k in coded("A").kept] == [("Standort", "Keller", True)]
    assert report.kept == {"Standort": 1}
    assert 'column D ("Sperrvermerk"): the column is not known, so it closes nothing' in warnings(report)[0]


def test_a_flag_that_cannot_be_read_hides_the_unit(deliver):
    report = table(deliver, "Signatur,Titel,publizierbar\nA,a,ja\nB,b,nein\nC,c,vielleicht\nD,d,")

    assert (public_codes(), len(report.warnings)) == (["A", "D"], 1)


def test_a_mapping_gives_columns_their_fields(deliver):
    mapping = "# Ours\n[units]\nNr. = reference_code\nWas = Titel\nTitel = other_title\nBemerkung = keep"
    report = table(deliver, "Nr.,Was,Titel,Bemerkung\nA,Briefe,Lettres,heikel", mapping=mapping)

    unit = coded("A")
    assert (unit.title, list(unit.description), unit.kept[0].text) == ("Briefe", ["other_title"], "heikel")
    assert report.notes == []


@pytest.mark.parametrize(
    ("mapping", "message"),
    [
        ("\nWas = titel_x", 'line 2 .* no field "titel_x". The closest is "title"'),
        ("Was", "line 1 .* not of the form"),
        ("Was = title\nwas = note", "line 2 .* in line 1 too"),
        ("[books]", r"line 1 .* \[units\]"),
    ],
)
def test_a_fault_in_the_mapping_is_told_with_its_line(deliver, mapping, message):
    with pytest.raises(BadOption, match=message):
        table(deliver, FONDS, mapping=mapping)


@pytest.mark.parametrize("name", ["table.csv", "copy.csv"])
def test_importing_a_table_again_changes_nothing(deliver, name):
    table(deliver, FONDS + "B 1;Leist;;\n;Lose Blätter;;")
    before = every_row()

    assert (
        str(table(deliver, FONDS + "B 1;Leist;;\n;Lose Blätter;;", name).units)
        == "0 new, 0 changed, 5 unchanged"
    )
    assert every_row() | {"Source": []} == before | {"Source": []}


def test_a_changed_table_updates_moves_and_removes_across_its_trees(deliver):
    table(deliver, "ID,Parent,Titel\n1,,Alt\n2,,Bauamt\n3,1,Brücken\n4,3,Plna\n5,2,Leist")
    ids = dict(Unit.objects.values_list("identifier", "id"))

    report = table(deliver, "ID,Parent,Titel\n2,,Bauamt\n3,2,Brücken\n4,3,Plan\n5,,Leist")

    assert (parents(), report.units.removed) == (TREE, 1)
    assert dict(Unit.objects.values_list("identifier", "id")).items() < ids.items()
    assert Unit.objects.get(title="Plan").ancestor_ids == [ids["2"], ids["3"]]


@pytest.mark.parametrize("name", ["table.csv", "other.csv"])
def test_another_table_with_the_same_ids_replaces_nothing(deliver, name):
    table(deliver, "ID,Titel\n1,Bauamt\n2,Brücken")
    table(deliver, "ID,Titel\n1,Leist\n2,Feste", name)

    assert Unit.objects.count() == 4


def test_what_archivists_did_outranks_a_changed_table(deliver):
    text = "Signatur,Titel\nA,Alt\nB,Bauamt\nC,Leist\nC.1,Feste\nD,Post"
    table(deliver, text)
    edit(coded("B"), title="Bauverwaltung")
    edit(coded("D"), parent=coded("C"))
    coded("A").delete()

    table(deliver, text.replace("A,Alt\n", "").replace("Feste", "Fest"))

    assert parents() == {"Bauverwaltung": None, "Leist": None, "Fest": "Leist", "Post": "Leist"}


def test_two_tables_cannot_stand_below_each_other(deliver):
    table(deliver, "Signatur,Parent,Titel\nA,,Bauamt", "a.csv")
    table(deliver, "Signatur,Parent,Titel\nB,A,Brücken", "b.csv")

    assert "which stands below it" in refusal(write(deliver, "Signatur,Parent,Titel\nA,B,Bauamt", "a.csv"))


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        ("Umfang", "1'200,5 lfm", ("1'200,5", {"unit": "lfm"})),
        ("Umfang (lfm)", "2.5", ("2.5", {"unit": "lfm"})),
        ("Umfang", "3", ("3", {})),
        ("Umfang", "3 Bände, 1 Plan", ("3 Bände, 1 Plan", {})),
    ],
)
def test_an_extent_has_the_unit_of_measure_of_its_cell_or_column(deliver, heading, cell, expected):
    table(deliver, f"Signatur;{heading}\nA;{cell}")

    assert [(value.text, value.attributes) for value in coded("A").description["extent"]] == [expected]


@pytest.mark.parametrize(
    ("heading", "cell", "text", "measure"),
    [
        ("Importance matérielle", "1,25 m.l.", "1,25", "m.l."),
        ("Extent", "2 linear metres", "2", "linear metres"),
        ("Umfang", "2 m3", "2", "m3"),
        ("Umfang (MB)", "12", "12", "MB"),
        ("Umfang in Laufmeter", "0.5", "0.5", "Laufmeter"),
        ("Umfang", "2 Bände und 1 Plan", "2 Bände und 1 Plan", None),
    ],
)
def test_the_measure_of_an_extent_comes_from_its_cell_or_heading(deliver, heading, cell, text, measure):
    table(deliver, f"Signatur;{heading}\nA;{cell}")

    (extent,) = coded("A").description["extent"]
    assert (extent.text, extent.attributes.get("unit")) == (text, measure)
