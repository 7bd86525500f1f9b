"""An administrator makes an account, and its owner guards it with a second factor."""

import pyotp
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

pytestmark = pytest.mark.browser

PASSWORD = "invented and long"


def faults(page):
    options = {"preload": False}  # Loading the style sheets anew would break the page's policy.
    return [fault["id"] for fault in Axe().run(page, options=options).response["violations"]]


def log_in_anew(page):
    page.get_by_role("button", name="Log out").click()
    page.goto("/desk/")
    assert faults(page) == []
    page.get_by_label("Username").fill("vreni")
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_role("button", name="Log in").click()


def test_a_new_editor_sets_up_a_second_factor_and_logs_in_with_it(desk):
    desk.goto("/desk/auth/user/add/")
    desk.get_by_label("Username").fill("vreni")
    desk.get_by_label("Editor").check()
    for field in desk.get_by_label("Password").all():
        field.fill(PASSWORD)
    desk.get_by_role("button", name="Save", exact=True).click()
    log_in_anew(desk)

    desk.get_by_role("link", name="My account").click()
    desk.get_by_role("link", name="Set up a second factor").click()
    assert faults(desk) == []
    app = pyotp.TOTP(desk.locator("#secret").inner_text().replace(" ", ""))
    desk.get_by_label("Code:").fill(app.now())
    desk.get_by_role("button", name="Switch on").click()
    recovery_code = desk.locator("#recovery-codes li").first.inner_text()
    assert faults(desk) == []

    log_in_anew(desk)
    desk.get_by_label("Code:").fill(recovery_code)
    assert faults(desk) == []
    desk.get_by_role("button", name="Log in").click()
    desk.get_by_role("link", name="My account").click()
    expect(desk.get_by_text("9 recovery codes are left")).to_be_visible()
    assert faults(desk) == []
