"""Whatever stands in an address, the answer is a list or a message, and never a server error."""

from urllib.parse import quote, urlencode

import pytest

from tests.portal.visiting import Page
from tests.samples import fonds, link, unit
from tests.search.asking import coded, load

pytestmark = [pytest.mark.django_db, pytest.mark.usefixtures("invented")]

PAGING = "page page_size after lang"
UNITS = f"q title content reference from to level level_name period fonds within box sort {PAGING}"
LINKS = "descriptor name thesaurus function narrower descendants"
DESCRIPTORS = f"q field match thesaurus from to broader identifier top authority {PAGING}"
ODD = [
    *["0", "9" * 15, "9" * 40, "²", "1\x00", "🙂\u0301\uffff"],
    *["w" * 1900, "語" * 300, "ä " * 99, '"(.*[\\{', "0-99"],
]


def fill():
    load(fonds("A", "Nachlass", unit("A 1", "Brief", dates="1900", links=[link("Gohl, Anna")])))


@pytest.mark.parametrize(
    ("path", "asked"),
    [
        *[("units", bad) for bad in ["from=gestern", "to=1848-13", "from=12345", "from=1900&to=1800"]],
        *[
            ("units", f"{name}=x")
            for name in ["level", "period", "within", "fonds", "descriptor", "sort", "page"]
        ],
        *[("units", f"{name}=x") for name in ["thesaurus", "function", "narrower", "descendants"]],
        *[("units", bad) for bad in ["page=0", "page_size=0", "page_size=101", "period=1805-1814"]],
        pytest.param("units", "q=" + "a+" * 101, id="too many words"),
        *[
            ("descriptors", f"{name}=x")
            for name in ["field", "match", "thesaurus", "from", "to", "broader", "page_size"]
        ],
    ],
)
def test_bad_parameter_gets_400_and_a_message_that_names_it(client, path, asked):
    name = asked.rpartition("&")[2].partition("=")[0]
    response = client.get(f"/api/v1/{path}/?{asked}")
    assert (response.status_code, response.json()["parameter"]) == (400, name)
    assert response.json()["detail"].startswith(f"{name}: ")
    page = Page(client, f"/{'search' if path == 'units' else path}/?{asked}", status=400)
    assert page.text('//*[@role="alert"]').startswith(f"{name}: ")


@pytest.mark.parametrize(
    ("start", "names"),
    [
        ("/search/?", f"{UNITS} {LINKS}"),
        ("/api/v1/units/?sort=date&", f"q reference name {PAGING}"),
        ("/search/fields/?", "within descriptor period level_name"),
        ("/descriptors/?", DESCRIPTORS),
        ("/api/v1/descriptors/?match=begins&", f"q {PAGING}"),
        ("/descriptors/?field=dates&", "q"),
        ("/descriptors/index/?", "q thesaurus before after page_size"),
        ("/api/v1/descriptors/index/?", "q before after"),
        ("/search/suggestions/?", "q thesaurus only limit"),
        ("/plan/?", "unit page"),
        ("/thesauri/persons/?", "q descriptor page after"),
    ],
)
def test_odd_value_is_never_a_server_error(client, start, names):
    for name in names.split():
        for value in ODD:
            status = client.get(start + urlencode({name: value})).status_code
            assert status in (200, 400, 404), (name, value)


@pytest.mark.parametrize("asked", ["from=x&from=1", "level=file%00", "thesaurus=%00&thesaurus=persons"])
def test_page_shows_the_one_value_that_the_search_used(client, asked):
    assert len(Page(client, f"/search/?{asked}").texts('//a[@class="chip"]')) == 1


def test_last_value_of_a_repeated_parameter_holds(client):
    assert Page(client, "/search/?title=Brief&title=Plan&title=Brief").codes == ["A 1"]


@pytest.mark.parametrize("start", ["/units/", "/descriptors/", "/thesauri/", "/api/v1/units/", "/api/v1/"])
def test_odd_path_is_not_found(client, start):
    assert {client.get(f"{start}{quote(value)}/").status_code for value in ODD} == {404}


def test_cursor_of_another_order_gives_a_list_all_the_same(client):
    address = client.get("/api/v1/units/?sort=title&page_size=1").json()["next"]
    assert client.get(address.replace("sort=title", "sort=date")).json()["count"] == 2


def test_children_take_odd_pages(client):
    reply = client.get(f"/api/v1/units/{coded('A').id}/children/?page={'9' * 15}&after=x").json()
    assert (reply["count"], reply["results"]) == (1, [])
