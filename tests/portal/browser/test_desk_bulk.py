"""Merging and replacing in a browser. All names are invented."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

pytestmark = pytest.mark.browser


def faults(page):
    # Loading the style sheets anew would break the page's policy.
    found = Axe().run(page, options={"preload": False}).response["violations"]
    return [(fault["id"], fault["nodes"][0]["html"]) for fault in found]


def make_person(desk, name, dates, history):
    desk.goto("/desk/descriptors/descriptor/")
    desk.locator(".new-descriptors").get_by_role("link", name="Persons").click()
    desk.get_by_label("Preferred name").fill(name)
    desk.locator("#id_dates_text").fill(dates)
    desk.get_by_label("History:", exact=True).fill(history)
    desk.get_by_role("button", name="Save and continue").click()
    expect(desk.locator(".messagelist")).to_contain_text(name)
    return f"/descriptors/{desk.url.split('/')[-3]}/"


def test_archivist_finds_a_duplicate_merges_it_and_undoes_the_merge(desk):
    first = make_person(desk, "Quästli, Rosalie", "1861-1940", "Hebamme in Thun.")
    second = make_person(desk, "Rosalie Quaestli", "1862-1940", "Gründete eine Krippe.")
    desk.goto("/desk/duplicates/")
    desk.get_by_role("button", name="Look for duplicates").click()
    pair = desk.get_by_role("listitem").filter(has_text="Rosalie Quaestli")
    expect(pair).to_contain_text("The dates agree", timeout=60_000)
    assert faults(desk) == []

    pair.get_by_role("link", name="Merge").click()
    desk.get_by_role("radio", name="1862-1940").check()
    assert faults(desk) == []
    desk.get_by_role("button", name="Merge").click()
    change = desk.get_by_role("link", name="See or undo this change").get_attribute("href")
    desk.goto(second)
    expect(desk).to_have_url(first)
    for words in ("Rosalie Quaestli", "1862-1940", "Hebamme in Thun.", "Gründete eine Krippe."):
        expect(desk.get_by_role("main")).to_contain_text(words)

    desk.goto(change)
    desk.get_by_role("button", name="Undo").click()
    expect(desk.get_by_role("heading", name="Undo this change?")).to_be_visible()
    desk.get_by_role("button", name="Undo").click()
    expect(desk.locator(".messagelist")).to_contain_text("undone")
    desk.goto(second)
    expect(desk.get_by_role("heading", level=1)).to_contain_text("Rosalie Quaestli")
    expect(desk.get_by_role("main")).not_to_contain_text("Hebamme")


def test_archivist_replaces_a_word_after_a_preview_and_leaves_one_record_out(desk):
    taken = make_person(desk, "Yselin, Kaspar", "1801-1870", "Wirt in Xanthwyl, später Ammann.")
    left = make_person(desk, "Yselin, Verena", "1805-1880", "Autorin von «Alt Xanthwyl».")
    desk.goto("/desk/")
    desk.locator(".desk-sections").get_by_role("link", name="Find and replace in descriptors").click()
    desk.get_by_label("Find", exact=True).fill("Xanthwyl")
    desk.get_by_label("Replace with").fill("Xanthwil")
    assert faults(desk) == []
    desk.get_by_role("button", name="Preview").click()
    expect(desk.locator("ins")).to_have_text(["Xanthwil"] * 2)
    assert "Xanthwyl" in desk.request.get(taken).text()
    assert faults(desk) == []

    desk.get_by_role("checkbox", name="Yselin, Verena").uncheck()
    desk.get_by_role("button", name="Apply").click()
    expect(desk.get_by_role("heading", name="1 record has been changed")).to_be_visible()
    assert "Wirt in Xanthwil" in desk.request.get(taken).text()
    assert "Alt Xanthwyl" in desk.request.get(left).text()
