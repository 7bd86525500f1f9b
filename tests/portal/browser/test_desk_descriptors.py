"""Making and arranging descriptors in a browser. All names are invented."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

pytestmark = pytest.mark.browser


def faults(page):
    found = Axe().run(page).response["violations"]
    return [(fault["id"], [node["html"] for node in fault["nodes"]][:3]) for fault in found]


def test_archivist_makes_a_person_and_is_warned_of_her_duplicate(desk):
    desk.goto("/desk/descriptors/descriptor/")
    desk.locator(".new-descriptors").get_by_role("link", name="Persons").click()
    expect(desk.get_by_label("Preferred name")).to_be_focused()
    desk.keyboard.type("Zwygartli, Ottilie")
    desk.keyboard.press("Tab")
    desk.keyboard.type("1871-1950")
    desk.keyboard.press("Enter")
    expect(desk.locator(".messagelist")).to_contain_text("Zwygartli, Ottilie")

    desk.goto("/desk/descriptors/descriptor/add/")
    desk.get_by_label("Preferred name").fill("Otilie Zwygartli")
    expect(desk.locator("#alike")).to_contain_text("Zwygartli, Ottilie (Persons) 1871-1950")
    desk.get_by_label("Preferred name").fill("Zwygartlihof")
    expect(desk.locator("#alike")).to_be_empty()
    desk.get_by_label("History:", exact=True).fill("Ein erfundener Hof.")
    desk.get_by_label("Thesaurus:").select_option(label="Places")
    expect(desk.get_by_label("Latitude")).to_be_visible()
    desk.get_by_role("button", name="Add a relation").click()
    desk.locator("#id_relations-0-role").select_option(label="birthplace of")
    desk.locator("#id_relations-0-target").fill("zwyg ott")
    desk.get_by_role("option", name="Zwygartli, Ottilie").click()
    desk.get_by_role("button", name="Save and continue").click()
    expect(desk.locator("#id_element_history")).to_have_value("Ein erfundener Hof.")

    desk.locator("#relations-0 .picker-about a").click()
    expect(desk.locator("#id_relations-0-role option:checked")).to_have_text("born in")
    assert faults(desk) == []
