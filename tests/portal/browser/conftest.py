import shutil

import pytest

from tests.portal.browser import tiles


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
def device():
    """More options for the browser's context, such as a phone's."""
    return {}


@pytest.fixture
def page(chromium, site, javascript, device):
    """At the home page of `site`. An error in the console, or a failed or foreign request fails the test."""
    with chromium.new_context(
        base_url=site, java_script_enabled=javascript, locale="en", **device
    ) as context:
        page, faults = context.new_page(), []
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        page.on("response", lambda response: response.status >= 400 and faults.append(response.url))
        ours = (site, *tiles.running)
        page.on("request", lambda request: request.url.startswith(ours) or faults.append(request.url))
        page.goto("/")
        yield page
        assert not [fault for fault in faults if not str(fault).endswith("/favicon.ico")]
