"""Suggestions while typing, in Chromium."""

import re

import pytest
from playwright.sync_api import expect

from tests.portal.browser.serving import served
from tests.samples import authority, fonds, link, unit, write_authority, write_units

pytestmark = pytest.mark.browser

MARKUP = 'Bitterli <img src=x onerror="document.title=1">'


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("suggestions")
    people = [
        authority("Gotthelf, Jeremias", "g", "Bitzius, Albert", dates="1797-1854"),
        authority("Meier, Hans", "m1", dates="1800-1850"),
        authority("Meier, Hans", "m2", dates="1900-1950"),
        authority(MARKUP, "b"),
    ]
    letters = [
        unit(f"N 1.{number}", f"Brief {number}", links=[link("", identifier=id)])
        for number, id in enumerate(["g", "g", "m1", "m2", "m2"], 1)
    ]
    paths = [write_authority(folder / f"{person.source_id}.xml", person) for person in people]
    with served(
        folder / "home", *paths, write_units(folder / "n.xml", fonds("N", "Nachlass", *letters))
    ) as url:
        yield url


def options(page):
    return page.get_by_role("listbox").get_by_role("option")


def test_keyboard_chooses_a_descriptor_and_opens_as_many_units_as_it_said(page):
    box = page.get_by_role("combobox")
    box.press_sequentially("bit")
    expect(options(page)).to_have_count(2)
    expect(options(page).first).to_have_text(
        re.compile("Bitzius, Albert see Gotthelf.*1797-1854.*2 units", re.S)
    )
    expect(box).to_have_attribute("aria-expanded", "true")
    expect(page.get_by_role("status")).to_have_text("2 suggestions")
    for key in ("ArrowUp", "ArrowUp"):
        box.press(key)
    expect(box).to_have_attribute("aria-activedescendant", options(page).first.get_attribute("id"))
    expect(options(page).first).to_have_attribute("aria-selected", "true")
    box.press("Enter")
    expect(page.locator("h1")).to_have_text("2 hits")


def test_escape_closes_and_enter_searches_what_was_typed(page):
    box = page.get_by_role("combobox")
    box.fill("Meier")
    expect(options(page)).to_have_count(2)
    box.press("Escape")
    expect(box).to_have_attribute("aria-expanded", "false")
    box.press("ArrowDown")
    expect(options(page)).to_have_count(2)
    box.press("Enter")
    expect(page).to_have_url(re.compile(r"/search/\?q=Meier$"))


def test_mouse_opens_the_unit_of_a_reference_code(page):
    page.get_by_role("combobox").fill("n1")
    options(page).filter(has_text="N 1.3").click()
    expect(page.locator("h1")).to_contain_text("Brief 3")


@pytest.mark.parametrize(("typed_afterwards", "hits"), [("", "2 hits"), (" ", "3 hits")])
def test_field_search_takes_the_chosen_namesake_until_the_name_is_changed(page, typed_afterwards, hits):
    page.goto("/search/fields/")
    name = page.get_by_role("combobox", name="Name, in any form")
    name.fill("hans mei")
    options(page).filter(has_text="1900").click()
    expect(name).to_have_value("Meier, Hans")
    name.press_sequentially(typed_afterwards)
    name.press("Enter")
    expect(page.locator("h1")).to_have_text(hits)


def test_field_search_takes_a_reference_code(page):
    page.goto("/search/fields/")
    reference = page.get_by_role("combobox", name="Reference code")
    reference.fill("n 1")
    expect(options(page)).to_have_count(5)
    for key in ("ArrowDown", "ArrowDown", "Enter"):
        reference.press(key)
    expect(reference).to_have_value("N 1.2")
    expect(options(page)).to_have_count(0)


def test_late_reply_does_not_replace_a_newer_one(page):
    # The first reply is held back, and comes even though its request was aborted.
    page.evaluate("""() => {
        const real = fetch;
        window.fetch = async (address) => {
            window.fetch = real;
            const html = await (await real(address)).text();
            document.title = "held back";
            await new Promise((resolve) => (window.release = resolve));
            return { ok: true, text: async () => html };
        };
    }""")
    box = page.get_by_role("combobox")
    box.fill("Meier")
    expect(page).to_have_title("held back")
    box.fill("Gotth")
    expect(options(page)).to_have_count(1)
    page.evaluate("async () => { release(); await new Promise((resolve) => setTimeout(resolve)); }")
    expect(options(page)).to_have_text([re.compile("Gotthelf")])


def test_name_stays_text(page):
    page.get_by_role("combobox").fill("bitterli")
    expect(options(page)).to_contain_text([MARKUP])
    expect(page.locator("img")).to_have_count(0)


@pytest.mark.parametrize("javascript", [False])
def test_search_box_works_without_the_script(page):
    page.get_by_role("searchbox").fill("Bitzius")
    page.get_by_role("searchbox").press("Enter")
    expect(page.locator("h1")).to_have_text("2 hits")
