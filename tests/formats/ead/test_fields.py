import pytest

from formats.ead.elements import PROSE_FIELDS
from formats.records import Kept
from tests.formats.ead.finding_aids import component, finding_aid, kept, read, texts

XLINK = 'xmlns:xlink="http://www.w3.org/1999/xlink"'


@pytest.mark.parametrize(("element", "key"), PROSE_FIELDS.items())
def test_each_section_reaches_its_field(element, key):
    assert texts(component(body=f"<{element}><p>Akten</p></{element}>"), key) == ["Akten"]


@pytest.mark.parametrize(
    ("markup", "text"),
    [
        ("<p>Eins\n   zwei</p><p/><p>drei<lb/>vier</p>", "Eins zwei\n\ndrei\nvier"),
        ('<p>1<emph render="super">er</emph> mai</p>', "1er mai"),
        ("<head>Umzug</head><p>1850</p>", "Umzug\n\n1850"),
        ("<head>Scope and Contents note</head><p>Letters</p>", "Letters"),
        ("<p>Mit:<list><item>A</item><item><p>B</p></item></list></p>", "Mit:\n\n- A\n- B"),
        ('<list type="ordered"><item>A</item><item>B</item></list>', "1. A\n2. B"),
        (f'<list numeration="upperroman">{"<item>A</item>" * 4}</list>', "I. A\nII. A\nIII. A\nIV. A"),
        (
            "<list><defitem><label>StAB</label><item>Staatsarchiv</item></defitem></list>",
            "StAB: Staatsarchiv",
        ),
        (
            "<chronlist><chronitem><date>1803</date><eventgrp><event>A</event><event>B</event></eventgrp>"
            "</chronitem><chronitem><date>1831</date><event>C</event></chronitem></chronlist>",
            "1803: A; B\n1831: C",
        ),
        (
            '<table><tgroup cols="3"><tbody><row><entry>A</entry><entry/><entry>C</entry></row>'
            "<row><entry>D</entry><entry>E</entry><entry>F</entry></row></tbody></tgroup></table>",
            "A | | C\nD | E | F",
        ),
        (
            '<p>Siehe <extref href="https://example.org">hier</extref>.</p>',
            "Siehe hier (https://example.org).",
        ),
        ('<p><abbr expan="Staatsarchiv">StA</abbr></p>', "StA (Staatsarchiv)"),
        ("<p>A</p><scopecontent><head>Teil</head><p>B</p></scopecontent>", "A\n\nTeil\n\nB"),
    ],
)
def test_prose_reads_as_plain_text(markup, text):
    assert texts(component(body=f"<scopecontent>{markup}</scopecontent>"), "content") == [text]


def test_arrangement_within_scope_and_content_goes_to_its_own_field():
    unit = component(
        body="<scopecontent><p>Briefe</p><arrangement><p>Nach Jahr</p></arrangement></scopecontent>"
    )
    assert (texts(unit, "content"), texts(unit, "arrangement")) == (["Briefe"], ["Nach Jahr"])


def test_heading_of_a_group_of_sections_is_no_note():
    unit = component(body="<descgrp><head>Verwaltung</head><acqinfo><p>Kauf</p></acqinfo></descgrp>")
    assert list(unit.description) == ["acquisition"]
    assert kept(unit) == [("descgrp/head", "Verwaltung")]


def test_abstract_remembers_that_it_is_one():
    (value,) = component('<abstract label="Regest">Kauf</abstract>').description["content"]
    assert (value.text, value.attributes) == ("Kauf", {"label": "Regest", "ead": "abstract"})


@pytest.mark.parametrize(
    ("identifiers", "code", "former", "others"),
    [
        ([("", "A 1"), ("", "A 2")], "A 1", [], ["A 2"]),
        ([("Alte Signatur", "X 9"), ("", "A 1")], "A 1", ["X 9"], []),
        ([("ancienne-cote", "X 9"), ("folio", "12"), ("cote", "A 1")], "A 1", ["X 9"], ["12"]),
        ([("aspace_uri", "/objects/7"), ("local", "A 1")], "A 1", [], ["/objects/7"]),
        ([("formerCallNumber", "X 9"), ("ark", "ark:/1/2")], "", ["X 9"], ["ark:/1/2"]),
    ],
)
def test_reference_code_is_the_identifier_that_a_researcher_cites(identifiers, code, former, others):
    unit = component("".join(f'<unitid type="{kind}">{text}</unitid>' for kind, text in identifiers))
    assert (unit.reference_code, texts(unit, "former_code"), texts(unit, "other_code")) == (
        code,
        former,
        others,
    )


