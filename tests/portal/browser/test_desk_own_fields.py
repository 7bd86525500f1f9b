"""An archive adds a field to a thesaurus, fills it, and a reader finds the descriptor by it."""

import pytest
from playwright.sync_api import expect

from tests.installation import eventually

pytestmark = pytest.mark.browser


def test_field_is_added_filled_and_found(desk):
    desk.goto("/desk/descriptors/thesaurus/")
    desk.locator("#result_list").get_by_role("link", name="activities").first.click()
    desk.locator("#own_fields-group .add-row a").click()
    field = desk.locator("#own_fields-0")
    field.get_by_label("Key").fill("office")
    field.get_by_label("Type").select_option("choice")
    field.get_by_label("English").fill("Office")
    field.get_by_label("Choices").fill("Chancery | Kanzlei\nTreasury | Säckelamt")
    desk.locator("[name=_save]").first.click()

    desk.goto("/desk/descriptors/descriptor/add/?thesaurus=activities")
    desk.locator("[name=name]").fill("Siegelverwahrung")
    desk.get_by_label("Office").select_option("Chancery")
    desk.locator("[name=_save]").first.click()

    eventually(lambda: desk.request.get("/api/v1/descriptors/?q=Siegelverwahrung").json()["count"])
    desk.goto("/descriptors/")
    desk.locator("[name=field]").select_option(label="Office (Activities)")
    desk.locator("main [name=q]").fill("Kanzlei")
    desk.locator("main [name=q]").press("Enter")
    desk.get_by_role("link", name="Siegelverwahrung").click()
    expect(desk.locator("dt:text-is('Office') + dd")).to_have_text("Chancery")
