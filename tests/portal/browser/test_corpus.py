"""A researcher's ways through a real archive, in Chromium."""

import pytest
from playwright.sync_api import expect

from tests.corpus import corpus
from tests.portal.browser.serving import served

pytestmark = pytest.mark.browser


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    with served(tmp_path_factory.mktemp("corpus"), corpus("koenigsfelden")) as address:
        yield address


def search(page, address, words):
    page.goto(address)
    page.locator("main [name=q]").fill(words)
    page.get_by_role("button", name="Search").click()


def open_counted(page, label):
    """Follows a number of a descriptor's page, and returns it."""
    line = page.locator("#unit-counts li", has_text=label)
    count = line.locator(".count").inner_text()
    line.get_by_role("link").click()
    expect(page.locator("h1")).to_have_text(f"{count} hits")
    return int(count.replace(",", ""))


def test_persons_variant_finds_her_charters(page):
    search(page, "/", "Agnes von Habsburg-Osterreich")
    page.locator(".named").get_by_role("link", name="Ungarn, Agnes").click()
    assert open_counted(page, "All linked units") > 50
    page.locator(".hits h2 a").first.click()
    expect(page.locator("#links")).to_contain_text("Ungarn, Agnes")


def test_place_with_narrower_finds_the_charters_of_its_hamlets(page):
    search(page, "/thesauri/places/", "Fahr in Windisch")
    page.get_by_role("link", name="Windisch", exact=True).click()
    own = open_counted(page, "All linked units")
    page.get_by_role("link", name="Include narrower descriptors").click()
    expect(page.locator("#facets")).to_contain_text("Fahr in Windisch")
    expect(page.locator(".option[aria-current]")).to_be_visible()
    assert int(page.locator("h1").inner_text().split()[0]) > own
