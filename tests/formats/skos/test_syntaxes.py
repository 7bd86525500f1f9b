import unicodedata
from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec.structs import replace

from formats import skos
from formats.problems import Unreadable
from formats.skos.graph import NAMESPACES
from tests.formats.skos.samples import BASE, names, rdf_xml, read, turtle

RDF_XML = rdf_xml("""
<skos:Concept rdf:about="gasse">
  <skos:prefLabel xml:lang="de">Länggasse</skos:prefLabel>
  <skos:notation rdf:datatype="http://www.w3.org/2001/XMLSchema#integer">007</skos:notation>
  <skos:broader>
    <rdf:Description rdf:about="bern" xml:lang="de" skos:prefLabel="Bern"/>
  </skos:broader>
</skos:Concept>""")
TURTLE = turtle("""
:gasse a skos:Concept ; skos:prefLabel "Länggasse"@de ; skos:notation "007"^^xsd:integer ;
    skos:broader :bern . # The city.
:bern skos:prefLabel "Bern"@de .""")
both_syntaxes = pytest.mark.parametrize(
    ("reader", "data"), [(skos.read_rdf_xml, RDF_XML), (skos.read_turtle, TURTLE)], ids=["rdf-xml", "turtle"]
)


def test_thesaurus_is_the_same_in_rdf_xml_and_turtle_and_knows_its_lines():
    from_xml, from_turtle = read(skos.read_rdf_xml, RDF_XML)[0], read(skos.read_turtle, TURTLE)[0]
    assert [record.line for record in from_xml + from_turtle] == [2, 6, 2, 4]
    assert [replace(record, line=0) for record in from_xml] == [
        replace(record, line=0) for record in from_turtle
    ]
    assert from_xml[0].identifiers[0].value == "007"


@both_syntaxes
@pytest.mark.parametrize(
    "save",
    [
        lambda text: text.encode("utf-8-sig"),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n", "\r\n").encode(),
        lambda text: unicodedata.normalize("NFD", text).encode(),
    ],
    ids=["byte-order mark", "UTF-16", "Windows line ends", "decomposed accents"],
)
def test_thesaurus_is_the_same_however_it_was_saved(reader, data, save):
    assert read(reader, save(data.decode())) == read(reader, data)


@both_syntaxes
@given(damage=st.data())
def test_damaged_file_is_read_or_refused_with_a_cause(reader, data, damage):
    at = damage.draw(st.integers(data.index(b"\n"), len(data)))
    damaged = data[:at] + damage.draw(st.sampled_from([b"", b"<", b'"', b"[", b"\\", b"@", b":", b"\xff"]))
    with suppress(Unreadable):
        records, _ = read(reader, damaged + data[at + damage.draw(st.integers(0, 40)) :])
        assert all(record.names[0].text for record in records)


def test_n_triples_are_read_as_turtle():
    line = f'<{BASE}a> <{NAMESPACES["skos"]}prefLabel> "L\\u00E4nggasse"@de .'
    assert skos.looks_like_turtle(line)
    assert names(read(skos.read_turtle, line.encode())[0][0]) == [("Länggasse", "preferred", "de")]


@pytest.mark.parametrize(
    ("head", "expected"),
    [
        ("\ufeff# Orte\r\n\r\n@prefix skos: <urn:x> .", True),
        ("PREFIX : <urn:x>", True),
        ("@base <urn:x> .", True),
        ('<?xml version="1.0"?><rdf:RDF>', False),
        ("<ead><eadheader>", False),
        ("Signatur;Titel", False),
    ],
)
def test_turtle_is_told_from_other_files_by_its_beginning(head, expected):
    assert skos.looks_like_turtle(head) is expected


def test_rdf_xml_is_told_from_other_xml_by_its_root():
    assert skos.recognises(f"{{{NAMESPACES['rdf']}}}RDF")
    assert not skos.recognises("{ISADG}archivalDescription")


def test_note_with_html_gives_paragraphs_and_its_markup_is_kept():
    body = """<skos:Concept rdf:about="m"><skos:prefLabel>Markt</skos:prefLabel>
        <skos:definition rdf:parseType="Literal">
        <p>Auch <b>Messen</b>.</p><p>Ohne Börsen.</p></skos:definition>
        </skos:Concept>"""
    [market], _ = read(skos.read_rdf_xml, rdf_xml(body))
    assert market.description["definition"][0].text == "Auch Messen.\n\nOhne Börsen."
    assert "<b>Messen</b>" in market.kept[0].text


@pytest.mark.parametrize(("tag", "language", "warnings"), [("de_CH", "de-CH", 0), ("Deutsch (CH)", "", 1)])
def test_sloppy_language_tag_does_not_cost_the_label(tag, language, warnings):
    body = (
        f'<skos:Concept rdf:about="m"><skos:prefLabel xml:lang="{tag}">Markt</skos:prefLabel></skos:Concept>'
    )
    [market], given_warnings = read(skos.read_rdf_xml, rdf_xml(body))
    assert (names(market), len(given_warnings)) == ([("Markt", "preferred", language)], warnings)


@pytest.mark.parametrize(
    ("reader", "data", "cause", "line"),
    [
        (skos.read_turtle, turtle(':a skos:prefLabel "A" .\n\n:b gnd:name "B" .'), '"gnd:" not bound', 3),
        (skos.read_turtle, turtle(':a skos:prefLabel "A" .\n:b skos:prefLabel "B'), "not valid Turtle", 2),
        (skos.read_turtle, turtle(':a dct:title "Inventar" .'), "holds no skos:Concept", None),
        (skos.read_rdf_xml, rdf_xml('\n<skos:Concept rdf:about="a" rdf:ID="a"/>'), "not valid RDF/XML", 2),
    ],
    ids=["unknown prefix", "cut off", "no thesaurus", "two identities"],
)
def test_broken_thesaurus_is_refused_with_cause_and_line(reader, data, cause, line):
    with pytest.raises(Unreadable, match=cause) as refusal:
        read(reader, data)
    assert refusal.value.line == line
