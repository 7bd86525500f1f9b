"""A unit's page in Chromium."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.portal.browser.serving import served
from tests.portal.pictures import BLUE, RED, picture
from tests.samples import fonds, unit, write_units
from tests.sips import saved, sip

pytestmark = pytest.mark.browser


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unit")
    wide = fonds("W", "Breiter Bestand", *[unit(f"W {number}", "Akte") for number in range(1, 41)])
    transfer = saved(folder / "sip", sip({"Plan.tif": picture("TIFF", RED, BLUE, RED)}))
    with served(folder / "home", write_units(folder / "wide.xml", wide), transfer) as address:
        yield address


@pytest.mark.parametrize("javascript", [True, False], ids=["with JavaScript", "without"])
def test_reader_opens_a_hit_and_leafs_through_its_scan(page, javascript):
    page.goto("/search/?q=Schulhaus")
    expect(page.locator(".thumbnail img")).to_have_js_property("naturalWidth", 240, timeout=30_000)
    page.get_by_role("link", name="Schulhaus").click()
    following = page.get_by_role("link", name="Next", exact=True)
    following.press("Enter")
    expect(page.get_by_alt_text("Plan.tif, page 2")).to_have_js_property("naturalWidth", 600, timeout=30_000)
    if javascript:
        expect(following).to_be_focused()
        assert Axe().run(page).generate_snapshot() == ""
    page.get_by_role("spinbutton").fill("3")
    page.keyboard.press("Enter")
    expect(page.get_by_alt_text("Plan.tif, page 3")).to_be_visible()
    page.reload()
    expect(page.get_by_alt_text("Plan.tif, page 3")).to_be_visible()
    expect(page.get_by_role("button", name="Copy")).to_have_count(2 if javascript else 0)
    page.get_by_role("link", name="Back to the hits").click()
    expect(page.locator(".hits > :target")).to_contain_text("Schulhaus")


def test_plan_unfolds_by_keyboard_and_the_citation_is_copied(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.goto("/search/?reference=W+10")
    page.locator(".hits h2 a").first.click()
    for side, nearest in (("before", "W 5 Akte"), ("after", "W 15 Akte")):
        page.get_by_role("link", name=f"Show the units {side}").press("Enter")
        expect(page.get_by_role("link", name=nearest)).to_be_focused()
    expect(page.locator(".siblings .code")).to_have_text([f"W {number}" for number in range(1, 40)])
    page.get_by_role("button", name="Copy the citation").click()
    expect(page.locator("#copy-status")).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()").startswith("Repertorium, W 10, Akte. http://")
    assert Axe().run(page).generate_snapshot() == ""
