import pytest

from formats.records import IdentifierRecord, Kept, Kind, Mention, NameForm, ReferenceKind
from tests.formats.eac.files import texts
from tests.formats.marc.files import IDA, gnd_xml, read, record, record_xml

BODY, PLACE, SUBJECT = "110 2 $a Aarewerk", "151 $a Aarehof", "150 $a Mühle"


@pytest.mark.parametrize(
    ("lines", "kind", "name"),
    [
        (["100 1 $a Kern, Ida, $d 1850-1920"], Kind.PERSON, "Kern, Ida, 1850-1920"),
        (["100 0 $a Ida $b II. $c Äbtissin $d 1300-1350"], Kind.PERSON, "Ida II., Äbtissin, 1300-1350"),
        (["100 1 $a Bu\u0308ren, Ida \x98von\x9c"], Kind.PERSON, "Büren, Ida von"),
        (["100 3 $a Kern $c Familie"], Kind.FAMILY, "Kern, Familie"),
        (["075 $b p $2 gndgen", "075 $b pif $2 gndspec", "100 1 $a Kern"], Kind.FAMILY, "Kern"),
        (["079 $a g $b g", "110 1 $a Aarehof"], Kind.PLACE, "Aarehof"),
        (["100 1 $a Kern, Ida $t Gedichte"], Kind.SUBJECT, "Kern, Ida. Gedichte"),
        (["110 1 $a Aarehof. $b Bauamt"], Kind.CORPORATE_BODY, "Aarehof. Bauamt"),
        (["111 2 $a Mühlentag $d 1999 $c Bern"], Kind.CORPORATE_BODY, "Mühlentag, 1999, Bern"),
        (["130 $a <<Der>> Mühlenbote"], Kind.SUBJECT, "Der Mühlenbote"),
        (["150 $a Mühle $9 g:Bauwerk $z Bern"], Kind.SUBJECT, "Mühle (Bauwerk) -- Bern"),
        (["151 $a Aarehof $g Bern"], Kind.PLACE, "Aarehof (Bern)"),
        (["155 $a Pläne"], Kind.SUBJECT, "Pläne"),
    ],
)
def test_a_heading_gives_kind_and_name(lines, kind, name):
    found = record(*lines)
    assert (found.kind, found.names[0].text) == (kind, name)


def test_only_an_equivalent_heading_of_another_file_is_a_parallel_name_and_identifier():
    found = record(
        SUBJECT,
        "450 $a Müli",
        "750 $a Moulin $0 https://example.org/moulin $4 =EQ $9 L:fre",
        "750 $a Factories $0 https://example.org/factories $4 ~EQ",
    )
    assert [(name.text, name.form, name.language) for name in found.names] == [
        ("Mühle", NameForm.PREFERRED, ""),
        ("Moulin", NameForm.PARALLEL, "fre"),
        ("Müli", NameForm.VARIANT, ""),
    ]
    assert found.identifiers == [IdentifierRecord("https://example.org/moulin")]
    assert Kept("750", "$a Factories $0 https://example.org/factories $4 ~EQ") in found.kept


@pytest.mark.parametrize(
    ("lines", "source_id", "agency"),
    [
        (["001 04001", "003 DE-101", "035 $a (DE-588)4001-2"], "https://d-nb.info/gnd/4001-2", ""),
        (["024 7 $a http://d-nb.info/gnd/4001-2 $2 uri"], "https://d-nb.info/gnd/4001-2", ""),
        (["010 $a n  79-1234 "], "http://id.loc.gov/authorities/names/n79001234", ""),
        (["001 sh00000001", "003 DLC"], "http://id.loc.gov/authorities/subjects/sh00000001", ""),
        (["001 17", "003 CH-1", "035 $a (DE-588)4001-2"], "17", "CH-1"),
        (["035 $a (CH-1)17"], "17", "CH-1"),
    ],
)
def test_the_source_id_is_the_uri_only_for_the_authority_files_own_record(lines, source_id, agency):
    found = record(*lines, IDA)
    assert (found.source_id, found.agency) == (source_id, agency)


