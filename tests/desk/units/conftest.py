import pytest
from lxml import html

from tests.samples import authority, fonds, link, unit
from tests.search.asking import coded, load

LIST = "/desk/holdings/unit/"


@pytest.fixture
def town(archive):
    """Invented. The wards' files are protected."""
    load(
        fonds(
            "A",
            "Stadtarchiv",
            unit(
                "A 1",
                "Bauamt",
                unit("A 1.1", "Rechnung Brunnen", dates="1850", links=[link("Gohl, Anna", note="Alt")]),
                unit("A 1.2", "Rechnung Turm", unit("A 1.2.1", "Beleg", level="item"), dates="2010"),
                unit("A 1.3", "Plan <b>", dates="1860"),
                level="series",
                links=[link("Werkhof", "creator")],
            ),
            unit(
                "A 2",
                "Vormundschaft",
                unit("A 2.1", "Rechnung Mündel", dates="2015"),
                level="series",
                privacy="true",
            ),
        ),
        authorities=[authority("Gohl, Anna", "p1")],
    )


def root(response):
    assert response.status_code == 200
    return html.fromstring(response.text)


def texts(response, path):
    return [" ".join(found.text_content().split()) for found in root(response).xpath(path)]


def listed(response):
    """The codes in the table. A hidden unit's has a star."""
    rows = root(response).xpath('//*[@id="result_list"]/tbody/tr')
    return [row.find_class("code")[0].text + "*" * len(row.find_class("staff-mark")) for row in rows]


def told(response):
    return texts(response, '//*[@class="messagelist" or @class="errorlist"]/li | //*[@class="errornote"]')


def ticking(client, action, *codes):
    """The address of the page that the action leads to."""
    return client.post(LIST, {"action": action, "_selected_action": [coded(c).id for c in codes]})["Location"]
