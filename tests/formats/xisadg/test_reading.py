from io import BytesIO

import pytest

from formats import xisadg
from formats.dates import Span
from formats.records import Kept, Kind, LinkRecord, Mention, Value
from tests.formats.xisadg.files import access, properties, read, read_one, texts, unit_xml


def test_a_unit_is_yielded_after_the_units_below_it():
    units, _ = read(unit_xml(unit_xml(unit_xml(level="item")) + unit_xml(), level="fonds"))
    assert [(unit.number, unit.parent, unit.level) for unit in units] == [
        (2, 1, "item"),
        (1, 0, "file"),
        (3, 0, "file"),
        (0, None, "fonds"),
    ]


def test_the_first_file_of_a_large_fonds_comes_before_the_rest_is_read():
    source = unit_xml(unit_xml() * 5000, level="fonds").encode()
    stream = BytesIO(source)
    assert next(xisadg.read(stream, print)).number == 1
    assert stream.tell() < len(source) / 4


@pytest.mark.parametrize(
    ("word", "level", "name"),
    [
        ("Teilbestand", "sub-fonds", ""),
        ("sub-file", "sub-file", ""),
        ("Schachtel", "other level", "Schachtel"),
    ],
)
def test_a_level_is_read_in_german_english_or_the_archives_own_word(word, level, name):
    unit = read_one(unit_xml(level=word))
    assert (unit.level, unit.level_name) == (level, name)


@pytest.mark.parametrize(
    ("elements", "span"),
    [
        ("<fromYear>1848</fromYear><toYear>1850</toYear>", Span(start="1848", end="1850")),
        ("<pointofTime>0853-07-21</pointofTime>", Span(start="0853-07-21", end="0853-07-21", single=True)),
        (
            '<fromDate circa="true">17</fromDate><toDate>1848-03</toDate><commentDate>Kopie</commentDate>',
            Span(start="17", end="1848-03", start_circa=True, note="Kopie"),
        ),
        ("<fromDate>1848</fromDate><toDate>unknown</toDate>", Span(start="1848")),
        ("<fromYear>1848</fromYear>", Span(start="1848")),
        ("<fromDate>sine dato</fromDate><toDate>sine dato</toDate>", Span(undated=True)),
    ],
)
def test_dates_of_every_version_keep_their_precision(elements, span):
    assert read_one(unit_xml(dates=f"<dates>{elements}</dates>")).dates == [span]


def test_a_creator_is_a_link_by_name():
    unit = read_one(unit_xml("<context><creator>Bauamt\n  der Stadt</creator></context>"))
    assert unit.links == [LinkRecord(Mention(Kind.AGENT, "Bauamt der Stadt"), "creator")]


def test_german_words_for_conditions_of_access_become_code_words():
    words = "<openToThePublic>nicht öffentlich</openToThePublic><classification>Geheim</classification>"
    unit = read_one(unit_xml(access(words)))
    assert (texts(unit, "publicity"), texts(unit, "classification")) == (["not_public"], ["secret"])


def test_an_extent_keeps_its_unit():
    extent = '<extentMedium><extent><dataSize unit="lfm">1.5</dataSize></extent></extentMedium></identity>'
    unit = read_one(unit_xml().replace("</identity>", extent))
    assert unit.description["extent"] == [Value("1.5", {"unit": "lfm"})]


def test_a_property_has_the_same_value_as_attribute_and_as_content():
    old = read_one(unit_xml(properties('<property key="Format" value="A4"/>')))
    assert old == read_one(unit_xml(properties('<property key="Format">A4</property>')))
    assert old.description["properties"] == [Value(parts=[Value("A4", {"key": "Format"})])]


def test_scope_archivs_closure_property_counts_as_the_closure_period():
    unit = read_one(unit_xml(properties('<property key="Schutzfrist" value="80"/>')))
    assert texts(unit, "closure_period") == ["80"]


def test_scope_archivs_blocks_become_labelled_paragraphs():
    blocks = '[scope:block key="Typ"]FILES[/scope:block]\n[scope:block key="System"]Axioma[/scope:block]'
    unit = read_one(unit_xml(f"<notes><note>{blocks}</note></notes>"))
    assert texts(unit, "note") == ["Typ: FILES\n\nSystem: Axioma"]


def test_a_description_inside_embedded_metadata_is_not_a_unit():
    unit = read_one(
        unit_xml(f'<additionalData><xmlData mdtype="OTHER">{unit_xml()}</xmlData></additionalData>')
    )
    assert texts(unit, "embedded_xml") == ["A 1\nAkten\nfile"]


def test_a_link_can_be_written_by_hand_as_a_property():
    parts = {"name": "Stettler, Eugen", "kind": "person", "function": "architect", "note": "Entwurf"}
    link = "".join(f'<property key="{key}">{text}</property>' for key, text in parts.items())
    unit = read_one(unit_xml(properties(f'<property key="repertorium:link">{link}</property>')))
    assert unit.links == [LinkRecord(Mention(Kind.PERSON, "Stettler, Eugen"), "architect", "Entwurf")]
    assert unit.description == {}


def test_an_element_without_a_field_is_kept():
    (unit,), _ = read(unit_xml('<notes><shelf room="3">B 12</shelf></notes>'))
    assert unit.kept == [Kept("notes/shelf", "B 12"), Kept("notes/shelf/@room", "3")]


@pytest.mark.parametrize(
    ("encoding", "declared"), [("utf-8-sig", "UTF-8"), ("utf-16", "UTF-16"), ("cp1252", "ISO-8859-1")]
)
def test_a_file_reads_alike_however_it_was_saved(encoding, declared):
    source = unit_xml("<notes><note>Zürich –\nBern</note></notes>")
    saved = f'<?xml version="1.0" encoding="{declared}"?>\n{source}'.replace("\n", "\r\n")
    assert read_one(saved.encode(encoding)) == read_one(source)


def test_only_an_archival_description_is_recognised():
    assert xisadg.recognises("{ISADG}archivalDescription")
    assert not xisadg.recognises("{urn:isbn:1-931666-22-9}ead")
