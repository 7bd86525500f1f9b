import shutil
from contextlib import contextmanager

import pytest

from tests.archive import DEMO
from tests.portal.browser import tiles
from tests.portal.browser.serving import served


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


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The sample archive, for modules that only read it. Others bring a `site` of their own."""
    with served(tmp_path_factory.mktemp("demo") / "home", DEMO) as address:
        yield address


@pytest.fixture(scope="session")
def desk_site(tmp_path_factory):
    """The sample archive, for all journeys through the desk. Each changes only records of its own."""
    with served(tmp_path_factory.mktemp("desk") / "home", DEMO) as address:
        yield address


@pytest.fixture
def page(chromium, site, javascript, device):
    """At the home page of `site`."""
    with _watched(chromium, site, java_script_enabled=javascript, **device) as page:
        page.goto("/")
        yield page


@pytest.fixture
def desk(chromium, desk_site, javascript, device):
    """At the desk of `desk_site`, logged in with all rights."""
    with _watched(chromium, desk_site, java_script_enabled=javascript, **device) as page:
        page.goto("/desk/")
        page.get_by_label("Username").fill("anna")
        page.get_by_label("Password").fill("invented")
        page.get_by_role("button", name="Log in").click()
        page.wait_for_url("/desk/")
        yield page


@contextmanager
def _watched(chromium, site, **options):
    """An error in the console, or a failed or foreign request fails the test."""
    with chromium.new_context(base_url=site, locale="en", **options) as context:
        page, faults = context.new_page(), []
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: line.type == "error" and faults.append(line.text))
        page.on("response", lambda response: response.status >= 400 and faults.append(response.url))
        ours = (site, *tiles.running)
        page.on("request", lambda request: request.url.startswith(ours) or faults.append(request.url))
        yield page
        assert not [fault for fault in faults if not str(fault).endswith("/favicon.ico")]
