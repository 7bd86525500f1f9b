"""A workbook without an account."""

from datetime import timedelta

import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from django.utils import timezone

from holdings.models import Unit
from ingest.run import ingest
from readingroom import limits, retention, workbooks
from readingroom.models import Attempt, Entry, Workbook
from tests.portal.taking.reader import collect, fill, ids, order, records, titles, write_note  # noqa: F401
from tests.portal.visiting import Page, form_values
from tests.samples import fonds, unit, write_units
from tests.search.asking import change, coded

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

HTMX = {"HX-Request": "true"}
ENDINGS = ["csv", "xlsx", "ris"]


def shared_address(client):
    client.post("/workbook/share/")
    return Page(client, "/workbook/").root.xpath('//*[@id="share"]//a/@href')[0]


def test_mere_visitor_leaves_no_row(client):
    for address in ["/", "/search/", "/workbook/", coded("A 1").get_absolute_url(), "/workbook/download.csv"]:
        assert "workbook" not in client.get(address).cookies
    assert client.get("/workbook/collect/").status_code == 405
    for action in ("collect", "remove", "share", "rename", "delete"):
        assert client.post(f"/workbook/{action}/").status_code == 302
    assert not Workbook.objects.exists()
    assert not Attempt.objects.exists()


def test_button_of_a_hit_collects_it_and_leads_back_and_then_removes_it():
    client = Client(enforce_csrf_checks=True)
    for collected in (["A 4"], []):
        (form,) = Page(client, "/search/?q=briefe").root.xpath('//ol[@class="hits"]//form')
        response = client.post(form.action, form_values(form))
        assert response.url == f"/search/?q=briefe#collect-{coded('A 4').id}"
        assert Page(client, "/workbook/").codes == collected


def test_page_of_hits_is_collected_at_once_and_in_its_order(client):
    page = Page(client, "/search/?sort=title")
    client.post(
        "/workbook/collect/", {"unit": page.root.xpath('//*[@id="take-hits"]//*[@name="unit"]/@value')}
    )
    assert Page(client, "/workbook/").codes == page.codes == ["A 2", "A 1.1", "A", "A 4", "A 1"]


def test_in_place_the_button_and_the_count_come_back(client):
    collect(client, "A 1")
    reply = collect(client, "A 4", headers=HTMX).text
    assert "Collected" in reply
    assert '<span class="tally">2</span>' in reply


@pytest.mark.parametrize("back", ["//example.org/", "https://example.org/", "/\\example.org", "/\nx", "home"])
def test_way_back_stays_in_the_portal(client, back):
    assert client.post("/workbook/collect/", {"unit": ids("A 1"), "back": back}).url == "/workbook/"


def test_form_without_cookies_is_refused_with_advice():
    response = collect(Client(enforce_csrf_checks=True), "A 1")
    assert response.status_code == 403
    assert "allow cookies" in response.text


def test_note_outlasts_collecting_again_and_the_button_of_an_older_tab(client):
    collect(client, "A 1")
    write_note(client, "A 1", "<b>Seite 3</b>\r\nund\x07 4")
    collect(client, "A 4", "A 1")
    client.post("/workbook/remove/", {"unit": ids("A 1"), "unless_noted": "true"})
    page = Page(client, "/workbook/")
    assert page.codes == ["A 1", "A 4"]
    assert page.texts('//p[contains(@class, "own-note")]') == ["<b>Seite 3</b> und 4"]


def test_removing_leads_back_to_the_entry_above(client):
    collect(client, "A 1", "A 2", "A 4")
    assert client.post("/workbook/remove/", {"unit": ids("A 4")}).url == f"/workbook/#unit-{coded('A 2').id}"
    assert Page(client, "/workbook/").codes == ["A 1", "A 2"]


def test_line_break_counts_once_towards_the_length_of_a_note(client):
    collect(client, "A 1")
    assert write_note(client, "A 1", "a\r\n" * 1000).status_code == 302
    assert write_note(client, "A 1", "a" * 2001).status_code == 400
    assert len(Entry.objects.get().note) == 1999


def test_name_heads_the_page_and_names_the_file(client):
    collect(client, "A 1")
    client.post("/workbook/rename/", {"name": 'Familie\n"Bähler"'})
    assert Page(client, "/workbook/").text("//h1") == 'Familie "Bähler"'
    assert client.get("/workbook/download.ris")["Content-Disposition"].endswith('"familie-bahler.ris"')


