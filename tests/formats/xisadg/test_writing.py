from io import BytesIO

import pytest
from hypothesis import HealthCheck, given, settings
from lxml import etree
from msgspec.structs import replace

from formats import xisadg
from formats.dates import Span
from formats.records import Kind, LinkRecord, Mention, UnitRecord, Value
from tests.corpus import schema
from tests.formats.xisadg.files import plan, read, read_one, texts, unit_xml, write
from tests.formats.xisadg.strategies import units

DUBLIN_CORE = (
    '<additionalData><xmlData mdtype="DC"><dc:creator xmlns:dc="http://purl.org/dc/elements/1.1/">'
    "Anna Stettler</dc:creator></xmlData></additionalData>"
)


def written(unit, name):
    """The texts of the elements of this name, as another program sees them."""
    return [node.text for node in etree.fromstring(write(unit)).iter(f"{{*}}{name}")]


def described(**description):
    return UnitRecord(reference_code="A 1", title="Akten", description=description)


@settings(suppress_health_check=[HealthCheck.too_slow])
@given(units)
def test_any_unit_comes_back_as_it_was_written(unit):
    (read_back,), _ = read(write(unit))
    assert replace(read_back, line=0) == unit


@settings(suppress_health_check=[HealthCheck.too_slow])
@given(units)
def test_any_unit_is_written_as_valid_xisadg(unit):
    schema("xisadg/xIsadg_v3.0.xsd").assertValid(etree.fromstring(write(unit)))


def test_a_tree_keeps_its_shape_and_order():
    parents = [None, 0, 1, 2, 0, 4, 0]
    tree = [UnitRecord(number, parent, title=f"Teil {number}") for number, parent in enumerate(parents)]
    assert plan(read(write(*tree))[0]) == plan(tree)


@pytest.mark.parametrize("depths", [[], [1], [0, 0], [0, 2]])
def test_units_that_are_not_one_tree_are_refused(depths):
    with pytest.raises(ValueError, match="unit"):
        xisadg.write(BytesIO(), [(depth, described()) for depth in depths])


def test_a_unit_that_xisadg_can_hold_gets_no_property_of_ours():
    unit = described(note=[Value("Müller & Söhne <AG>")], closure_period=[Value("80")])
    unit.dates = [Span(start="17", end="1848-03", start_circa=True)]
    unit.links = [LinkRecord(Mention(Kind.AGENT, "Bauamt"), "creator")]
    assert b"repertorium:" not in write(unit)
    assert read_one(write(unit)) == unit


def test_other_programs_see_a_blank_for_a_control_character():
    assert written(described(note=[Value("Plan\x0b1")]), "note") == ["Plan 1"]


def test_a_reference_code_that_is_no_uri_is_escaped_and_comes_back():
    unit = UnitRecord(reference_code="A 1 [2]", title="Akten")
    assert written(unit, "referenceCode") == ["A 1 %5B2%5D"]
    assert read_one(write(unit)) == unit


def test_an_unclear_privacy_mark_protects_in_other_programs_too():
    assert written(described(privacy=[Value("teilweise")]), "hasPrivacyProtection") == ["true"]


def test_an_internal_note_stands_in_no_element_and_comes_back_internal():
    unit = described(note=[Value("Gut erhalten"), Value("Schimmel", internal=True)])
    assert written(unit, "note") == ["Gut erhalten"]
    assert read_one(write(unit)) == unit


def test_an_edit_in_another_program_outranks_the_exact_form_but_keeps_internal_notes():
    unit = described(note=[Value("Gut erhalten", {"label": "Zustand"}), Value("Schimmel", internal=True)])
    (edited,), [(_, warning)] = read(write(unit).replace(b">Gut erhalten<", b">Restauriert<"))
    assert edited.description["note"] == [Value("Restauriert"), Value("Schimmel", internal=True)]
    assert "changed after the export" in warning
    assert [kept.internal for kept in edited.kept] == [True]


def test_a_damaged_exact_form_is_reported_and_the_elements_count():
    source = write(described(note=[Value("Gut erhalten", {"label": "Zustand"})]))
    (unit,), [(_, warning)] = read(source.replace(b'"replaces"', b"replaces"))
    assert texts(unit, "note") == ["Gut erhalten"]
    assert "cannot be read" in warning


def test_embedded_metadata_is_written_as_markup():
    assert written(read_one(unit_xml(DUBLIN_CORE)), "creator") == ["Anna Stettler"]


@pytest.mark.parametrize("text", ["", "Name entfernt"])
def test_a_name_removed_from_embedded_metadata_does_not_return_from_its_markup(text):
    unit = read_one(unit_xml(DUBLIN_CORE))
    unit.description["embedded_xml"][0].text = text
    assert b"Stettler" not in write(unit)
    assert texts(read_one(write(unit)), "embedded_xml") == [text]


def test_markup_from_another_format_travels_only_while_the_text_has_its_words():
    xml = "<odd><p>Brief von <persname>Stettler</persname></p></odd>"
    whole = described(note=[Value("Brief von Stettler", xml=xml)])
    assert read_one(write(whole)) == whole
    assert b"Stettler" not in write(described(note=[Value("Brief", xml=xml)]))
