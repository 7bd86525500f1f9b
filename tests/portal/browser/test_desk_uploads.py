"""A file goes through the browser, the server's own worker and the index."""

import pytest
from playwright.sync_api import expect

from tests.installation import eventually

pytestmark = pytest.mark.browser

TABLE = """Reference code;Title;Level;Dates
UP 1;Jodlerchörli Hochladen (erfunden);fonds;1901-1950
UP 1.1;Protokolle des Chörlis;file;irgendwann
"""
PATIENTLY = {"timeout": 90_000}


def test_archivist_uploads_a_table_reads_its_dry_run_and_confirms(desk):
    def public_hits():
        return desk.request.get("/search/?q=Jodlerchörli").text().count("Hochladen (erfunden)")

    desk.locator("#content").get_by_role("link", name="Import a file").click()
    desk.get_by_label("File:").set_input_files(
        {"name": "chörli.csv", "mimeType": "text/csv", "buffer": TABLE.encode()}
    )
    desk.get_by_role("button", name="Upload and try").click()

    expect(desk.get_by_role("heading", name="Waits to be confirmed")).to_be_visible(**PATIENTLY)
    expect(desk.get_by_role("row", name="Units 2 0 0 0")).to_be_visible()
    expect(desk.get_by_role("row", name="Row 3")).to_contain_text("irgendwann")
    assert not public_hits()

    desk.get_by_role("button", name="Confirm the import").click()
    expect(desk.get_by_role("heading", name="Imported")).to_be_visible(**PATIENTLY)
    eventually(public_hits)

    desk.get_by_role("link", name="See this import in the history").click()
    expect(desk.locator("#content")).to_contain_text("chörli.csv")
    expect(desk.locator("#content")).to_contain_text("anna")
