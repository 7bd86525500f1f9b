from io import BytesIO

import pymarc
import pytest

from formats import marc
from formats.dates import Span
from formats.records import (
    DescriptorRecord,
    IdentifierRecord,
    Kind,
    Mention,
    NameForm,
    NameRecord,
    RelationRecord,
    Value,
)
from tests.formats.eac.files import STAMP


def record_of(kind, name, **fields):
    return DescriptorRecord(kind, [NameRecord(name, NameForm.PREFERRED)], **fields)


def as_pymarc_reads(record, *tags):
    (read,) = pymarc.parse_xml_to_array(BytesIO(marc.write(record, STAMP)), strict=True)
    return [str(field) for field in read.get_fields(*tags)]


def read_back(record):
    (read,) = marc.read(BytesIO(marc.write(record, STAMP)), lambda line, cause: pytest.fail(cause))
    return read


@pytest.mark.parametrize(
    ("kind", "field"),
    [
        (Kind.PERSON, "=100  0\\$aKern"),
        (Kind.FAMILY, "=100  3\\$aKern"),
        (Kind.CORPORATE_BODY, "=110  2\\$aKern"),
        (Kind.PLACE, "=151  \\\\$aKern"),
        (Kind.SUBJECT, "=150  \\\\$aKern"),
        (Kind.ACTIVITY, "=150  \\\\$aKern$9R:kind=activity"),
    ],
)
def test_each_kind_has_its_heading_and_comes_back(kind, field):
    assert as_pymarc_reads(record_of(kind, "Kern"), field[1:4]) == [field]
    assert read_back(record_of(kind, "Kern")).kind is kind


def test_a_person_comes_back_with_life_history_and_relations():
    life = Span("um 1850 bis 1920", "1850", "1920-03-02", start_circa=True)
    birth = RelationRecord("born-in", Mention(Kind.PLACE, "Bern"), "Im Spital", category="associative")
    description = {"history": [Value("Malerin.\n\nLehrerin.")], "context": [Value("Heimatstil")]}
    ida = record_of(Kind.PERSON, "Kern, Ida", dates=[life], relations=[birth], description=description)
    assert as_pymarc_reads(ida, "046", "551", "680") == [
        "=046  \\\\$f1850~$g1920-03-02$2edtf$9R:text=um 1850 bis 1920",
        "=551  \\\\$wr$iborn in:$aBern$9v:Im Spital$9R:role=born-in",
        "=680  \\\\$iGeneral context:$iHeimatstil$9R:field=context",
    ]
    again = read_back(ida)
    assert (again.dates, again.relations) == ([life], [birth])
    assert again.description == description | {"institution": [Value(STAMP.agency_code)]}


def test_a_place_has_its_coordinates_and_level_of_detail():
    detail = {"detail": [Value("Notice complète")]}
    place = record_of(Kind.PLACE, "Lima", latitude=-12.05, longitude=-77.0375, description=detail)
    fixed, position = as_pymarc_reads(place, "008", "034")
    assert fixed.removeprefix("=008  ")[33] == "a"
    assert position == "=034  \\\\$dW077.037500$eW077.037500$fS012.050000$gS012.050000"


def test_former_gnd_number_does_not_become_a_present_one():
    record = record_of(Kind.PERSON, "Kern", identifiers=[IdentifierRecord("(DE-588)1-2", "GNDinvalidId")])
    assert [(one.value, one.scheme) for one in read_back(record).identifiers if "1-2" in one.value] == [
        ("1-2", "GNDinvalidId")
    ]


@pytest.mark.parametrize(
    ("scheme", "subfields"),
    [
        ("gnd-former", "$z(DE-588)1-2"),
        ("GNDinvalidId", "$z(DE-588)1-2$9R:scheme=GNDinvalidId"),
        ("viaf-former", "$z1-2$9R:scheme=viaf-former"),
    ],
)
def test_former_number_is_written_as_cancelled_and_comes_back(scheme, subfields):
    record = record_of(Kind.PERSON, "Kern", identifiers=[former := IdentifierRecord("1-2", scheme)])
    assert as_pymarc_reads(record, "035")[1:] == [f"=035  \\\\{subfields}"]
    assert former in read_back(record).identifiers
