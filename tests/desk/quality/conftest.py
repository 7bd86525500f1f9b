import pytest

from tests.portal.visiting import Page


@pytest.fixture
def editor(archive, client_of):
    return client_of("editor")


def rows(client, key, query=""):
    """The texts of a list's cells. Its count in the overview must agree."""
    page = Page(client, f"/desk/quality/{key}/{query}")
    found = [[cell.text_content().strip() for cell in row] for row in page.root.xpath("//tbody/tr")]
    if not query:
        count = Page(client, "/desk/quality/").text(f'//tr[.//a[@href="/desk/quality/{key}/"]]/td')
        assert int(count) == len(found)
    return found


def firsts(client, key, query=""):
    return [row[0] for row in rows(client, key, query)]


def mend(client, key, **sent):
    """Follows the first row's link and sends its form. Returns the page that comes of it."""
    page = Page(client, f"/desk/quality/{key}/").follow("Mend", "//tbody")
    assert set(sent) <= set(page.root.xpath("//form//@name"))
    return client.post(page.address, sent, follow=True).text
