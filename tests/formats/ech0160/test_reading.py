from io import BytesIO

import pytest
from lxml import etree

from formats import ech0160
from formats.dates import Span
from formats.ech0160 import crosswalk, stream
from formats.problems import Unreadable
from formats.records import Kept
from tests.corpus import corpus
from tests.sips import document, dossier, folder, listed, mappe, metadata, period, position, tag


def read(data, hierarchical=False, warnings=None):
    """The units by title, in the order of the plan. Unless `warnings` takes them, there may be none."""
    found = [] if warnings is None else warnings

    def warn(line, cause):
        found.append((line, cause))

    package = ech0160.survey(BytesIO(data), warn)
    units = list(ech0160.read(BytesIO(data), warn, package, ech0160.Naming("Top", "B", hierarchical)))
    assert warnings is not None or not found
    return {unit.title: unit for unit in sorted(units, key=lambda unit: unit.number)}


def texts(unit, key):
    return [value.text for value in unit.description.get(key, [])]


def line_of(data, text):
    return data[: data.index(text.encode())].count(b"\n") + 1


def file_parts(unit, internal=False):
    """What the `arrangement` of its only file says, by key or else by the last word of the origin."""
    (value,) = unit.description["arrangement"]
    return {
        part.attributes.get("key") or part.attributes["origin"].rpartition("/")[2]: part.text
        for part in value.parts
        if (part.internal or value.internal) == internal
    }


TREE = metadata(
    position("Bau", dossier("Schule", mappe("Pläne", mappe("Keller", document("Riss"))), document("Brief"))),
    position("Wasser"),
)


@pytest.mark.parametrize(
    ("hierarchical", "codes"),
    [
        (False, "B.1 B.2 B.3 B.4 B.5 B.6 B.7 B.8"),
        (True, "B.1 B.1.1 B.1.1.1 B.1.1.1.1 B.1.1.1.2 B.1.1.1.2.1 B.1.1.1.2.1.1 B.1.2"),
    ],
)
def test_codes_follow_the_plan_in_which_documents_come_before_mappen(hierarchical, codes):
    units = read(TREE, hierarchical)
    assert list(units) == ["Top", "Bau", "Schule", "Brief", "Pläne", "Keller", "Riss", "Wasser"]
    assert [unit.reference_code for unit in units.values()] == codes.split()
    assert [unit.parent for unit in units.values()] == [None, 0, 1, 2, 2, 4, 5, 0]


def test_each_entity_has_its_level():
    levels = [unit.level_name or unit.level for unit in read(TREE).values()]
    assert levels == ["fonds", "series", "file", "item", "mappe", "mappe", "item", "series"]


@pytest.mark.parametrize("unit", [position, dossier, mappe, document])
def test_conditions_of_access_count_at_every_level_and_in_any_case_of_letters(unit):
    marks = {"datenSchutz": " 1 ", "klassifizierungskategorie": "VERTRAULICH", "schutzfrist": "80"}
    more = {"oeffentlichkeitsstatus": "nicht öffentlich", "schutzfristenkategorie": "Art. 11"}
    found = read(metadata(unit("Akte", **marks, **more)))["Akte"]
    keys = ["privacy", "classification", "closure_period", "publicity", "closure_category"]
    assert [texts(found, key) for key in keys] == [
        ["true"],
        ["confidential"],
        ["80"],
        ["not_public"],
        ["Art. 11"],
    ]


def test_empty_closure_period_says_nothing_and_an_unreadable_one_is_named():
    data, warnings = metadata(dossier("A", schutzfrist=""), dossier("B", schutzfrist="ewig")), []
    units = read(data, warnings=warnings)
    assert (texts(units["A"], "closure_period"), texts(units["B"], "closure_period")) == ([], ["ewig"])
    assert [line for line, _ in warnings] == [line_of(data, "ewig")]


