"""The drawings of the sample archive, in Chromium."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

pytestmark = pytest.mark.browser


def visit(page, name):
    found = page.request.get("/api/v1/descriptors/", params={"q": name}).json()["results"]
    page.goto(next(descriptor["url"] for descriptor in found if descriptor["name"] == name))


def test_family_tree_is_accessible_and_is_walked_by_keyboard(page):
    visit(page, "Bähler, Helene")
    assert Axe().run(page).response["violations"] == []
    page.locator("#family").get_by_role("link", name="Bähler, Gottfried").focus()
    for key in ("Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("h1")).to_have_text("Bähler, Walter")


def test_on_a_phone_a_wide_tree_opens_at_her_own_box_and_names_fit_their_boxes(page):
    page.set_viewport_size({"width": 360, "height": 700})
    visit(page, "Durand, Abram-Louis")
    own = page.locator("#family [aria-current]").bounding_box()
    assert 0 <= own["x"] <= 360 - own["width"]
    assert page.locator("#family svg").first.bounding_box()["width"] > 360
    assert page.evaluate("document.documentElement.scrollWidth") == 360
    for box in page.locator("#family a").all():
        room = box.locator("rect").bounding_box()["width"]
        assert all(text.bounding_box()["width"] < room for text in box.locator("text").all())
