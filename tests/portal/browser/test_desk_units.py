"""From a new person to the public's hit list, in a browser. All names are invented."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.installation import eventually

pytestmark = pytest.mark.browser

NAME = "Aabergli, Rosalie"


def faults(page):
    # Loading the style sheets anew would break the page's policy.
    found = Axe().run(page, options={"preload": False}).response["violations"]
    return [(fault["id"], [node["html"] for node in fault["nodes"]][:3]) for fault in found]


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name, exact=True).first.click()


def public_hits(page):
    page.goto("/search/?q=Aabergli")
    return page.locator("ol.hits > li")


def test_person_is_made_linked_from_the_tree_published_and_found(desk):
    desk.goto("/desk/descriptors/descriptor/add/?thesaurus=persons")
    desk.locator("#id_name").fill(NAME)
    desk.locator("#id_publishable").uncheck()
    press(desk, "Save and continue editing")
    person = desk.url

    desk.goto("/desk/plan/")
    desk.get_by_role("link", name="Add a unit").click()
    desk.locator("#id_reference_code").fill("ZZ 7")
    desk.locator("#id_title").fill("Skizzenbücher vom Oberland")
    desk.locator("#id_publishable").uncheck()
    desk.locator("#links-group .add-row a").click()
    desk.locator("#links-0").get_by_role("button", name="Tree").click()
    desk.get_by_role("dialog").get_by_role("button", name="Persons").click()
    desk.get_by_role("dialog").get_by_role("button", name=NAME).click()
    desk.locator("#id_links-0-function").select_option(label="Author")
    desk.locator("#id_links-0-note").fill("Zeichnerin")
    desk.locator("#id_links-0-dates_text").fill("um 1900")
    press(desk, "Save")
    expect(desk.get_by_role("row", name="ZZ 7")).to_contain_text("not published")
    assert faults(desk) == []
    expect(public_hits(desk)).to_have_count(0)

    desk.goto(person)
    desk.locator("#id_publishable").check()
    press(desk, "Save")

    def staff_find_it():
        desk.goto("/desk/holdings/unit/?q=Aabergli")
        return desk.get_by_role("row", name="ZZ 7").count()

    eventually(staff_find_it)
    assert faults(desk) == []
    desk.get_by_label("Tick all on this page").check()
    press(desk, "Publish")
    assert faults(desk) == []
    press(desk, "Publish")
    expect(desk.locator(".messagelist")).to_contain_text("1 unit is public now.")

    eventually(lambda: public_hits(desk).count())
    public_hits(desk).get_by_role("link", name="Skizzenbücher vom Oberland").click()
    expect(desk.locator("main")).to_contain_text(NAME)
    expect(desk.locator("main")).to_contain_text("Zeichnerin")
