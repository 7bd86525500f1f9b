"""Objects and the quality list in Chromium."""

import sqlite3
from contextlib import closing

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.installation import eventually

pytestmark = pytest.mark.browser


def faults(page):
    # Loading the style sheets anew would break the page's policy. Django's tables have an empty header.
    options = {"preload": False, "rules": {"empty-table-header": {"enabled": False}}}
    found = Axe().run(page, options=options).response["violations"]
    return [(fault["id"], fault["nodes"][0]["html"]) for fault in found]


def test_archivist_enters_a_building_and_the_public_finds_it_with_its_architect(desk):
    desk.goto("/desk/registers/object/add/")
    desk.get_by_label("Name:").fill("Erfundenes Spritzenhaus")
    desk.get_by_label("Location").fill("Dorfplatz")
    desk.get_by_label("Publishable").check()
    links = desk.locator("#links-group")
    links.locator(".add-row a").click()
    links.locator("[name=links-0-descriptor_typed]").fill("Erfunden, Olga")
    links.get_by_role("button", name="New").click()
    desk.get_by_role("button", name="Save and choose").click()
    expect(links.locator("[name=links-0-descriptor]")).not_to_have_value("")
    links.locator("[name=links-0-function]").select_option(label="Architect")
    desk.locator("#units-group .add-row a").click()
    desk.locator("[name=units-0-unit_typed]").fill("Protokoll")
    desk.locator("#units-group").get_by_role("option").first.click()
    desk.get_by_role("button", name="Save and continue editing").first.click()
    expect(desk.get_by_text("added successfully")).to_be_visible()
    assert not faults(desk)

    desk.get_by_role("link", name="View on site").click()
    expect(desk.locator("#units li")).to_have_count(1)
    assert not faults(desk)
    desk.get_by_role("link", name="Erfunden, Olga").click()
    expect(desk.locator("#objects li")).to_have_text("Erfundenes Spritzenhaus, Dorfplatz (Architect)")
    assert not faults(desk)


def test_search_that_fails_during_an_import_is_answered_and_later_becomes_a_variant(desk, tmp_path_factory):
    (database,) = tmp_path_factory.getbasetemp().glob("desk[0-9]*/home/repertorium.sqlite3")
    with closing(sqlite3.connect(database, timeout=60)) as importing:
        importing.execute("BEGIN IMMEDIATE")
        desk.goto("/descriptors/?q=Quaxli")
        desk.goto("/search/?q=Quaxli")

    desk.goto("/desk/quality/")
    assert not faults(desk)
    desk.get_by_role("link", name="Searches that found nothing").click()
    row = desk.get_by_role("row").filter(has_text="Quaxli").filter(has_text="Descriptors")
    eventually(lambda: desk.reload() and row.count())
    assert not faults(desk)
    row.get_by_role("link", name="Mend").click()
    desk.get_by_role("combobox", name="Descriptor").fill("Erfunden, Quirin")
    desk.get_by_role("button", name="New").click()
    desk.get_by_role("button", name="Save and choose").click()
    expect(desk.locator("[name=descriptor]")).not_to_have_value("")
    assert not faults(desk)
    desk.get_by_role("button", name="Save", exact=True).click()
    expect(row).to_have_count(0)

    found = eventually(lambda: desk.request.get("/api/v1/descriptors/?q=Quaxli").json()["results"])
    assert [descriptor["name"] for descriptor in found] == ["Erfunden, Quirin"]
