import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree
from msgspec.structs import replace

from formats import ead
from formats.dates import Span
from formats.isad import DESCRIPTION_ELEMENTS, LEVELS
from formats.records import Kept, Kind, LinkRecord, Mention, UnitRecord, Value
from formats.text import word_key
from tests.corpus import schema
from tests.formats.ead.finding_aids import DID, component, everything, finding_aid, public_part, read, written
from tests.formats.xisadg import strategies

TOP = UnitRecord(title="Bauamt", level="fonds", source_id="CH-1")
SECRET = Span("GEHEIM", "1777", "1777", internal=True)


def file_of(*units):
    return written([TOP, *[replace(unit, number=n, parent=0) for n, unit in enumerate(units, 1)]])


def element_of(unit):
    return etree.fromstring(file_of(unit)).find(".//{*}c")


def again(unit):
    units, warnings = read(file_of(unit))
    assert warnings == []
    return replace(units[0], number=0, parent=None, line=0)


def test_tree_comes_back_in_its_order():
    tree = f'<dsc><c id="a">{DID}<c id="b">{DID}<c id="c">{DID}</c></c></c><c id="d">{DID}</c></dsc>'
    units, _ = read(written(read(finding_aid(tree))[0]))
    assert [(u.source_id, u.parent) for u in units] == [
        ("c", 2),
        ("b", 1),
        ("a", 0),
        ("d", 0),
        ("CH-1", None),
    ]


@pytest.mark.parametrize("depths", [[], [1], [0, 0], [0, 2]])
def test_units_that_are_not_one_tree_are_refused(depths):
    with pytest.raises(ValueError, match="file"):
        ead.write(io.BytesIO(), [(depth, TOP) for depth in depths])


@pytest.mark.parametrize("key", DESCRIPTION_ELEMENTS)
def test_every_element_comes_back_in_its_field(key):
    text = "1999" if key.startswith("closure") else "Eins\nzwei\n\nKern & Co <AG>"
    part = Value("Teil", {"key": "Art"}, [Span("1850", "1850", "1850", note="so")], [Value("innen")])
    plain = Value("Plan", {"uri": "Pläne/1 [2].pdf"}) if key == "primary_locator" else Value(text)
    for value in [plain, Value(text, {"origin": "a;b=c%"}, parts=[part], internal=True)]:
        assert again(UnitRecord(description={key: [value]})).description == {key: [value]}


def test_extents_come_back_with_their_units_or_as_a_number_of_pieces():
    unit = UnitRecord(description={"extent": [Value("3.5", {"unit": "lfm"}), Value("12")]})
    assert again(unit) == unit
    assert [(e.text, e.get("unit")) for e in element_of(unit).iter("{*}extent")] == [
        ("3.5", "lfm"),
        ("12", None),
    ]


def test_elements_that_came_from_ead_go_back_as_they_were():
    did = (
        '<unitid type="Signatur">A 1</unitid><unitdate normal="1840/1844" type="bulk">um 1840-44</unitdate>'
        '<container type="box">3</container><abstract>Kurz</abstract>'
        '<physloc audience="internal">M 2</physloc>'
        '<origination label="Urheber"><persname source="gnd">Kern, Ida</persname>, Architektin</origination>'
    )
    body = (
        "<separatedmaterial><p>Pläne</p></separatedmaterial><prefercite><p>StA A 1</p></prefercite>"
        '<controlaccess><genreform normal="Plan">Pläne</genreform></controlaccess>'
    )

    def outline(node):
        return {(etree.QName(e).localname, (e.text or "").strip(), *sorted(e.items())) for e in node.iter()}

    assert outline(element_of(component(did, body))) == outline(
        etree.fromstring(f"<c><did>{did}</did>{body}</c>")
    )


@pytest.mark.parametrize("level", LEVELS)
@pytest.mark.parametrize("name", ["", "Band", "Lose Blätter (2)", "Dossier"])
def test_every_level_comes_back_with_its_name(level, name):
    unit = again(UnitRecord(level=level, level_name=name))
    assert (unit.level, unit.level_name) == (level, name)


def test_ids_that_xml_forbids_or_that_repeat_come_back():
    ids = ["a", "a", "12", "a b", "urn:x;y=z"]
    units, warnings = read(file_of(*[UnitRecord(source_id=id) for id in ids]))
    assert ([unit.source_id for unit in units[:-1]], warnings) == (ids, [])