def test_further_titles_are_other_titles():
    unit = component("<unittitle/><unittitle>Brücken<lb/>Bern</unittitle><unittitle>Ponts</unittitle>")
    assert (unit.title, texts(unit, "other_title")) == ("Brücken Bern", ["Ponts"])


def test_containers_are_named_by_their_type():
    unit = component(
        '<container type="box">3</container><container type="folder">Folder 2</container>'
        "<container>17</container>"
    )
    assert texts(unit, "container") == ["Box 3", "Folder 2", "17"]


def test_shelf_is_kept_for_staff_only():
    assert component("<physloc>Magazin 2</physloc>").kept == [Kept("did/physloc", "Magazin 2", internal=True)]


@pytest.mark.parametrize(
    ("markup", "description", "extent"),
    [
        ("<extent>2 Ordner</extent> <dimensions>30 cm</dimensions>", ["2 Ordner; 30 cm"], []),
        ("Kopien<extent>2 Ordner</extent>", ["Kopien; 2 Ordner"], []),
        ('Etwa <extent unit="lfm">2</extent> Akten', ["Etwa 2 lfm Akten"], []),
        ('<extent unit="lfm">2.5</extent><physfacet>Papier</physfacet>', ["Papier"], ["2.5"]),
    ],
)
def test_physical_description_is_text_and_a_bare_measure_is_an_extent(markup, description, extent):
    unit = component(f"<physdesc>{markup}</physdesc>")
    assert (texts(unit, "extent_description"), texts(unit, "extent")) == (description, extent)


def test_language_given_only_by_its_code_is_named():
    unit = component('<langmaterial><language langcode="ger"/><language>Latein</language></langmaterial>')
    assert texts(unit, "language") == ["German, Latein"]


def test_conditions_of_access_in_the_list_of_the_kost_crosswalk_count():
    entries = [
        ("hasPrivacyProtection", "ja"),
        ("<emph>retentionPeriod</emph>", "80 Jahre"),
        ("Auskunft", "Lesesaal"),
    ]
    items = "".join(
        f"<defitem><label>{label}</label><item>{item}</item></defitem>" for label, item in entries
    )
    unit = component(body=f"<accessrestrict><list>{items}</list></accessrestrict>")
    assert {key: texts(unit, key) for key in unit.description} == {
        "privacy": ["true"],
        "closure_period": ["80"],
        "access_conditions": ["Auskunft: Lesesaal"],
    }


@pytest.mark.parametrize(
    ("markup", "files"),
    [
        ('<dao href="a.jpg"/>', [("a.jpg", "a.jpg")]),
        (f'<dao {XLINK} xlink:type="simple" xlink:href="a.jpg" xlink:title="Plan"/>', [("Plan", "a.jpg")]),
        (
            '<daogrp><daodesc><p>Urkunde</p></daodesc><daoloc href="r.jpg"/>'
            '<daoloc href="v.jpg"><daodesc><p>Rückseite</p></daodesc></daoloc></daogrp>',
            [("Urkunde", "r.jpg"), ("Rückseite", "v.jpg")],
        ),
        ('<odd><p>Plan</p><dao href="a.jpg"/></odd>', [("a.jpg", "a.jpg")]),
        ('<dao entityref="plan"/>', [("plan.tif", "plan.tif")]),
    ],
)
def test_digital_files_have_caption_and_address(markup, files):
    (unit,), warnings = read(
        '<!DOCTYPE ead [<!ENTITY plan SYSTEM "plan.tif" NDATA tiff>]>' + finding_aid(markup)
    )
    assert [(value.text, value.attributes["uri"]) for value in unit.description["primary_locator"]] == files
    assert warnings == []


def test_what_has_no_field_is_kept_by_its_path():
    unit = component(
        "<repository><corpname>Staatsarchiv</corpname></repository>",
        '<prefercite><p>StAB</p></prefercite><odd><p><date normal="1901">damals</date></p></odd>',
    )
    assert kept(unit) == [
        ("did/repository/corpname", "Staatsarchiv"),
        ("prefercite", "StAB"),
        ("odd/p/date/@normal", "1901"),
    ]