@pytest.mark.parametrize(
    ("lines", "dates"),
    [
        ([f"{IDA} $d 1850-1920"], [("1850", "1920", False)]),
        ([f"{IDA}, $d d. 1920"], [("", "1920", False)]),
        ([f"{IDA}, $d active 1880"], []),
        ([f"{IDA} $d 1850-1920", "046 $f 18500312"], [("1850-03-12", "1920", False)]),
        ([IDA, "046 $f 1850~ $g 1920-05 $s 1880 $2 edtf"], [("1850", "1920-05", True)]),
        (
            [IDA, "548 $a 1850-1920 $4 datl", "548 $a 12.03.1850-XX.05.1920 $4 datx"],
            [("1850-03-12", "1920-05", False)],
        ),
        ([IDA, "548 $a 1880-1890 $4 datw $i Wirkungsdaten"], []),
        ([BODY, "548 $a 1901- $9 4:datb"], [("1901", "", False)]),
        ([f"{BODY} $d 1999", "046 $s 1930"], [("1930", "", False)]),
    ],
)
def test_dates_of_existence_come_from_the_most_exact_field(lines, dates):
    assert [(span.start, span.end, span.start_circa) for span in record(*lines).dates] == dates


def test_a_time_of_activity_is_a_note():
    found = record(IDA, "548 $a 1880-1890 $4 datw $i Wirkungsdaten")
    assert texts(found, "dates_note") == ["Wirkungsdaten: 1880-1890"]


def test_an_unreadable_date_keeps_its_text_and_is_reported():
    (found,), [(line, cause)] = read(record_xml(IDA, "548 $a v100-v44 $4 datl"))
    assert ([span.text for span in found.dates], line) == (["v100-v44"], 3)
    assert "v100-v44" in cause


@pytest.mark.parametrize(
    ("fields", "position"),
    [
        (["$d E0073000 $e E0073000 $f N0464500 $g N0464500"], (46.75, 7.5)),
        (["$d E 007 30 00 $f N 046 45 00"], (46.75, 7.5)),
        (["$d E 007 30 00 $f N 046 45 00", "$d E007.501000 $f N046.751000"], (46.751, 7.501)),
        (["$d -070.5 $e -069.5 $f S03330.0 $g S03430.0"], (-34, -70)),
        (["$d E1780000 $e W1760000 $f S0160000 $g S0180000"], (-17, -179)),
        (["$d E0073000 $f N0464500 $z Mars"], (None, None)),
    ],
)
def test_a_place_lies_at_its_point_or_in_the_middle_of_its_area(fields, position):
    found = record(PLACE, *(f"034 {field}" for field in fields))
    assert (found.latitude, found.longitude) == position


def test_coordinates_that_are_no_degrees_are_kept_and_reported():
    (found,), [(_, cause)] = read(record_xml(PLACE, "034 $d 2600000 $f 1200000"))
    assert (found.latitude, Kept("034", "$d 2600000 $f 1200000") in found.kept) == (None, True)
    assert "2600000" in cause


@pytest.mark.parametrize(
    ("heading", "tracing", "kind"),
    [
        (SUBJECT, "550 $w g $a X", ReferenceKind.BROADER),
        (SUBJECT, "550 $w hnna $a X", ReferenceKind.NARROWER),
        (SUBJECT, "550 $a X", ReferenceKind.SEE_ALSO),
        (SUBJECT, "550 $a X $4 vbal $w r $i Verwandter Begriff", ReferenceKind.SEE_ALSO),
        (SUBJECT, "550 $a X $4 https://example.org/gnd#broaderTermGeneric $w r", ReferenceKind.BROADER),
        (PLACE, "551 $a X $4 adue $w r", ReferenceKind.BROADER),
    ],
)
def test_a_tracing_between_terms_is_a_thesaurus_reference(heading, tracing, kind):
    found = record(heading, tracing)
    assert ([(tie.kind, tie.target.name) for tie in found.references], found.relations) == ([(kind, "X")], [])


