"""`/healthz` on a healthy installation. `tests/servers` stops its servers."""

import pytest

from holdings.models import Change
from search import indexer
from tests.samples import fonds
from tests.search.asking import load

pytestmark = pytest.mark.usefixtures("archive")


def test_health_tells_how_far_the_index_lags(client):
    load(fonds("A", "Gemeinde"))
    Change.objects.update(noted_at=Change.objects.first().noted_at - 600)
    behind = client.get("/healthz").json()["index"]
    indexer.catch_up()

    assert (behind["built"], behind["pending_changes"] > 0, behind["lag_seconds"] >= 600) == (
        False,
        True,
        True,
    )
    assert client.get("/healthz").json()["index"] == {"built": True, "pending_changes": 0, "lag_seconds": 0}


def test_load_balancer_may_ask_by_address_and_waits_for_the_database_alone(client, settings):
    settings.SECURE_SSL_REDIRECT = True

    reply = client.get("/healthz?require=database", headers={"Host": "192.0.2.5:8000"})

    assert (reply.status_code, reply.json()["engine"]["ok"], reply.json()["broker"]["ok"]) == (
        200,
        None,
        None,
    )


def test_a_missing_worker_fails_only_when_required(client):
    statuses = [client.get(f"/healthz{asked}").status_code for asked in ("", "?require=worker", "?require=x")]

    assert statuses == [200, 503, 400]
