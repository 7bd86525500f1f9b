"""Two people edit one record, and the history takes their changes back."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.browser


def save(page):
    page.locator("[name=_continue]").first.click()


def undo(page, title):
    page.goto("/desk/changes/")
    page.get_by_role("link", name=title, exact=True).first.click()
    page.get_by_role("button", name="Undo").click()


def test_out_of_date_form_comes_back_and_changes_are_undone_from_the_last(desk):
    desk.goto("/desk/descriptors/descriptor/add/?thesaurus=persons")
    desk.locator("#id_name").fill("Zweifel, Undine")
    save(desk)
    expect(desk.locator(".messagelist .success")).to_be_visible()
    colleague = desk.context.new_page()
    colleague.goto(desk.url)
    colleague.locator("#id_dates_text").fill("1901-1980")
    save(colleague)
    expect(colleague.locator(".messagelist .success")).to_be_visible()

    desk.locator("#id_name").fill("Zweifel, Ursula")
    asked = []
    desk.once("dialog", lambda dialog: (asked.append(dialog.type), dialog.dismiss()))
    desk.locator(".object-tools").get_by_role("link", name="History").click(no_wait_after=True)
    expect(desk.locator("#id_name")).to_have_value("Zweifel, Ursula")
    save(desk)
    expect(desk.locator(".meanwhile ins")).to_contain_text("1901")
    assert asked == ["beforeunload"]
    expect(desk.locator("#id_name")).to_have_value("Zweifel, Ursula")
    expect(desk.locator("#id_dates_text")).to_have_value("1901-1980")
    save(desk)
    desk.locator(".object-tools").get_by_role("link", name="History").click()
    expect(desk.locator("article")).to_have_count(3)

    undo(desk, "Addition: Zweifel, Undine")
    expect(desk.locator(".obstacles > li")).to_have_count(2)
    undo(desk, "Edit: Zweifel, Ursula")
    desk.get_by_role("button", name="Undo").click()
    expect(desk.locator(".messagelist")).to_contain_text("The change was undone.")
    expect(desk.locator("ins").first).to_have_text("Undine")