@pytest.mark.parametrize(
    ("heading", "tracing", "role", "note"),
    [
        (BODY, "510 $w a $a X", "successor-of", ""),
        (BODY, "510 $a X $4 nach", "predecessor-of", ""),
        (BODY, "510 $a X $4 adue", "subordinate-of", ""),
        (BODY, "500 $w r $i Founder: $a X", "founded-by", ""),
        (IDA, "510 $w r $i Founder of: $a X", "founder-of", ""),
        (IDA, "500 $a X $4 bezf $i Beziehung familiaer $9 v:Vater", "child-of", "Vater"),
        (IDA, "500 $a X $4 bezf $9 v:Schwager", "relative-of", "Schwager"),
        (IDA, "510 $a X $4 affi $i Affiliation $9 v:Lehrerin", "associated-with", "Affiliation: Lehrerin"),
        (IDA, "551 $a X $4 orts", "died-in", ""),
        (IDA, "370 $a X", "born-in", ""),
        (PLACE, "551 $a X $4 vorg", "successor-of", ""),
    ],
)
def test_a_relation_reads_from_the_record_to_its_target(heading, tracing, role, note):
    (relation,) = record(heading, tracing).relations
    assert (relation.role, relation.target.name, relation.note) == (role, "X", note)


def test_a_target_is_named_by_its_gnd_number_and_a_relation_has_its_dates():
    (relation,) = record(
        IDA, "510 2 $0 (DE-101)9 $0 (DE-588)1-2 $a Aarewerk $4 affi $9 Z:1880-1890"
    ).relations
    assert relation.target == Mention(Kind.CORPORATE_BODY, "Aarewerk", "https://d-nb.info/gnd/1-2")
    assert [(span.start, span.end) for span in relation.dates] == [("1880", "1890")]


def test_a_person_has_occupations_places_history_and_sources():
    found = record(
        IDA,
        "374 $a Weberin $s 1870 $t 1880",
        "550 $a Malerin $4 berc $i Charakteristischer Beruf",
        "551 $a Thun $4 ortw $i Wirkungsort",
        "670 $a Lexikon $b S. 3 $u https://example.org/ida",
        "678 $b Malte die Aare",
    )
    assert {key: texts(found, key) for key in found.description} == {
        "occupations": ["Malerin", "Weberin"],
        "places": ["Wirkungsort: Thun"],
        "sources": ["Lexikon S. 3"],
        "history": ["Malte die Aare"],
    }
    assert found.description["occupations"][1].dates[0].end == "1880"
    assert found.description["sources"][0].attributes == {"uri": "https://example.org/ida"}


def test_a_subject_follows_the_user_groups_form():
    found = record(
        SUBJECT, "019 $a R1", "665 $a Alt", "670 $a Buch", "670 $u https://example.org", "680 $i Bau"
    )
    assert {key: texts(found, key) for key in found.description} == {
        "sources": ["R1"],
        "history": ["Alt"],
        "bibliography": ["Buch"],
        "external_links": ["https://example.org"],
        "definition": ["Bau"],
    }


def test_nonpublic_notes_and_local_fields_are_for_staff_only():
    secrets = ["667 $a geheim $5 geheim", "856 $x geheim", "880 $6 667-01 $a geheim", "990 $a geheim"]
    found = record(IDA, "375 $a 2", *secrets)
    said = [item for item in [*found.kept, *found.description["maintenance_notes"]] if "geheim" in item.text]
    assert [item.internal for item in said] == [True] * 5
    assert Kept("375", "$a 2") in found.kept


def test_a_mere_reference_record_cannot_be_linked():
    (found,), _ = read(gnd_xml("1-2", "008 090914n||b", SUBJECT))
    assert not found.linkable
