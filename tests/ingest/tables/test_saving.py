"""Tables as people save them, with dates as archivists type them."""

import zipfile
from datetime import date, datetime

import pytest

from descriptors.models import Descriptor
from holdings.models import Unit
from ingest.run import ingest
from tests.ingest.deliveries import coded, links, take
from tests.ingest.tables.sheets import FONDS, parents, refusal, table, texts, warnings, workbook, write

CLEAN = [
    ("A 1", "Bauamt", "fonds", "1850", "1900"),
    ("A 1.1", "Brücken", "file", "1850", "1850"),
    ("A 1.2", "Öfen", "file", "1848-03-12", "1848-03-12"),
]


def units():
    return [
        (u.reference_code, u.title, u.level, u.dates[0].start, u.dates[0].end)
        for u in Unit.objects.order_by("id")
    ]


@pytest.mark.parametrize(
    "saved",
    [
        *(
            FONDS.encode(encoding)
            for encoding in ("cp1252", "mac_roman", "cp850", "utf-8-sig", "utf-16", "utf-16-le")
        ),
        *(FONDS.replace(";", separator) for separator in (",", "\t", "|", " ; ")),
        *(FONDS.replace("\n", end) for end in ("\r\n", "\r", "\n\n", "\n;;;\n", ";;\n")),
        FONDS.replace("\n", "\n---;-;;-\n", 1),
        FONDS.replace("A 1.", "A\u00a01.").replace("Bauamt", "Bau\u00adamt\u200b"),
        FONDS.replace("Bauamt", "Bauamt\0"),
        "sep=;\n" + FONDS,
        "Verzeichnis, Stand 2020\nSignatur:;A 1\n\n" + FONDS,
        "".join(f";{line}\n" for line in FONDS.splitlines()),
        FONDS.replace("A 1.2", FONDS.splitlines()[0] + '\n="A 1.2"'),
        FONDS.replace("Titel", "3.1.2 TITEL").replace("ü", "u\u0308"),
    ],
)
def test_a_table_gives_the_same_units_however_it_was_saved(deliver, saved):
    assert warnings(table(deliver, saved)) == []
    assert units() == CLEAN


def test_a_stray_byte_in_utf8_is_not_taken_for_another_encoding(deliver):
    assert "byte 0xE9 is not UTF-8" in refusal(write(deliver, FONDS.encode() + b"A 2;Caf\xe9;;"))


@pytest.mark.parametrize(
    ("text", "start", "end", "circa"),
    [
        *((text, "1848-03-12", "1848-03-12", False) for text in ("12.3.1848", "1848.03.12")),
        *((text, "1850", "1850", True) for text in ("ca. 1850", "um 1850", "vers 1850")),
        ("1850-1860", "1850", "1860", False),
        ("1850 (ca.)-1860 (ca.)", "1850", "1860", True),
        *((text, "18", "18", False) for text in ("19. Jh.", "XIXe s.")),
        ("Anfang 15. Jh.", "1400", "1424", True),
        ("24. März 1291", "1291-03-24", "1291-03-24", False),
        ("vor 1798", "", "1798", False),
        *((text, "", "", False) for text in ("s.d.", "o.D.", "keine Angabe")),
    ],
)
def test_dates_are_read_as_archivists_type_them(deliver, text, start, end, circa):
    assert warnings(table(deliver, f"Signatur;Datum\nA;{text}")) == []

    (span,) = coded("A").dates
    assert (span.text, span.start, span.end, span.start_circa, span.end_circa) == (
        text,
        start,
        end,
        circa,
        circa,
    )
    assert span.undated == (not end)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("01/02/2024", "day and month could change places"),
        ("12.3.48", "century"),
        ("17604", "a spreadsheet's number for 1948-03-12"),
        ("Ostern", "cannot be read"),
    ],
)
def test_a_date_that_cannot_be_read_keeps_its_text_and_is_reported(deliver, text, cause):
    (warning,) = take(workbook(deliver, Akten=[["Signatur", "Datum"], [], ["A", text]])).warnings

    assert f'table.xlsx, row 3: sheet "Akten", column B ("Datum"): the date "{text}"' in str(warning)
    assert cause in warning.cause
    assert [(span.text, span.days) for span in coded("A").dates] == [(text, None)]


def test_start_and_end_can_have_columns_of_their_own(deliver):
    report = table(deliver, "Signatur;von;bis\nA;um 1850;3.1860\nB;1850.0;\nC;1850;1850\nD;1860;1850")

    spans = [(unit.dates[0].start, unit.dates[0].end) for unit in Unit.objects.order_by("id")]
    assert spans == [("1850", "1860-03"), ("1850", ""), ("1850", "1850"), ("", "")]
    assert "comes before the start" in warnings(report)[0]