@pytest.mark.parametrize(
    ("span", "normal"),
    [
        (Span(start="1848-03", end="1848-03", single=True), "1848-03"),
        (Span(start="18", end="18", single=True), "1800/1899"),
        (Span(start="0800", end="1848-09-12T14:30:00", start_circa=True), "0800/1848-09-12"),
        (Span("vor 1798", end="1798"), "0000/1798"),
        (Span(start="1990", note="Läuft noch"), None),
        (Span(undated=True), None),
    ],
)
def test_dates_come_back_over_the_same_days(span, normal):
    unit = UnitRecord(dates=[span])
    (back,) = again(unit).dates
    assert (back.days, back.label, back.undated, back.note) == (
        span.days,
        span.label,
        span.undated,
        span.note,
    )
    assert element_of(unit).find(".//{*}unitdate").get("normal") == normal


@pytest.mark.parametrize("kind", [kind for kind in Kind if kind is not Kind.ANY])
@pytest.mark.parametrize("function", ["creator", "subject", "architect"])
def test_links_come_back_with_function_note_and_dates(kind, function):
    mention = Mention(kind, "Kern", "118", "https://example.org/names")
    unit = UnitRecord(links=[LinkRecord(mention, function, "Bau;\nUmbau", [Span(start="1850"), SECRET])])
    assert again(unit) == unit


def test_a_link_that_gives_no_kind_is_written_as_a_name():
    (link,) = again(UnitRecord(links=[LinkRecord(Mention(Kind.ANY, "Kern"), "subject")])).links
    assert link.mention == Mention(Kind.AGENT, "Kern")


def test_what_is_internal_is_marked_so_for_any_program_and_comes_back_internal():
    origin = {"origin": "//dokument/anwendung"}
    description = {key: [Value("GEHEIM", internal=True)] for key in DESCRIPTION_ELEMENTS}
    description["properties"] = [
        Value(dates=[SECRET], parts=[Value("GEHEIM", origin | {"key": "GEHEIM"}, internal=True)]),
        Value(parts=[Value("GEHEIM", origin)], internal=True),
    ]
    paths = ["did/physloc", "prefercite", "a/@b", "c", "eadheader/eadid/@url", "did/repository/corpname"]
    paths += ["eadheader/filedesc/titlestmt/titleproper", "eadheader/profiledesc/creation"]
    unit = replace(
        TOP,
        dates=[replace(SECRET, note="GEHEIM")],
        description=description,
        links=[LinkRecord(Mention(k, "GEHEIM"), f, internal=True) for k in Kind for f in ("creator", "x")],
        kept=[Kept(path, "GEHEIM", internal=True) for path in paths],
    )
    data = written([unit, UnitRecord(number=1, parent=0, title="GEHEIM", publishable=False)])
    units, _ = read(data)
    assert everything(units).count("GEHEIM") == everything(unit).count("GEHEIM") + 1
    assert "GEHEIM" not in public_part(units)
    root = etree.fromstring(data)
    for node in root.xpath("//*[@audience='internal']"):
        node.clear()
    assert b"GEHEIM" not in etree.tostring(root)


def test_passage_made_internal_in_another_program_is_internal():
    data = file_of(UnitRecord(description={"form": [Value("Offen\n\nGEHEIM")]}))
    units, _ = read(data.replace(b"<p>GEHEIM", b'<p audience="internal">GEHEIM'))
    assert units[0].description["form"] == [Value("Offen"), Value("GEHEIM", internal=True)]


@pytest.mark.parametrize(
    "body",
    [
        '<odd altrender="repertorium:#field=later"><p>GEHEIM</p></odd>',
        '<controlaccess><name altrender="repertorium:#dates=GEHEIM">Kern</name></controlaccess>',
    ],
)
def test_carried_data_that_cannot_be_read_is_reported_and_kept_for_staff(body):
    units, warnings = read(finding_aid(body))
    assert (len(warnings), "GEHEIM" in everything(units), "GEHEIM" in public_part(units)) == (1, True, False)


EAD_ATTRIBUTES = "id type label source rules normal parent unit head ead role href title era audience show"
marked_up = st.dictionaries(st.sampled_from(EAD_ATTRIBUTES.split()), strategies.texts, max_size=4)


@settings(derandomize=True, max_examples=150, deadline=None)
@given(strategies.units, marked_up)
def test_any_unit_is_written_as_valid_ead_that_keeps_its_title_and_what_withholds_it(unit, attributes):
    for holder in [*unit.dates, *unit.links, *[v for values in unit.description.values() for v in values]]:
        holder.attributes |= attributes
    data = written([unit, replace(unit, number=1, parent=0)])
    schema("ead-2002/ead.xsd").assertValid(etree.fromstring(data))
    for back in read(data)[0]:
        assert (word_key(back.title), back.publishable) == (word_key(unit.title), unit.publishable)
