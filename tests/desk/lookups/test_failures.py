"""A service that is off, slow or odd costs the archivist one sentence."""

import pytest

from curation.lookups.asking import MOST_BYTES
from tests.desk.lookups.conftest import summary
from tests.desk.lookups.services import lookup_server

both = pytest.mark.parametrize("asked", ["gnd", "swisstopo"])


def silent(handler):
    handler.server.closing.wait()


def trickling(handler):
    handler.send_response(200)
    handler.end_headers()
    while not handler.server.closing.wait(0.02):
        handler.wfile.write(b" ")


def test_look_ups_are_off_until_they_are_given_an_address(ask, client_of, settings):
    def form():
        return client_of("editor").get("/desk/descriptors/descriptor/add/").text

    assert all("not switched on" in summary(ask(service, "Bern")) for service in ("gnd", "swisstopo"))
    assert "lookup-gnd" not in form()
    settings.LOBID_URL = "http://lobid.invalid"
    assert "lookup-gnd" in form()
    assert "lookup-swisstopo" not in form()


@both
@pytest.mark.parametrize("fault", [silent, trickling])
def test_slow_service_is_given_up(service, ask, settings, asked, fault):
    settings.LOOKUP_TIMEOUT, service.fault = 0.1, fault

    assert "did not answer in time" in summary(ask(asked, "Bern"))


@both
def test_faulty_answers_are_told_apart(service, ask, asked):
    def told(*reply):
        service.fault = lambda handler: reply and handler.reply(*reply)
        return summary(ask(asked, "Bern"))

    for away in [(500, "<html>"), (429, ""), ()]:
        assert "cannot be reached" in told(*away)
    too_large = '{"member": [], "totalItems": 0, "results": []}' + " " * MOST_BYTES
    for odd in ["<html>", "[]", "{}", "[" * 100_000, too_large]:
        assert "cannot be used" in told(200, odd)


def test_redirect_to_another_server_is_not_followed(service, ask):
    with lookup_server() as other:
        service.fault = lambda handler: handler.reply(302, "", Location=other.address + handler.path)

        assert "cannot be used" in summary(ask("gnd", "Arendt"))
        assert other.asked == []


@both
def test_bad_question_or_a_readers_is_not_sent(service, ask, client_of, asked):
    assert all(summary(ask(asked, text)).startswith("Type a name") for text in ("", "a\0", "a" * 301))
    assert client_of("reader").get(f"/desk/lookups/{asked}/?q=Bern&kind=place").status_code == 403
    assert service.asked == []
