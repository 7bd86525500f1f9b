"""The default set-up, as real processes."""

import os
import signal
import sqlite3
import subprocess
from contextlib import closing
from uuid import uuid4

import pytest
from django.db import ProgrammingError

from portal import cli, home
from tests.installation import Installation, eventually
from tests.samples import fonds, write_units


@pytest.fixture
def site(tmp_path):
    return Installation(tmp_path / "home")


def jobs(site, columns):
    with closing(sqlite3.connect(site.home / "repertorium.sqlite3")) as database:
        return database.execute(f"SELECT {columns} FROM jobs_job WHERE kind = 'index' ORDER BY id").fetchall()


def is_running(pid):
    state = subprocess.run(["ps", "-o", "state=", "-p", str(pid)], capture_output=True, text=True).stdout
    return state.strip()[:1] not in ("", "Z")


def test_serve_keeps_a_worker_that_follows_edits_and_ends_with_it(site, tmp_path):
    def worker_that_indexes_an_edit():
        """No search is made before the job is done, since a search would do its work."""
        before, title = len(jobs(site, "id")), f"t{uuid4().hex}"
        site.python(f"unit = Unit.objects.get(); unit.title = '{title}'; unit.save()")
        eventually(lambda: set(jobs(site, "state")[before:]) == {("done",)})
        assert eventually(lambda: site.api(f"units/?q={title}")["count"]) == 1
        return int(jobs(site, "runner")[-1][0].rpartition(":")[2])

    with site.serving() as server:
        site.run("ingest", write_units(tmp_path / "a.xml", fonds("A", "Gemeinde")))
        assert site.api("units/?q=Gemeinde")["count"] == 1
        first = worker_that_indexes_an_edit()
        assert first != server.pid
        assert eventually(lambda: worker_that_indexes_an_edit() and (1,) in jobs(site, "delivered"))

        os.kill(first, signal.SIGKILL)
        second = worker_that_indexes_an_edit()

        assert (second != first, site.health()["status"]) == (True, "ok")
        server.kill()
    assert eventually(lambda: not is_running(second))


def test_deployment_check_is_clean_with_the_documented_settings(site):
    site.variables["REPERTORIUM_URL"] = "https://archive.example.org"

    assert "no issues" in site.run("check", "--deploy", "--fail-level", "WARNING")


@pytest.mark.parametrize(
    ("variable", "value"),
    [
        ("DATABASE_URL", "mysql://user:secret@db/archive"),
        ("OPENSEARCH_URL", "user:secret@search:9200"),
        ("CELERY_BROKER_URL", "amqp://user:secret@queue"),
        ("REPERTORIUM_INDEX_PREFIX", "Staats Archiv"),
        ("OPENSEARCH_URL", "http://user:secret/x@127.0.0.1:9200"),
        ("CELERY_BROKER_URL", "redis://:secret@127.0.0.1/x"),
        ("DATABASE_URL", "postgresql://user:secret@127.0.0.1"),
        ("REPERTORIUM_TIME_ZONE", "Bern"),
        ("REPERTORIUM_LANGUAGE", "xx"),
        ("REPERTORIUM_URL", "archive.example.org"),
        ("REPERTORIUM_INDEX_SHARDS", "0"),
        ("REPERTORIUM_CLOSURE_PERIOD", "thirty"),
    ],
)
def test_bad_variable_is_named_without_its_password(site, variable, value):
    site.variables[variable] = value

    status, _, errors = site.attempt("search")

    assert (status, errors.count("\n"), variable in errors, "secret" in errors) == (1, 1, True, False)


def test_database_that_refuses_its_migration_is_named_without_a_traceback(monkeypatch):
    def refuse():
        raise ProgrammingError("permission denied for schema public")

    monkeypatch.setattr(home, "prepare", refuse)
    with pytest.raises(SystemExit, match="the database cannot be used: permission denied"):
        cli._prepare()
