"""A researcher's ways through the sample archive, and every kind of page under axe-core, in Chromium."""

import pypdfium2
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

pytestmark = pytest.mark.browser

either_way = pytest.mark.parametrize("javascript", [True, False], ids=["with JavaScript", "without"])
PHONE = {"viewport": {"width": 320, "height": 700}, "color_scheme": "dark"}
# Named, since axe-core leaves the rules that are new in WCAG 2.2 out unless it is asked for them.
RULES = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]


def search(page, words):
    page.locator("main [name=q]").fill(words)
    page.get_by_role("button", name="Search", exact=True).click()


@either_way
def test_variant_name_leads_to_a_person_and_on_to_her_letters(page):
    search(page, "Leni")
    page.locator(".named").get_by_role("link", name="Bähler, Helene").click()
    page.locator("#unit-counts").get_by_role("link", name="Sender").click()
    page.get_by_role("link", name="Briefe an den Bruder Walter").first.click()
    expect(page.locator("h1")).to_have_text("Briefe an den Bruder Walter")


@either_way
def test_search_is_narrowed_by_place_and_period(page):
    def count():
        return int(page.locator("h1").inner_text().split()[0])

    search(page, "Stettler")
    counts = [count()]
    page.locator("#facets").get_by_role("link", name="Bern", exact=True).click()
    expect(page.locator(".chip")).to_contain_text("Bern")
    counts.append(count())
    page.get_by_label("From", exact=True).fill("1870")
    page.get_by_label("To", exact=True).fill("1899")
    page.keyboard.press("Enter")
    expect(page.locator(".chip")).to_have_count(3)
    assert counts[0] > counts[1] > count() > 0


def test_thesaurus_is_browsed_by_keyboard_down_to_a_streets_units(page):
    page.goto("/thesauri/places/")
    for name in ("Schweiz", "Kanton Bern", "Bern"):
        page.get_by_text(f"Narrower than {name}", exact=True).locator("..").press("Enter")
    page.get_by_role("link", name="Marktgasse").focus()
    for key in ("Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator(".chip")).to_contain_text("Marktgasse")


@pytest.mark.parametrize("device", [{}, PHONE], ids=["wide and light", "narrow and dark"])
def test_every_kind_of_page_is_accessible_and_fits_its_window(page, site):
    def found(kind, asked):
        return page.request.get(f"/api/v1/{kind}/?{asked}").json()["results"][0]["url"]

    addresses = [
        *["/", "/help/", "/about/", "/search/?q=Rechnung", "/search/?q=Rechnnug&level=file&lang=de"],
        *[
            "/search/fields/",
            "/plan/",
            "/plan/?q=Rechnung&lang=fr",
            "/thesauri/",
            "/thesauri/places/?q=gasse",
        ],
        *["/descriptors/?q=Stettler&lang=it", "/descriptors/index/?lang=en", "/map/", "/workbook/"],
        *[found("units", asked) for asked in ("level=fonds", "q=V+2.2.2")],
        *[found("descriptors", asked) for asked in ("q=Leni", "q=Marktgasse", "q=Lufthygiene")],
    ]
    faults, others = [], page.context.new_page()  # The second page may get an error's status.
    visits = [(page, address) for address in addresses] + [(others, "/units/0/"), (others, "/search/?from=x")]
    for tab, address in visits:
        tab.goto(address)
        violations = Axe().run(tab, options={"runOnly": RULES}).response["violations"]
        faults += [(address, v["id"], node["html"][:200]) for v in violations for node in v["nodes"][:2]]
        if tab.evaluate("document.documentElement.scrollWidth > innerWidth"):
            faults.append((address, "too wide"))
    assert faults == []


def first_sheet(page):
    return pypdfium2.PdfDocument(page.pdf(format="A4"))[0].get_textpage().get_text_range()


def test_printed_list_names_its_search_and_a_units_description_begins_on_the_first_sheet(page):
    search(page, "Markthalle OR Xylophon")
    expect(page.locator(".hits")).to_be_visible()
    assert "Markthalle OR Xylophon" in first_sheet(page)
    page.locator(".hits h2 a").first.click()
    expect(page.locator("#cite")).to_be_visible()
    assert "Reference code" in first_sheet(page)


@pytest.mark.parametrize("device", [PHONE])
def test_phone_shows_a_units_reference_code_and_dates_on_the_first_screen(page):
    search(page, "Markthalle")
    page.locator(".hits h2 a").first.click()
    expect(page.locator("h1 + .facts")).to_have_text("V 2.2.2 1878 – 1881 File")
    expect(page.locator("h1 + .facts")).to_be_in_viewport()


def test_link_to_a_shared_workbook_is_copied(page, site):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    search(page, "Markthalle")
    page.get_by_role("button", name="Collect:").click()
    page.get_by_role("link", name="Workbook 1").click()
    page.get_by_role("button", name="Make a link").click()
    page.get_by_role("button", name="Copy the link").click()
    expect(page.locator("#copy-status")).to_have_text("Copied")
    assert page.evaluate("navigator.clipboard.readText()").startswith(f"{site}workbook/shared/")