def test_shared_link_shows_notes_changes_nothing_and_can_be_withdrawn_for_good(client):
    collect(client, "A 1")
    write_note(client, "A 1", "Lesen!")
    address, colleague = shared_address(client), Client()
    assert shared_address(client) == address
    assert "Lesen!" in Page(colleague, address).text()
    assert records(colleague, f"{address}download.csv")[0]["My note"] == "Lesen!"

    colleague.cookies["workbook"] = address.split("/")[-2]
    write_note(colleague, "A 1", "Fremd")
    colleague.post("/workbook/remove/", {"unit": ids("A 1")})
    assert Entry.objects.get().note == "Lesen!"

    client.post("/workbook/withdraw/")
    assert shared_address(client) != address
    assert colleague.get(address).status_code == colleague.get(f"{address}download.csv").status_code == 404


def test_key_is_kept_from_scripts_and_from_the_database(client):
    cookie = collect(client, "A 1").cookies["workbook"]
    assert cookie["httponly"]
    assert cookie.value not in str(Workbook.objects.values().get())


@pytest.mark.parametrize("ending", ENDINGS)
def test_unit_that_has_become_hidden_leaves_pages_and_downloads(client, ending):
    collect(client, "A 4", "A 1.1")
    write_note(client, "A 1.1", "Zur Beilage")
    shared = shared_address(client)
    change(coded("A 1"), publishable=False)
    for address in ("/workbook/", shared):
        assert "Beilage" not in client.get(address).text
        assert titles(client, f"{address}download.{ending}") == ["Briefe"]
    assert Page(client, "/").text('//*[@id="workbook-link"]') == "Workbook 1"

    change(coded("A 1"), publishable=True)
    assert "Zur Beilage" in Page(client, "/workbook/").text()


@pytest.mark.parametrize("action", ["collect/", "remove/", "notes/{}/"])
def test_hidden_unit_answers_as_an_unknown_one(client, action):
    collect(client, "A 1")
    hidden, unknown = (
        client.post(f"/workbook/{action.format(id)}", {"unit": id}, headers=HTMX)
        for id in (coded("A 3").id, 999_999_999)
    )
    assert hidden.status_code == unknown.status_code == 404
    assert hidden.content == unknown.content


def test_import_deletes_a_unit_that_is_collected_and_ordered(client, archive, tmp_path):
    booklet, volume = unit("B 1", "Heft", dates="1900"), unit("B 2", "Band")
    ingest([write_units(tmp_path / "b.xml", fonds("B", "Nachlass", booklet, volume))])
    collect(client, "B 1", "B 2")
    status = order(client, "copy", "B 1").url
    ingest([write_units(tmp_path / "b.xml", fonds("B", "Nachlass", volume))])
    connection.check_constraints()
    assert not Unit.objects.filter(reference_code="B 1").exists()
    assert Page(client, "/workbook/").codes == ["B 2"]
    assert "no longer listed" in Page(client, status).text()


def test_full_workbook_says_so(client, monkeypatch):
    monkeypatch.setattr(workbooks, "MOST_UNITS", 2)
    collect(client, "A 1", "A 2")
    assert collect(client, "A 1").status_code == 302
    assert collect(client, "A 4").status_code == 409
    assert "holds up to 2 units" in collect(client, "A 4", headers=HTMX).text
    assert Entry.objects.count() == 2


def test_one_network_cannot_start_workbooks_without_end(monkeypatch):
    monkeypatch.setattr(limits, "_NEW_WORKBOOKS_IN_AN_HOUR", 2)
    assert [collect(Client(), "A 1").status_code for _ in range(3)] == [302, 302, 409]
    assert Workbook.objects.count() == 2


def test_workbook_expires_a_year_after_its_last_use(client):
    today = timezone.localdate()
    collect(client, "A 1")
    Workbook.objects.update(used_on=today - timedelta(days=300))
    assert client.get("/workbook/").cookies["workbook"]["max-age"] == 365 * 86_400
    retention.forget_due(today + timedelta(days=364))
    assert Entry.objects.exists()
    retention.forget_due(today + timedelta(days=365))
    assert not Entry.objects.exists()
    collect(client, "A 4")
    assert Page(client, "/workbook/").codes == ["A 4"]


def test_owner_deletes_the_workbook(client):
    collect(client, "A 1")
    client.post("/workbook/delete/")
    assert not Workbook.objects.exists()


@pytest.mark.parametrize("address", ["/workbook/", "/workbook/download.xlsx", "/search/"])
def test_queries_do_not_grow_with_the_workbook(client, address):
    counts = []
    for codes in (["A", "A 1"], ["A 1.1", "A 2", "A 4"]):
        collect(client, *codes)
        client.get(address)
        with CaptureQueriesContext(connection) as queries:
            client.get(address)
        counts.append(len(queries))
    assert counts[0] == counts[1]
