import io

import pytest

from formats import ead
from formats.ead.elements import FIELDS, NAMESPACE
from formats.isad import ELEMENTS
from formats.problems import Unreadable
from tests.formats.ead.finding_aids import DID, HEADER, component, finding_aid, kept, read, texts

TREE = (
    '<dsc><c01 id="a" level="series"><did><unittitle>Brücken</unittitle></did>'
    '<c02 id="b" level="file"><did><unittitle>Nydegg</unittitle></did></c02></c01>'
    '<c01 id="c"><did><unittitle>Strassen</unittitle></did></c01></dsc>'
)


@pytest.mark.parametrize(
    ("tag", "expected"),
    [
        ("ead", True),
        (f"{{{NAMESPACE}}}ead", True),
        ("{http://ead3.archivists.org/schema/}ead", True),
        ("{http://ead3.archivists.org/schema/undeprecated/}ead", True),
        ("{http://example.org/}ead", False),
        ("c01", False),
        ("archivalDescription", False),
    ],
)
def test_only_ead_is_recognised(tag, expected):
    assert ead.recognises(tag) is expected


def test_every_mapped_element_has_a_field_in_isad():
    assert set(FIELDS.values()) <= set(ELEMENTS)


def test_units_come_after_those_below_them_and_count_as_they_open():
    units, warnings = read(finding_aid(TREE))
    assert [(unit.number, unit.parent, unit.source_id, unit.title) for unit in units] == [
        (2, 1, "b", "Nydegg"),
        (1, 0, "a", "Brücken"),
        (3, 0, "c", "Strassen"),
        (0, None, "CH-1", "Bauamt"),
    ]
    assert warnings == []


def test_components_of_several_and_nested_inventories_belong_to_the_nearest_unit():
    units, warnings = read(
        finding_aid(f"<dsc><dsc><c>{DID}<dsc><c>{DID}</c></dsc></c></dsc></dsc><dsc><c>{DID}</c></dsc>")
    )
    assert [(unit.number, unit.parent) for unit in units] == [(2, 1), (1, 0), (3, 0), (0, None)]
    assert warnings == []


def test_description_after_the_components_still_belongs_to_the_fonds():
    units, _ = read(finding_aid(TREE + "<scopecontent><p>Pläne</p></scopecontent>"))
    assert texts(units[-1], "content") == ["Pläne"]


@pytest.mark.parametrize(
    "saved",
    [
        finding_aid(TREE, root=f'<ead xmlns="{NAMESPACE}">'),
        '<!DOCTYPE ead SYSTEM "ead.dtd">' + finding_aid(TREE),
        '<!DOCTYPE ead SYSTEM "ead.dtd">' + finding_aid(TREE).replace("ü", "&uuml;"),
        '<!DOCTYPE ead [<!-- it\'s ] --><!ENTITY % n SYSTEM "n.ent"> %n; ]>' + finding_aid(TREE),
        '<!DOCTYPE ead [<!ENTITY eacute "Nydegg">]>' + finding_aid(TREE).replace("Nydegg", "&eacute;"),
        ('<?xml version="1.0" encoding="ISO-8859-1"?>' + finding_aid(TREE)).encode("latin-1"),
        finding_aid(TREE).encode("utf-16"),
        finding_aid(TREE).replace("ü", "u\u0308"),
    ],
)
def test_finding_aid_reads_the_same_however_it_was_saved(saved):
    assert read(saved) == read(finding_aid(TREE))


def test_file_named_by_an_entity_is_reported_and_not_opened(tmp_path):
    address = tmp_path / "address.xml"
    address.write_text("Falkenplatz 4")
    doctype = f'<!DOCTYPE ead [\n<!ENTITY address\nSYSTEM "{address}">]>\n'
    units, warnings = read(doctype + finding_aid("<odd><p>Bern &address;</p></odd>"))
    assert (texts(units[0], "note"), units[0].line) == (["Bern"], 4)
    assert warnings == [(2, f'&address; stands for the file "{address}", which is not read')]


def test_first_component_arrives_before_a_long_inventory_has_been_read():
    stream = io.BytesIO(finding_aid(f"<dsc>{f'<c>{DID}</c>' * 20_000}</dsc>").encode())
    first = next(ead.read(stream, lambda line, cause: None))
    assert first.number == 1
    assert stream.tell() < len(stream.getvalue()) / 4


@pytest.mark.parametrize(
    ("attributes", "level", "name"),
    [
        ('level="collection"', "fonds", ""),
        ('level="subgrp"', "sub-fonds", ""),
        ('level="subseries"', "sub-series", ""),
        ('level="recordgrp"', "other level", "record group"),
        ('level="class"', "other level", "class"),
        ('level="otherlevel" otherlevel="Band"', "other level", "Band"),
        ('level="otherlevel" otherlevel="Dossier"', "file", ""),
        ('level="File"', "file", ""),
        ('level="Schachtel"', "other level", "Schachtel"),
        ("", "other level", ""),
    ],
)
def test_level_of_a_component(attributes, level, name):
    unit = component(attributes=attributes)
    assert (unit.level, unit.level_name) == (level, name)


def test_record_group_at_the_top_is_a_fonds_that_remembers_its_word():
    (unit,), _ = read(finding_aid().replace("fonds", "recordgrp"))
    assert (unit.level, unit.attributes) == ("fonds", {"level": {"ead": "recordgrp"}})


def test_fonds_without_a_title_takes_that_of_its_finding_aid():
    (unit,), _ = read(finding_aid(did="<did><unitid>A</unitid></did>"))
    assert unit.title == "Inventar"


def test_header_gives_rules_and_dates_of_description_and_the_rest_is_kept():
    profile = (
        '<profiledesc><creation>Erfasst <date normal="20190129">2019</date></creation>'
        "<descrules>ISAD(G)</descrules></profiledesc></eadheader>"
    )
    (unit,), _ = read(finding_aid(header=HEADER.replace("</eadheader>", profile)))
    assert texts(unit, "rules") == ["ISAD(G)"]
    assert [part.text for part in unit.description["description_dates"][0].parts] == ["2019-01-29"]
    assert ("eadheader/filedesc/titlestmt/titleproper", "Inventar") in kept(unit)
    assert ("eadheader/profiledesc/creation", "Erfasst 2019") in kept(unit)


@pytest.mark.parametrize(
    ("document", "cause", "line"),
    [
        ("", "not well-formed", 1),
        ("<ead>\n<eadheader>\n</ead>", "not well-formed", 3),
        (f"\n<ead>{HEADER}</ead>", "no <archdesc>", 2),
        ("<html/>", "not EAD", 1),
        (f"<c>{DID}</c>", "not EAD", 1),
        (f"<export>\n{finding_aid()}</export>", "not EAD", 1),
        (finding_aid(root='<ead xmlns="http://example.org/">'), "not EAD", 1),
    ],
)
def test_unreadable_file_is_refused_with_cause_and_line(document, cause, line):
    with pytest.raises(Unreadable, match=cause) as refusal:
        read(document)
    assert refusal.value.line == line
