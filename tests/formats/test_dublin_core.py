import pytest

from formats import dublin_core
from formats.dates import Span
from formats.records import (
    DescriptorRecord,
    IdentifierRecord,
    Kind,
    LinkRecord,
    Mention,
    NameRecord,
    UnitRecord,
    Value,
)
from tests.corpus import schema


def texts(elements, name):
    return [text for element, text in elements if element == name]


def test_a_link_s_function_and_kind_decide_its_element():
    links = [
        LinkRecord(Mention(Kind.CORPORATE_BODY, "Bauamt"), "creator"),
        LinkRecord(Mention(Kind.PERSON, "Durheim"), "architect"),
        LinkRecord(Mention(Kind.PERSON, "Stettler"), "mentioned"),
        LinkRecord(Mention(Kind.PLACE, "Bern"), "subject"),
    ]

    elements = dublin_core.of_unit(UnitRecord(title="Pläne", links=links), "https://a.example/1", "Archiv")

    assert elements[:5] == [
        ("title", "Pläne"),
        ("creator", "Bauamt"),
        ("contributor", "Durheim"),
        ("subject", "Stettler"),
        ("coverage", "Bern"),
    ]


@pytest.mark.parametrize(
    ("span", "written"),
    [
        (Span("1848", "1848", "1848"), ["1848"]),
        (Span("19. Jh.", "18", "18"), ["1800/1899"]),
        (Span("seit 1990", "1990"), ["1990/.."]),
        (Span("zur Zeit der Helvetik"), ["zur Zeit der Helvetik"]),
        (Span("s. d.", undated=True), []),
    ],
)
def test_dates_are_iso_where_they_are_known(span, written):
    assert texts(dublin_core.of_unit(UnitRecord(dates=[span]), "", ""), "date") == written


def test_a_descriptor_has_its_names_and_identifiers():
    person = DescriptorRecord(
        Kind.PERSON,
        [NameRecord("Bähler, Helene"), NameRecord("Bähler, Leni")],
        identifiers=[IdentifierRecord("123", "GND")],
    )

    elements = dublin_core.of_descriptor(person, "https://a.example/2", "Archiv")

    assert texts(elements, "title") == ["Bähler, Helene", "Bähler, Leni"]
    assert texts(elements, "identifier") == ["https://a.example/2", "(GND) 123"]


def test_a_control_character_leaves_the_record_valid():
    unit = UnitRecord(title="a\x0bb <i>", description={"language": [Value("Deutsch")]})

    root = dublin_core.wrapped(
        dublin_core.of_unit(unit, "", ""), "http://www.openarchives.org/OAI/2.0/oai_dc/", "oai_dc"
    )

    schema("oai-pmh/oai_dc.xsd").assertValid(root)
    assert [child.text for child in root] == ["a b <i>", "de"]
