"""The sample archive and one wide fonds, in Chromium."""

import pytest
from playwright.sync_api import expect

from tests.archive import DEMO
from tests.portal.browser.serving import served
from tests.samples import fonds, unit, write_units

pytestmark = pytest.mark.browser

either_way = pytest.mark.parametrize("javascript", [True, False], ids=["with JavaScript", "without"])


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo")
    wide = fonds("W", "Breiter Bestand", *[unit(f"W {number}", "Akte") for number in range(1, 61)])
    with served(folder / "home", DEMO, write_units(folder / "wide.xml", wide)) as address:
        yield address


def open_branch(page, name, javascript):
    branch = page.locator(f'xpath=//li[div/a[.="{name}" or span="{name}"]]')
    branch.locator("> details > summary").click()
    if not javascript:
        branch.get_by_role("link", name="Open this branch").click()


@either_way
def test_search_and_click_a_facet(page):
    page.get_by_label("Words, a name or a reference code").first.fill("Bahler")
    page.get_by_role("button", name="Search").click()
    expect(page.locator("mark").first).to_have_text("Bähler")
    facet = page.locator("#facets li", has_text="Author")
    count = facet.locator(".count").inner_text()
    facet.get_by_role("link").click()
    expect(page.locator(".chip")).to_contain_text("Author")
    expect(page.locator("h1")).to_have_text(f"{count} hits")


@either_way
def test_branches_of_the_archive_plan_open(page, javascript):
    page.goto("/plan/")
    for code in ("V 2", "V 2.2"):
        open_branch(page, code, javascript)
    expect(page.get_by_role("link", name="V 2.2.2")).to_be_visible()
    assert page.url.endswith("/plan/") == javascript


@either_way
def test_branches_of_a_thesaurus_open(page, javascript):
    page.goto("/thesauri/places/")
    for name in ("Schweiz", "Kanton Bern", "Bern"):
        open_branch(page, name, javascript)
    expect(page.get_by_role("link", name="Marktgasse")).to_be_visible()
    assert page.url.endswith("/places/") == javascript


@either_way
def test_show_more_leads_to_the_last_unit_of_a_wide_fonds(page, javascript):
    page.get_by_label("Words, a name or a reference code").first.fill("Breiter Bestand")
    page.keyboard.press("Enter")
    page.locator(".hits h2 a").click()
    page.get_by_role("link", name="Show more (35 left)").click()
    page.get_by_role("link", name="Show more (10 left)" if javascript else "Next").click()
    expect(page.locator(".twig .code")).to_have_text([f"W {n}" for n in range(1 if javascript else 51, 61)])


def test_pages_fit_a_telephone(page):
    page.set_viewport_size({"width": 360, "height": 700})
    (record,) = page.request.get("/api/v1/units/?reference=V+2.2.2").json()["results"]
    (person,) = page.request.get("/api/v1/descriptors/?q=Leni").json()["results"]
    lists = ["/", "/search/?q=Bern", "/search/fields/", "/plan/", "/thesauri/", "/descriptors/"]
    for address in [*lists, record["url"], person["url"]]:
        page.goto(address)
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, address


def test_link_entered_in_the_admin_is_soon_found(page):
    (record,) = page.request.get("/api/v1/units/?reference=W+7").json()["results"]
    page.goto(f"/admin/holdings/unit/{record['id']}/change/")
    page.get_by_label("Username").fill("anna")
    page.get_by_label("Password").fill("invented")
    page.keyboard.press("Enter")
    page.locator("#links-group .add-row a").click()
    page.locator("#links-0 input[role=combobox]").fill("Leni")
    page.get_by_role("option", name="Bähler, Helene").click()
    page.select_option("#id_links-0-function", label="Conductor")
    page.locator("[name=_save]").first.click()
    expect(page.locator(".success")).to_be_visible()
    for _ in range(150):  # The index follows in the background.
        if hits := page.request.get("/api/v1/units/?name=Leni&function=conductor").json()["results"]:
            break
        page.wait_for_timeout(200)
    assert [hit["id"] for hit in hits] == [record["id"]]


def test_branches_are_ticked_and_searched(page):
    page.goto("/plan/")
    open_branch(page, "V 2", True)
    page.get_by_role("checkbox", name="Search within V 2.2 ").check()
    page.locator("#plan-search [name=q]").fill("Stettler")
    page.get_by_role("button", name="Search").click()
    found = page.locator(".found .code")
    expect(found.filter(has_text="V 2.2.2")).to_be_visible()
    assert all(code.startswith("V 2.2") for code in found.all_inner_texts())


def test_dragging_across_the_histogram_chooses_those_years(page):
    page.goto("/search/")
    bars = page.locator(".histogram > *")
    years = [bars.nth(2).get_attribute("data-first"), bars.nth(4).get_attribute("data-last")]
    for place, press in ((2, page.mouse.down), (4, page.mouse.up)):
        box = bars.nth(place).bounding_box()
        page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] - 1, steps=3)
        press()
    page.wait_for_url(f"**/search/?from={years[0]}&to={years[1]}")
    expect(page.locator(".chip")).to_have_count(2)