def test_cells_of_a_workbook_are_read_as_it_shows_them(deliver):
    def finish(book):
        sheet = book["Akten"]
        sheet.merge_cells("A1:F1")
        sheet.merge_cells("F3:F5")
        sheet["B3"].number_format, sheet["B4"].number_format, sheet["D5"].number_format = (
            "000",
            "0.00",
            "mmm yyyy",
        )

    rows = [
        ["Verzeichnis"],
        ["ID", "Signatur", "Titel", "Datum", "Inhalt", "Schutzfrist"],
        [410130.0, 7, "Briefe", datetime(1948, 3, 12), "Eins_x000D_\n\nZwei", 80],
        [2, 1.1, 1291, 1850],
        [3, 1.5, "Karten", date(1950, 6, 1)],
    ]
    take(workbook(deliver, Akten=rows, finish=finish))

    assert [(code, title, start) for code, title, _, start, _ in units()] == [
        *[("007", "Briefe", "1948-03-12"), ("1.10", "1291", "1850"), ("1.5", "Karten", "1950-06")]
    ]
    assert (coded("007").identifier, texts(coded("007"), "content")) == ("410130", ["Eins\n\nZwei"])
    assert texts(coded("1.5"), "closure_period") == ["80"]


def rewritten(path, old, new, part="xl/worksheets/sheet1.xml"):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert old in parts[part]
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in (parts | {part: parts[part].replace(old, new)}).items():
            archive.writestr(name, content)
    return path


def test_a_formula_counts_by_its_stored_result(deliver):
    path = workbook(deliver, Akten=[["Signatur", "Jahr"], ["A", "=1800+50"]])

    assert 'row 2: sheet "Akten", cell B2: the formula has no stored result' in refusal(path)
    take(rewritten(path, b"</f>", b"</f><v>1850</v>"))
    assert coded("A").dates[0].start == "1850"


@pytest.mark.parametrize(
    ("new", "cause"),
    [
        (b'<!DOCTYPE worksheet [<!ENTITY a "b">]><worksheet', "has a DTD"),
        (b" " * (30 << 20) + b"<worksheet", "would unpack to 30 MB"),
        (b"<worksheet <", "damaged"),
    ],
    ids=["entities", "size", "markup"],
)
def test_a_workbook_that_no_spreadsheet_wrote_is_refused(deliver, new, cause):
    assert cause in refusal(rewritten(workbook(deliver, Akten=[["Titel"], ["A"]]), b"<worksheet", new))


def test_a_workbook_holds_sheets_of_each_kind_and_goes_in_whole_or_not_at_all(deliver):
    sheets = {
        "Verknüpfungen": [["Signatur", "Deskriptor", "Funktion"], ["A.1", "Muster, Eva", "Architektin"]],
        "Personen": [["Name", "Vorname"], ["Muster", "Eva"]],
        "Bestände": [["Signatur", "Titel"], ["A", "Bauamt"]],
        "Dossiers": [["Signatur", "Titel"], ["A.1", "Brücken"]],
        "Hinweise": [["Bitte nichts ändern"]],
    }
    assert "has no name" in refusal(workbook(deliver, **sheets, Orte=[["ID", "Ort"], [1]]))
    assert not Unit.objects.exists()

    report = take(workbook(deliver, **sheets))

    assert (parents(), links()) == (
        {"Bauamt": None, "Brücken": "Bauamt"},
        [("A.1", "Muster, Eva", "architect")],
    )
    assert (Descriptor.objects.get().controlled, Descriptor.objects.get().kind) == (True, "person")
    assert 'sheet "Hinweise": no header' in warnings(report)[0]


def test_other_spreadsheets_are_refused_and_text_beside_the_data_is_skipped(deliver):
    write(deliver, FONDS.replace(";", "\t").encode("utf-16"), "units.txt")
    write(deliver, "The columns are:\nSignatur, Titel, Stufe\n\nAsk us.", "README.txt")
    write(deliver, b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(99), "old.xls")
    with zipfile.ZipFile(deliver.folder / "open.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")

    report = ingest([deliver.folder])

    assert [file.status for file in report.files] == ["refused", "refused", "skipped", "imported"]
    assert all(problem.cause.endswith("Save it as XLSX or CSV") for problem in report.refusals)


@pytest.mark.parametrize(
    ("others", "start"),
    [
        (["23/11/1961"], "1950-06-01"),
        (["11/23/1961"], "1950-01-06"),
        (["23/11/1961", "11/23/1961"], ""),
        (["23.11.1961"], ""),
    ],
)
def test_the_other_dates_of_a_table_tell_whether_day_or_month_comes_first(deliver, others, start):
    rows = "".join(f"B{number};{text};\n" for number, text in enumerate(others))

    report = table(deliver, f"Signatur;Datum;Schutzfristende\nA;01/06/1950;01/06/1950\n{rows}")

    assert [(span.text, span.start) for span in coded("A").dates] == [("01/06/1950", start)]
    assert texts(coded("A"), "closure_end") == [start or "01/06/1950"]
    assert (len(report.notes), len(report.warnings)) == ((1, 0) if start else (0, 2))


def test_a_row_of_totals_makes_no_record(deliver):
    report = table(deliver, "Titel;Umfang\nBriefe;1,5\nPläne;2\nTotal:;3,5")

    assert parents() == {"Briefe": None, "Pläne": None}
    assert "row 4 holds totals" in report.notes[0].cause


def test_a_firm_called_total_is_no_row_of_totals(deliver):
    table(deliver, "Körperschaft;von\nShell;1907\nAgip;1926\nTotal;1924")

    assert Descriptor.objects.count() == 3


def test_a_header_without_rows_is_reported(deliver):
    assert warnings(table(deliver, "Signatur;Titel\n")) == ["row 1: there are no rows below the header"]
