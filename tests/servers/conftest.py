"""Installations on the servers of `make services`, each with a database, a queue and indexes of its own."""

import secrets
from contextlib import ExitStack
from urllib.parse import urlsplit

import psycopg
import pytest
from django.conf import settings

from search.engines.opensearch_client import Client, Server
from tests.installation import Installation
from tests.services import Worker


def server(variable):
    if not settings.SERVER_VARIABLES.get(variable):
        pytest.fail(f"{variable} is not set: run `make services`, and export .services.env")
    return settings.SERVER_VARIABLES[variable]


def _on_postgresql(statement):
    with psycopg.connect(server("DATABASE_URL"), autocommit=True) as connection:
        connection.execute(statement)


def _drop_indexes(prefix):
    with Client(Server(**settings.OPENSEARCH)).calling() as api:
        for name in api.indices.get(index=f"{prefix}-*"):
            api.indices.delete(index=name)


@pytest.fixture
def cleanup():
    with ExitStack() as stack:
        yield stack


@pytest.fixture
def large(tmp_path, cleanup):
    """Makes an installation. A variable given as "" falls back to the default set-up."""

    def make(template="template1", **changes):
        name = f"test_{secrets.token_hex(4)}"
        _on_postgresql(f"CREATE DATABASE {name} TEMPLATE {template}")
        cleanup.callback(_on_postgresql, f"DROP DATABASE {name} WITH (FORCE)")
        variables = {variable: server(variable) for variable in ("OPENSEARCH_URL", "CELERY_BROKER_URL")}
        cleanup.callback(_drop_indexes, name)
        variables["DATABASE_URL"] = urlsplit(server("DATABASE_URL"))._replace(path=name).geturl()
        variables |= {"REPERTORIUM_INDEX_PREFIX": name, "REPERTORIUM_INDEX_REPLICAS": "0"}
        return Installation(tmp_path / name, **settings.SERVER_VARIABLES | variables | changes)

    return make


@pytest.fixture
def worker(tmp_path, large, cleanup):
    """Starts a worker. On PostgreSQL it has a data folder of its own, as on another machine."""

    def start(installation):
        folder = tmp_path / f"worker-{secrets.token_hex(4)}"
        home = {"REPERTORIUM_HOME": str(folder / "home")} if installation.variables["DATABASE_URL"] else {}
        return cleanup.enter_context(Worker(folder, installation.variables | home))

    return start


def rows(installation, query):
    with psycopg.connect(installation.variables["DATABASE_URL"]) as connection:
        return connection.execute(query).fetchall()
