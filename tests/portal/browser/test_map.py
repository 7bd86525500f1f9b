"""Using the map of the sample archive, in Chromium. Its tiles come from `tests.portal.browser.tiles`."""

import re
from urllib.parse import parse_qs, urlsplit

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

pytestmark = pytest.mark.browser

PHONE = {"viewport": {"width": 360, "height": 740}, "has_touch": True, "color_scheme": "dark"}


def settled(page):
    expect(page.locator("#places")).to_have_attribute("aria-busy", "false")


def asked(page):
    return {name: values[0] for name, values in parse_qs(urlsplit(page.url).query).items()}


def corners_around(marker):
    marker.scroll_into_view_if_needed()
    box = marker.bounding_box()
    return [(box["x"] + share * box["width"], box["y"] + share * box["height"]) for share in (0, 1)]


def expect_hits(page, number):
    expect(page.locator(".chip")).to_contain_text("Area on the map")
    expect(page.locator(".map-head")).to_contain_text(f"{number} hit")


def test_use_the_map(page):
    page.goto("/map/")
    page.get_by_role("searchbox").fill("Stettler")
    page.get_by_role("button", name="Search", exact=True).click()
    expect(page).to_have_url(re.compile("q=Stettler"))
    page.get_by_role("button", name="Show all places").click()
    expect(page).to_have_url(re.compile("view="))
    settled(page)
    expect(page.get_by_role("link", name="© swisstopo")).to_be_visible()
    everywhere = page.locator("#places li").count()

    cluster = page.locator(".cluster").first
    number = cluster.inner_text().split()[0]
    cluster.click()
    assert not Axe().run(page).response["violations"]
    page.locator(".leaflet-popup").get_by_role("link", name=f"{number} units").click()
    expect(page.locator("h1")).to_have_text(f"{number} hits")

    page.go_back()
    cluster.click()
    page.locator(".leaflet-popup").get_by_role("button", name="Zoom in").click()
    expect(page.locator("#places li")).not_to_have_count(everywhere)
    page.get_by_label("Background map").select_option("journey")
    with page.expect_response(re.compile(r"/ch\.swisstopo\.zeitreihen/18641231/")):
        page.get_by_role("spinbutton", name="Year").fill("1864")
        page.keyboard.press("Enter")
    settled(page)
    near = page.locator("#places li").all_inner_texts()
    page.reload()
    settled(page)
    expect(page.get_by_role("slider", name="Year")).to_have_value("1864")
    assert page.locator("#places li").all_inner_texts() == near
    expect(page.locator("#no-tiles")).to_be_hidden()

    place = page.locator(".marker:not(.cluster)").first
    number, (start, end) = place.inner_text().split()[0], corners_around(place)
    page.get_by_role("button", name="Draw an area").click()
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=3)
    page.mouse.up()
    expect_hits(page, number)
    assert asked(page).keys() == {"q", "box", "view", "zoom", "layer", "year"}
    page.locator(".chip").click()
    expect(page.locator(".chip")).to_have_count(0)
    assert asked(page).keys() == {"q", "view", "zoom", "layer", "year"}


def test_keyboard_leads_from_the_list_to_the_marker_and_searches_in_the_view(page):
    page.goto("/map/")
    settled(page)
    page.get_by_role("button", name="Show Marktgasse on the map").press("Enter")
    expect(page.locator(".leaflet-popup a").first).to_be_focused()
    expect(page.locator(".leaflet-popup")).to_contain_text("Marktgasse")
    page.keyboard.press("Escape")
    expect(page.locator(".marker:focus")).to_have_accessible_name(re.compile("Marktgasse"))
    page.keyboard.press("Enter")
    expect(page.locator(".leaflet-popup a").first).to_be_focused()
    settled(page)
    number = page.locator("#places .list-head a").inner_text().split()[0]
    page.get_by_role("button", name="Search in this view").press("Enter")
    expect_hits(page, number)


@pytest.mark.parametrize("device", [PHONE], ids=["phone"])
@pytest.mark.parametrize("gesture", ["drag", "two taps"])
def test_finger_draws_a_box(page, gesture):
    page.goto("/map/?view=2.2,48.8,2.5,48.9&zoom=10")
    settled(page)
    assert page.evaluate("document.documentElement.scrollWidth") == PHONE["viewport"]["width"]
    page.get_by_role("button", name="Draw an area").tap()
    place = page.get_by_role("button", name=re.compile("^Paris:"))
    number, corners = place.inner_text().split()[0], corners_around(place)
    if gesture == "drag":
        screen = page.context.new_cdp_session(page)
        for kind, points in [("touchStart", corners[:1]), ("touchMove", corners[1:]), ("touchEnd", [])]:
            screen.send(
                "Input.dispatchTouchEvent",
                {"type": kind, "touchPoints": [{"x": x, "y": y} for x, y in points]},
            )
    else:
        for corner in corners:
            page.touchscreen.tap(*corner)
    expect_hits(page, number)


def test_without_tiles_the_page_says_so_and_keeps_markers_scale_and_list(page):
    page.route("**/ch.swisstopo.*/**", lambda route: route.fulfill(body="out of order"))
    page.goto("/map/")
    expect(page.get_by_text("The background map could not be loaded")).to_be_visible()
    for part in (".marker", ".leaflet-control-scale", "#places li"):
        expect(page.locator(part).first).to_be_visible()
    page.goto("/map/?view=-43,-23,-42,-22")
    expect(page.get_by_text("covers only Switzerland")).to_be_visible()
    expect(page.get_by_text("The background map could not be loaded")).to_be_hidden()


@pytest.mark.parametrize("javascript", [False])
def test_without_javascript_the_list_is_the_page(page):
    page.goto("/map/?q=Stettler")
    expect(page.locator("#map")).to_be_hidden()
    row = page.locator("#places li").first
    number = row.locator(".count").inner_text()
    row.get_by_role("link").click()
    expect(page.locator("h1")).to_have_text(f"{number} hits")
