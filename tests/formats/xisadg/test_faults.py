import pytest

from formats.problems import Unreadable
from formats.records import Kept
from tests.formats.xisadg.files import access, properties, read, texts, unit_xml


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        (unit_xml("\n<shelf/>"), "<shelf> is not allowed in <archivalDescription>"),
        (unit_xml("<notes/>\n<context/>"), "<context> comes too late in <archivalDescription>"),
        (unit_xml("<notes/>\n<notes/>"), "a repeated <notes> is not allowed"),
        (unit_xml("<notes>\n<note/></notes>"), "<note> is empty"),
        (unit_xml('\n<notes isadId="7"/>'), 'the attribute isadId of <notes> is "7" and must be "6"'),
        ("\n" + unit_xml().replace("<title>Akten</title>", ""), "<identity> has no <title>"),
        ("\n" + unit_xml().replace(' xmlns="ISADG"', ""), "is not in the namespace"),
        (unit_xml(dates="\n<dates><fromDate>1848</fromDate><toYear>1850</toYear></dates>"), "<dates> needs"),
        (
            unit_xml(dates="\n<dates><fromYear>1850</fromYear><toYear>1848</toYear></dates>"),
            "before they begin",
        ),
        (
            unit_xml(
                access("\n<retentionPeriod>30</retentionPeriod>"), "<dates><toDate>1848</toDate></dates>"
            ),
            "no version of xIsadg has both <retentionPeriod> and <dates> without a start or an end",
        ),
        (unit_xml("\n" + properties('<property key="repertorium:shelf">3</property>')), "is not known"),
    ],
)
def test_a_faulty_unit_is_read_with_a_warning_that_names_the_line(source, cause):
    (unit,), [(line, warning)] = read(source)
    assert (unit.reference_code, line) == ("A 1", 2)
    assert cause in warning


def test_a_date_as_people_write_it_is_understood_and_reported():
    (unit,), [(_, warning)] = read(unit_xml(dates="<dates><pointofTime>12.9.1848</pointofTime></dates>"))
    assert [(span.text, span.start) for span in unit.dates] == [("12.9.1848", "1848-09-12")]
    assert "12.9.1848" in warning


def test_html_in_a_note_is_read_as_lines_and_its_addresses_are_kept():
    note = '<note><p>Siehe <a href="https://example.org">Plan</a>.</p><p>Blatt 1<br/>Blatt 2</p></note>'
    (unit,), warnings = read(unit_xml(f"<notes>{note}</notes>"))
    assert texts(unit, "note") == ["Siehe Plan.\nBlatt 1\nBlatt 2"]
    assert unit.kept == [Kept("notes/note/a/@href", "https://example.org")]
    assert (1, "<p> is not allowed in <note>") in warnings


def test_the_digits_of_an_unreadable_closure_period_do_not_count_as_years():
    (unit,), warnings = read(unit_xml(access("<retentionPeriod>bis 31.12.2050</retentionPeriod>")))
    assert (texts(unit, "closure_period"), texts(unit, "closure_notes")) == (["bis 31.12.2050"], [])
    assert any("stays closed" in cause for _, cause in warnings)


@pytest.mark.parametrize(
    "areas",
    [
        access("<hasprivacyprotection>Ja</hasprivacyprotection>"),
        "<notes><hasPrivacyProtection>true</hasPrivacyProtection></notes>",
        "<acess><hasPrivacyProtection>1</hasPrivacyProtection></acess>",
    ],
)
def test_privacy_protection_counts_even_when_misspelt_or_misplaced(areas):
    (unit,), warnings = read(unit_xml(areas))
    assert texts(unit, "privacy") == ["true"]
    assert warnings


@pytest.mark.parametrize(
    ("source", "cause", "line"),
    [
        ("", "not well-formed", 1),
        (unit_xml("\n\n<notes><note>Müller & Söhne</note></notes>"), "not well-formed", 3),
        (unit_xml("\n<notes/>")[:-10], "not well-formed", 2),
        ("<ead/>", "not xIsadg", 1),
        (f"\n<export>{unit_xml()}</export>", "not xIsadg", 2),
    ],
)
def test_an_unreadable_file_is_refused_with_cause_and_line(source, cause, line):
    with pytest.raises(Unreadable, match=cause) as refusal:
        read(source)
    assert refusal.value.line == line


def test_a_file_cannot_pull_another_file_into_a_description(tmp_path):
    other = tmp_path / "other.txt"
    other.write_text("not for import")
    doctype = f'<!DOCTYPE archivalDescription [<!ENTITY other SYSTEM "{other.as_uri()}">]>'
    with pytest.raises(Unreadable, match="other"):
        read(doctype + unit_xml("<notes><note>&other;</note></notes>"))