@pytest.mark.parametrize(
    ("given", "span"),
    [
        (period("1990", "1991-03-04"), Span(start="1990", end="1991-03-04")),
        (period("1990", "keine Angabe"), Span(start="1990")),
        (period("keine Angabe", "keine Angabe"), Span(undated=True)),
        (
            tag("von", ca="true", datum="1990") + tag("bis", ca="0", datum="1991"),
            Span(start="1990", end="1991", start_circa=True),
        ),
    ],
)
def test_period_keeps_its_precision_its_circa_and_its_unknown_ends(given, span):
    span.attributes["origin"] = "//dossier/entstehungszeitraum"
    assert read(metadata(dossier("A", entstehungszeitraum=given)))["A"].dates == [span]


def test_date_that_cannot_be_read_keeps_its_text_and_is_named_with_its_line():
    data, warnings = metadata(dossier("A", eroeffnungsdatum="<datum>Fasnacht</datum>")), []
    assert read(data, warnings=warnings)["A"].dates[0].text == "Fasnacht"
    assert [line for line, _ in warnings] == [line_of(data, "Fasnacht")]


def test_note_on_dates_that_are_not_given_is_a_note():
    assert texts(read(metadata(dossier("A", entstehungszeitraumAnmerkung="geschätzt")))["A"], "note") == [
        "geschätzt"
    ]


def test_what_is_not_digital_is_analogue():
    assert texts(read(metadata(document("A", erscheinungsform="nicht digital")))["A"], "physical") == [
        "analog"
    ]


def test_document_without_a_title_has_the_original_name_of_its_file():
    content = [listed("f", "p1.pdf", originalName="Baugesuch.pdf")]
    assert "Baugesuch.pdf" in read(metadata(document("", id="d", dateiRef="f"), content=content))


def test_one_reference_may_name_several_files_and_an_unknown_id_is_named_and_kept():
    data = metadata(dossier("A", dateiRef="f g lost"), content=[listed("f", "1.pdf"), listed("g", "2.pdf")])
    unit = read(data, warnings=(warnings := []))["A"]
    assert [value.parts[0].text for value in unit.description["arrangement"]] == ["/1.pdf", "/2.pdf"]
    assert unit.kept == [Kept("dossier/dateiRef", "lost", internal=True)]
    assert [(line, '"lost"' in cause) for line, cause in warnings] == [(line_of(data, "lost"), True)]


def explaining(**marks):
    """A readme, which tells of a file and of a dossier that both come later."""
    attributes = 'version="2" repraesentation="g" information="g Akte" reihung="Seite 2"'
    readme = dossier("Readme", tag("dateiRef", "f", attributes=attributes))
    content = [listed("f", "readme.txt"), listed("g", "akte.pdf")]
    return read(metadata(position("P", readme, dossier("Akte", dateiRef="g", **marks)), content=content))


def test_ids_in_a_reference_become_pointers_and_reference_codes():
    units = explaining()
    pointer = units["Akte"].description["arrangement"][0].attributes["xpointer"]
    assert file_parts(units["Readme"]) == {
        "name": "/readme.txt",
        "version": "2",
        "repraesentation": pointer,
        "information": f"{pointer} B.4",
        "reihung": "Seite 2",
    }


@pytest.mark.parametrize("marks", [{"datenschutz": "true"}, {"klassifizierungskategorie": "streng geheim"}])
def test_open_unit_does_not_tell_of_a_protected_one_or_its_files(marks):
    units = explaining(**marks)
    assert list(file_parts(units["Readme"], internal=True)) == ["repraesentation", "information"]
    assert file_parts(units["Akte"]) == {"name": "/akte.pdf"}


def test_dossiers_of_a_protected_series_do_not_tell_of_each_other_since_they_come_free_one_by_one():
    old = dossier("Alt", tag("dateiRef", "f", attributes='information="Neu Alt"'))
    series = position("P", mappe("M", old, dossier("Neu")), datenschutz="true")
    unit = read(metadata(series, content=[listed("f", "a.pdf")]))["Alt"]
    assert (file_parts(unit)["information"], file_parts(unit, internal=True)) == (
        "B.4",
        {"information": "B.5"},
    )


