"""Clients that others wrote, over HTTP."""

import re
import subprocess
import threading
from wsgiref.simple_server import WSGIRequestHandler, make_server

import pytest
import requests
import sruthi
from django.core import signals
from django.core.handlers.wsgi import WSGIHandler
from django.db import close_old_connections, connections

from tests.archive import DEMO, shared_archive
from tests.examples import DOCS, ORIGIN

pytestmark = pytest.mark.django_db


@pytest.fixture(scope="module")
def one_fonds(django_db_setup, django_db_blocker):
    with shared_archive(
        django_db_blocker, DEMO / "units/stettler.xml", DEMO / "authorities/zurbuchen-emil.xml"
    ):
        yield


@pytest.fixture
def address(one_fonds, settings, monkeypatch):
    """The server shares the test's connection, since the archive lies in a transaction."""
    monkeypatch.setattr(WSGIRequestHandler, "log_message", lambda *_: None)
    settings.ALLOWED_HOSTS = ["127.0.0.1"]
    connection, server = connections["default"], make_server("127.0.0.1", 0, WSGIHandler())

    def serve():
        connections["default"] = connection
        server.serve_forever(poll_interval=0.01)

    around_requests = (signals.request_started, signals.request_finished)
    for signal in around_requests:
        signal.disconnect(close_old_connections)
    connection.inc_thread_sharing()
    threading.Thread(target=serve, daemon=True).start()
    yield f"http://127.0.0.1:{server.server_port}"
    server.shutdown()
    server.server_close()
    connection.dec_thread_sharing()
    for signal in around_requests:
        signal.connect(close_old_connections)


@pytest.fixture
def sruthi_client(address):
    with requests.Session() as session:
        session.trust_env = False
        yield sruthi.Client(f"{address}/SRU/", record_schema="isad", session=session)


def test_sruthi_pages_through_all_hits(sruthi_client, address):
    hits = sruthi_client.searchretrieve('isad.reference == "F 1."')

    records = list(hits)
    assert hits.count == len({record["reference"] for record in records}) == 34
    assert (records[1]["title"], records[1]["date"]) == ("Kaufbrief um eine Matte an der Aare", "12.03.1587")
    assert records[1]["extra"]["beginDateISO"] == "1587-03-12"
    assert records[1]["extra"]["link"].startswith(f"{address}/units/")


def test_sruthi_reads_explain_and_diagnostics(sruthi_client):
    explained = sruthi_client.explain()

    scopequerys = {
        "title": "Title",
        "reference": "Reference Code",
        "date": "Date",
        "descriptionlevel": "Level",
    }
    assert scopequerys.items() <= explained.index["isad"].items()
    assert explained.schema["isad"]["title"] == "ISAD(G)"
    assert (explained.server["database"], explained.config["maximumRecords"]) == ("sru", 200)
    with pytest.raises(sruthi.SruError, match="colour, Unsupported index"):
        sruthi_client.searchretrieve("isad.colour = red")


@pytest.mark.clients
@pytest.mark.parametrize("binding", ["get 1.1", "get 1.2", "post 1.2", "get 2.0", "post 2.0"])
def test_yaz_client_searches_scans_and_explains(address, tmp_path, binding):
    (session,) = re.findall(r"```\n(sru get.*?)```", (DOCS / "sru.md").read_text(), re.DOTALL)
    commands = session.replace("get 1.2", binding).replace(ORIGIN, address) + (
        "schema eac-cpf\nfind descriptor = Zurbuchen\nshow 1\n"
        "scan isad.title = Urkunden\nexplain\nfind isad.colour = red\nquit\n"
    )

    said = subprocess.run(
        ["yaz-client"], input=commands, capture_output=True, text=True, timeout=60, cwd=tmp_path, check=True
    ).stdout
    assert "<isad:reference>" in said
    assert "Number of hits: 1\n" in said
    assert "<eac-cpf" in said
    assert "Urkunden: 1 inner" in said
    assert "<zr:explain" in said
    assert "info:srw/diagnostic/1/16" in said
