import pytest
from lxml import html

from tests.desk.lookups.services import lookup_server


@pytest.fixture
def service(settings, monkeypatch):
    """Both look-ups are switched on, and ask this server."""
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with lookup_server() as server:
        settings.LOBID_URL = settings.SWISSTOPO_URL = server.address
        yield server


@pytest.fixture
def ask(client_of):
    """`ask("gnd", "Arendt")` is the list that an editor's dialog gets."""
    client = client_of("editor")

    def answer(service, text, **parameters):
        response = client.get(f"/desk/lookups/{service}/", {"q": text, "kind": "person"} | parameters)
        assert response.status_code == 200
        return html.fromstring(f"<div>{response.text}</div>")

    return answer


def names(answer):
    return answer.xpath("//li//strong/text()")


def summary(answer):
    return answer.xpath("string(//*[@data-summary])")
