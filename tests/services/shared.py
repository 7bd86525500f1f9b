"""The one set of services that a checkout's tests share, and the file with its variables."""

import os
import secrets
import shutil
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from tests.services.opensearch import OpenSearch
from tests.services.paths import STORE, VARIABLES_FILE
from tests.services.postgres import Postgres
from tests.services.redis import Redis
from tests.services.service import Server
from tests.services.worker import Worker

_RECORD = STORE / "folder"
_OWN_URLS = STORE / "node-urls"
_PREFIX = "repertorium-services-"


def given_opensearch() -> str | None:
    """OPENSEARCH_URL, unless it only comes from a shell that read the variables of a former set."""
    url = os.environ.get("OPENSEARCH_URL") or None
    return None if _OWN_URLS.exists() and url in _OWN_URLS.read_text().split() else url


def start(*, with_worker: bool) -> Path:
    """Replace the set with an empty one. Return the folder with its data, pids and logs."""
    opensearch_url = given_opensearch()
    stop()
    folder = Path(tempfile.mkdtemp(prefix=_PREFIX))
    STORE.mkdir(exist_ok=True)
    _RECORD.write_text(str(folder))
    try:
        variables = _start_servers(folder, opensearch_url)
        VARIABLES_FILE.touch(mode=0o600)
        VARIABLES_FILE.write_text("".join(f"{key}={value}\n" for key, value in variables.items()))
        if with_worker:
            Worker(folder, variables).start()
    except BaseException:
        stop()
        raise
    return folder


def stop() -> None:
    if folder := _recorded_folder():
        for service in (Worker, OpenSearch, Redis, Postgres):
            service(folder).remove()
        shutil.rmtree(folder)
    _RECORD.unlink(missing_ok=True)
    VARIABLES_FILE.unlink(missing_ok=True)


def _start_servers(folder: Path, opensearch_url: str | None) -> dict[str, str]:
    servers: dict[str, Server] = {"DATABASE_URL": Postgres(folder), "CELERY_BROKER_URL": Redis(folder)}
    if not opensearch_url:
        servers["OPENSEARCH_URL"] = node = OpenSearch(folder)
        with _OWN_URLS.open("a") as urls:
            print(node.url, file=urls)
    with ThreadPoolExecutor() as pool:
        list(pool.map(Server.start, servers.values()))
    home = folder / "home"
    home.mkdir()
    return {
        **({"OPENSEARCH_URL": opensearch_url} if opensearch_url else {}),
        **{key: server.url for key, server in servers.items()},
        "REPERTORIUM_HOME": str(home),
        "REPERTORIUM_INDEX_PREFIX": f"test-{secrets.token_hex(4)}",
    }


def _recorded_folder() -> Path | None:
    if not _RECORD.exists():
        return None
    folder = Path(_RECORD.read_text().strip())
    # The folder gets deleted, so a damaged record must not name just any.
    return folder if folder.name.startswith(_PREFIX) and folder.is_dir() else None
