"""Hit lists as CSV, XLSX and RIS."""

import codecs
import csv
import io

import pytest
from openpyxl import load_workbook
from openpyxl.utils.escape import unescape

from formats.records import Value
from portal.taking import hits, sheets
from tests.portal.taking.reader import collect, fill, records, titles, write_note  # noqa: F401
from tests.portal.visiting import Page
from tests.search.asking import change, coded

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

each_format = pytest.mark.parametrize("ending", ["csv", "xlsx", "ris"])
FORMULAS = ["=1+1", "+41 31", "-2", "@SUM(A1)", "\t=1", "\r=1", "\x01=1"]


@each_format
@pytest.mark.parametrize("query", ["", "sort=title", "sort=date", "q=bestand", "level=file&level=item"])
def test_download_has_all_pages_of_the_list_in_its_order(client, ending, query):
    form = Page(client, f"/search/?{query}&page_size=1").root.xpath('//*[@id="take-hits"]/form')[0]
    sent = "&".join(f"{name}={value}" for name, value in form.form_values())
    shown = Page(client, f"/search/?{query}").texts('//ol[@class="hits"]/li//h2')
    assert titles(client, f"/search/download.{ending}?{sent}") == shown != []


@each_format
def test_long_list_comes_in_parts_and_is_never_cut_in_silence(client, ending, monkeypatch):
    whole = titles(client, f"/search/download.{ending}")
    monkeypatch.setattr(hits, "HITS_IN_A_PART", 2)
    page = Page(client, "/search/")
    assert page.texts('//select[@name="part"]/option') == ["1–2", "3–4", "5–5"]
    assert "holds up to 2 hits" in page.text()
    addresses = [f"/search/download.{ending}?part={part}" for part in (1, 2, 3)]
    assert [title for address in addresses for title in titles(client, address)] == whole
    assert "hits_3-4_5." in client.get(addresses[1])["Content-Disposition"]
    for query in ("", "part=0", "part=4", "part=999999999999"):
        assert "from 1 to 3" in Page(client, f"/search/download.{ending}?{query}", 400).text()


def test_row_tells_what_is_public_of_a_unit(client):
    change(
        coded("A 2"),
        description=coded("A 2").description | {"content": [Value("Pläne"), Value("x", internal=True)]},
    )
    (row,) = records(client, "/search/download.xlsx?q=bauakten")
    link = f"http://testserver{coded('A 2').get_absolute_url()}"
    assert [*row.values()] == [
        "A 2",
        "Bauakten",
        "2020",
        "File",
        None,
        "Pläne",
        "Bestand",
        "On application only",
        link,
    ]


def test_search_without_hits_gives_an_empty_sheet(client):
    assert records(client, "/search/download.csv?q=geheimakte") == []


def test_german_csv_has_the_mark_and_the_semicolons_that_excel_wants(client):
    content = client.get("/search/download.csv?q=protokoll&lang=de").content
    assert content.startswith(codecs.BOM_UTF8 + b'"Signatur";"Titel";')
    assert "über Zölle".encode() in content


def test_note_goes_into_ris_on_one_line(client):
    collect(client, "A 4")
    write_note(client, "A 4", "Erstens\nER  - \nZweitens")
    assert [r["notes"] for r in records(client, "/workbook/download.ris")] == [["Erstens ER - Zweitens"]]


def test_no_cell_of_a_csv_begins_like_a_formula():
    text = sheets.as_csv(["h"], [[cell] for cell in FORMULAS], ",").decode("utf-8-sig")
    assert [cell[0] for (cell,) in csv.reader(io.StringIO(text))][1:] == ["'"] * len(FORMULAS)


def test_every_cell_of_an_xlsx_is_text():
    given = [*FORMULAS, "007", "1.2", "#N/A", "a\x0bb\uffffc", "x" * 40_000]
    sheet = load_workbook(io.BytesIO(sheets.as_xlsx(["h"], [[cell] for cell in given], [9]))).active
    assert {cell.data_type for cell in sheet["A"]} == {"s"}
    assert [cell.value for cell in sheet["A"]][1:5] == FORMULAS[:4]
    assert [cell.value[-5:] for cell in sheet["A"]][-5:] == ["007", "1.2", "#N/A", "a b c", "xxxx…"]


def test_text_that_looks_like_an_escape_of_excel_stays_as_it_is():
    sheet = load_workbook(io.BytesIO(sheets.as_xlsx(["scan_x0041_.tif"], [], [9]))).active
    assert unescape(sheet["A1"].value) == "scan_x0041_.tif"
