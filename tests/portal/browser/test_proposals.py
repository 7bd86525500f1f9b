"""Reviewing link proposals in Chromium."""

import pytest
from playwright.sync_api import expect

from tests.installation import eventually
from tests.portal.browser.serving import served
from tests.samples import authority, fonds, unit, write_authority, write_units

pytestmark = pytest.mark.browser


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("proposals")
    letters = fonds("A", "Nachlass", *[unit(f"A {number}", "Brief an Helene Bähler") for number in (1, 2, 3)])
    person = write_authority(folder / "person.xml", authority("Bähler, Helene", "p1"))
    with served(folder / "home", write_units(folder / "letters.xml", letters), person) as address:
        yield address


def test_archivist_reviews_proposals_by_keyboard(page):
    page.goto("/desk/curation/proposal/")
    page.get_by_label("Username").fill("anna")
    page.get_by_label("Password").fill("invented")
    page.get_by_role("button", name="Log in").click()
    page.get_by_role("button", name="Look for proposals").click()
    eventually(lambda: page.reload() and page.get_by_text("Last run").count())
    page.reload()
    expect(page.locator("mark")).to_have_text(["Helene Bähler"] * 3)

    for key in ["f", *"Rec", "Enter", "a", "r", "Enter"]:
        page.keyboard.press(key)
    expect(page.get_by_text("Accepted: 1. Rejected: 1.")).to_be_visible()
    expect(page.locator("tbody tr")).to_be_focused()
    for key in ["Shift+A", "Enter"]:
        page.keyboard.press(key)
    expect(page.get_by_text("No proposal is waiting")).to_be_visible()

    def public_links(unit_id):
        return [link["function"] for link in page.request.get(f"/api/v1/units/{unit_id}/").json()["links"]]

    assert [public_links(unit_id) for unit_id in (2, 3, 4)] == [["recipient"], [], ["mentioned"]]
