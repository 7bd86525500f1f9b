"""Collect and order, in Chromium, with the worker sending mail to a local server."""

from datetime import date, timedelta

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.archive import DEMO
from tests.installation import Installation, eventually
from tests.portal.taking.smtp import mail_server

pytestmark = pytest.mark.browser


@pytest.fixture(scope="module")
def post():
    with mail_server() as server:
        yield server


@pytest.fixture(scope="module")
def site(tmp_path_factory, post):
    installation = Installation(
        tmp_path_factory.mktemp("taking") / "home",
        DJANGO_SUPERUSER_PASSWORD="invented",
        REPERTORIUM_MAIL_HOST="127.0.0.1",
        REPERTORIUM_MAIL_PORT=str(post.port),
        REPERTORIUM_MAIL_SECURITY="none",
        REPERTORIUM_MAIL_FROM="portal@example.org",
        REPERTORIUM_PROXIES="1",
        REPERTORIUM_ORDERS_PER_HOUR="1",
    )
    installation.run("ingest", DEMO)
    installation.run("createsuperuser", "--noinput", "--username=anna", "--email=a@example.org")
    with installation.serving():
        yield f"{installation.url}/"


@pytest.mark.parametrize("javascript", [True, False], ids=["with JavaScript", "without"])
def test_collect_and_order(page, post, javascript):
    def check_accessibility():
        if javascript:
            assert Axe().run(page).response["violations"] == []

    # Each run may place one order, and so passes only if the server hears what a proxy says.
    page.set_extra_http_headers({"X-Forwarded-For": f"192.0.2.{int(javascript)}"})
    post.mails.clear()
    page.goto("/search/?q=Bahler&level=item&level=file&sort=date")
    for count in (1, 2):
        page.get_by_role("button", name="Collect:").first.press("Enter")
        expect(page.locator("#workbook-link")).to_have_text(f"Workbook {count}")
    expect(page.get_by_role("button", name="Collected:").last).to_be_focused()
    check_accessibility()

    page.locator("#workbook-link").click()
    page.get_by_text("Add a note").first.click()
    page.get_by_role("textbox", name="My note").fill("Ask about the seal")
    page.get_by_role("button", name="Save the note").click()
    expect(page.locator(".own-note")).to_have_text("Ask about the seal")
    check_accessibility()
    with page.expect_download() as download:
        page.get_by_role("button", name="CSV").click()
    assert "Ask about the seal" in download.value.path().read_text("utf-8-sig")

    page.get_by_role("button", name="Order to the reading room").click()
    expect(page.locator(".ordered li")).to_have_count(2)
    page.get_by_label("Your name").fill("Erika Muster")
    page.get_by_label("Your email address").fill("erika@example.org")
    page.get_by_label("Day of your visit").fill(str(date.today() + timedelta(days=7)))
    check_accessibility()
    page.get_by_role("button", name="Send the request").click()
    expect(page.locator("main")).to_contain_text("The archive has received your request")
    check_accessibility()
    assert eventually(lambda: post.mails)[0]["To"] == "erika@example.org"
    status = page.url

    page.goto("/desk/readingroom/order/?state=received")
    page.get_by_label("Username").fill("anna")
    page.get_by_label("Password").fill("invented")
    page.get_by_role("button", name="Log in").click()
    page.locator("#result_list").get_by_role("link", name="Order for the reading room").click()
    page.get_by_label("State").select_option("ready")
    page.get_by_role("button", name="Save", exact=True).click()
    assert "are ready for you" in eventually(lambda: post.mails[1:])[0].get_content()
    page.goto(status)
    expect(page.locator("main")).to_contain_text("The records are ready for you")
