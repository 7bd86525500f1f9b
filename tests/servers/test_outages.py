"""A real server is stopped under a running portal, and started again."""

import json

import pytest

from tests.archive import DEMO
from tests.installation import eventually
from tests.samples import fonds, write_units
from tests.servers.conftest import rows
from tests.servers.test_jobs import delivery
from tests.services import OpenSearch, Postgres, Redis

pytestmark = pytest.mark.servers


def retitle(archive, title):
    archive.python(f"unit = Unit.objects.get(reference_code='F 1'); unit.title = '{title}'; unit.save()")


def is_found(archive, word):
    status, text = archive.get(f"/api/v1/units/?q={word}")
    return status == 200 and json.loads(text)["count"] == 1


def test_without_opensearch_pages_open_edits_are_saved_and_the_index_catches_up(large, cleanup, tmp_path):
    node = cleanup.enter_context(OpenSearch(tmp_path))
    archive = large(OPENSEARCH_URL=node.url, OPENSEARCH_USER="", OPENSEARCH_CA_FILE="")
    archive.run("ingest", DEMO)
    with archive.serving():
        eventually(lambda: archive.health()["worker"]["ok"])
        (unit,) = archive.api("units/?reference=F+1&level=fonds")["results"]
        person = archive.api(archive.api("descriptors/?q=Bahler+Helene")["results"][0]["api_url"])

        node.kill()

        for path in ("/search/?q=Bern", "/descriptors/?q=Bern", "/api/v1/units/", "/api/v1/descriptors/"):
            status, text = archive.get(path)
            assert (status, "Searching is not possible at the moment" in text) == (503, True), path
            assert str(node.port) not in text
        for path in ("/", "/plan/", unit["url"], unit["api_url"], person["url"]):
            assert archive.get(path)[0] == 200, path
        assert archive.api(person["api_url"]) == person
        retitle(archive, "Zwirnerei")
        assert "Zwirnerei" in archive.get(unit["url"])[1]
        status, _, errors = archive.attempt("ingest", write_units(tmp_path / "z.xml", fonds("Z", "Seilerei")))
        assert (status, "will be searchable" in errors) == (0, True)
        status, _, errors = archive.attempt("search", "Bern")
        assert (status, "OpenSearch does not answer" in errors, "Traceback" in errors) == (1, True, False)
        health = archive.health()
        assert (health["engine"]["ok"], health["index"]["pending_changes"] > 0) == (False, True)
        assert [archive.get(path)[0] for path in ("/healthz", "/healthz?require=database")] == [503, 200]

        node.start()

        assert eventually(lambda: is_found(archive, "Zwirnerei") and is_found(archive, "Seilerei"))
        assert eventually(
            lambda: archive.health()["index"] == {"built": True, "pending_changes": 0, "lag_seconds": 0}
        )


def test_without_redis_no_edit_or_import_is_lost(large, worker, cleanup, tmp_path):
    redis = cleanup.enter_context(Redis(tmp_path))
    archive = large(CELERY_BROKER_URL=redis.url)
    at_work = worker(archive)
    archive.run("ingest", DEMO)
    with archive.serving("--no-worker"):
        redis.kill()

        retitle(archive, "Zwirnerei")
        archive.run("ingest", write_units(tmp_path / "z.xml", fonds("Z", "Seilerei")))

        assert eventually(lambda: is_found(archive, "Zwirnerei") and is_found(archive, "Seilerei"))
        assert (archive.get("/healthz")[0], archive.health()["broker"]["ok"]) == (503, False)

        redis.start()
        retitle(archive, "Bleicherei")

        assert eventually(lambda: is_found(archive, "Bleicherei"))
        assert (archive.get("/healthz")[0], at_work.running) == (200, True)
        latest = "SELECT delivered FROM jobs_job ORDER BY id DESC LIMIT 1"
        assert eventually(lambda: archive.run("reindex") and rows(archive, latest) == [(True,)])
    assert rows(archive, "SELECT count(*) FROM jobs_job WHERE state = 'failed'") == [(0,)]


def test_portal_and_worker_go_on_after_postgresql_has_restarted(large, cleanup, tmp_path):
    database = cleanup.enter_context(Postgres(tmp_path))
    archive = large(DATABASE_URL=database.url)
    archive.run("ingest", DEMO)
    with archive.serving():
        eventually(lambda: archive.health()["worker"]["ok"])

        database.stop()

        assert (archive.get("/healthz?require=database")[0], archive.health()["status"]) == (503, "down")
        assert [archive.get(path)[0] for path in ("/plan/", "/api/v1/units/1/")] == [503, 503]
        status, _, errors = archive.attempt("search")
        assert (status, "the database cannot be used" in errors, "Traceback" in errors) == (1, True, False)

        database.start()

        eventually(lambda: archive.health()["worker"]["ok"])
        retitle(archive, "Zwirnerei")
        assert eventually(lambda: is_found(archive, "Zwirnerei"))


def test_command_that_waits_for_a_worker_outlasts_a_restart_of_postgresql(large, worker, cleanup, tmp_path):
    database = cleanup.enter_context(Postgres(tmp_path))
    archive = large(DATABASE_URL=database.url)
    worker(archive)
    process = archive.start("ingest", delivery(tmp_path, "A", 150))

    eventually(lambda: rows(archive, "SELECT 1 FROM holdings_unit LIMIT 1"))
    database.stop()
    database.start()
    _, errors = process.communicate()

    assert (process.returncode, "Traceback" in errors) == (0, False), errors
    assert archive.json("search")["count"] == 300