def test_path_through_the_folder_of_a_protected_dossier_is_internal_but_a_shared_folder_is_not():
    private = folder("Hans Muster", listed("a", "a.pdf"), listed("b", "b.pdf"))
    units = [
        dossier("Personalakte", dateiRef="a", datenschutz="true"),
        dossier("Liste", dateiRef="b"),
        dossier("Reglement", dateiRef="c"),
    ]
    read_units = read(metadata(*units, content=[folder("Personal", private, listed("c", "c.pdf"))]))
    assert file_parts(read_units["Liste"]) == {}
    assert file_parts(read_units["Reglement"])["name"] == "/Personal/c.pdf"
    assert file_parts(read_units["Personalakte"])["name"] == "/Personal/Hans Muster/a.pdf"


def test_file_of_a_protected_document_is_internal_for_its_open_dossier():
    secret = document("Gutachten", dateiRef="f", datenschutz="true")
    units = read(metadata(dossier("Akte", secret, dateiRef="f"), content=[listed("f", "Muster.pdf")]))
    assert (file_parts(units["Akte"]), file_parts(units["Gutachten"])) == ({}, {"name": "/Muster.pdf"})


def test_notes_of_the_archive_and_unknown_elements_are_kept_for_staff_and_only_the_unknown_are_named():
    note = tag("archivischeNotiz", attributes='id="n"', notizBeschreibung="heikel")
    data = metadata(dossier("A", note, tag("farbe", "rot"), attributes='gewicht="3"'))
    unit = read(data, warnings=(warnings := []))["A"]
    assert {kept.path: kept.text for kept in unit.kept if kept.internal} == {
        "dossier/@gewicht": "3",
        "dossier/archivischeNotiz/@id": "n",
        "dossier/archivischeNotiz/notizBeschreibung": "heikel",
        "dossier/farbe": "rot",
    }
    assert [line for line, _ in warnings] == [line_of(data, "<farbe")]


@pytest.mark.parametrize(
    ("data", "place", "cause"),
    [
        (metadata(content=[listed("f", "../../geheim.txt")]), "<datei", "leads outside"),
        (metadata(content=[listed("f", "..\\geheim.txt")]), "<datei", "leads outside"),
        (metadata(content=[listed("f", "/geheim.txt")]), "<datei", "leads outside"),
        (metadata(content=[listed("f", "C:\\geheim.txt")]), "<datei", "leads outside"),
        (metadata(content=[folder("..")]), "<name>..", "leads outside"),
        (metadata(content=[listed("f", "a"), listed("f", "zwei")]), "zwei", 'has the id "f" too'),
        (
            metadata(tag("Dossier", document("A"), datenschutz="true")),
            "<dokument",
            "cannot stand in <Dossier>",
        ),
        (b"<paket><paketTyp>SIP</paketTyp></paket>", "<paket", "holds no <ablieferung>"),
        (b"<kiste><paket/></kiste>", "<kiste", "the root element"),
    ],
)
def test_sip_that_cannot_be_trusted_is_refused_with_line_and_cause(data, place, cause):
    with pytest.raises(Unreadable, match=cause) as error:
        read(data)
    assert error.value.line == line_of(data, place)


def test_units_and_files_that_have_been_read_are_let_go():
    count = 3000
    content = [listed(f"f{n}", f"{n}.pdf") for n in range(count)]
    data = metadata(position("P", *[dossier(f"D{n}") for n in range(count)]), content=content)
    *_, last = (len(list(element.node.iter())) for element in stream.ended(BytesIO(data)))
    assert last < 20


def test_every_element_of_every_schema_is_known():
    schemas = list(corpus("schemas", "ech0160").glob("*/*.xsd"))
    declared = {
        name for path in schemas for name in etree.parse(path).xpath("//*[local-name()='element']/@name")
    }
    within_kept = {"notizDatum", "notizErfasser", "notizBeschreibung", "vorgangstyp", "beschreibung"}
    within_kept.add("dateiBeschreibung")
    within_values = {"von", "bis", "ca", "datum", "merkmal", "aktivitaet", *crosswalk.PROCESS_KEYS}
    frame = {*stream.STREAMED, stream.CONTENTS, *crosswalk.TOP_PARTS, *crosswalk.FILE_FIELDS}
    assert declared == {*crosswalk.FIELDS, *crosswalk.FOR_STAFF, *frame, *within_values, *within_kept}
