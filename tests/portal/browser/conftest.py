import shutil

import pytest


# Not for the session: while Playwright's event loop runs, Django refuses other tests their database.
@pytest.fixture(scope="module")
def chromium():
    from playwright.sync_api import sync_playwright

    program = shutil.which("chromium")
    assert program, "chromium is not on PATH"
    with sync_playwright() as playwright:
        flags = ["--disable-background-networking", "--disable-component-update"]
        yield playwright.chromium.launch(executable_path=program, args=flags)


@pytest.fixture
def javascript():
    return True


@pytest.fixture
def page(chromium, site, javascript):
    """At the home page of `site`. An error in the console, or a failed or foreign request fails the test."""
    with chromium.new_context(base_url=site, java_script_enabled=javascript, locale="en") as context:
        page, faults = context.new_page(), []
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        page.on("response", lambda response: response.status >= 400 and faults.append(response.url))
        page.on("request", lambda request: request.url.startswith(site) or faults.append(request.url))
        page.goto("/")
        yield page
        assert not [fault for fault in faults if not str(fault).endswith("/favicon.ico")]
