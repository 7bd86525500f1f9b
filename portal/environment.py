"""Settings that come from the environment and from the data folder."""

import os
import re
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path
from typing import Any

import dj_database_url
from django.core.exceptions import ImproperlyConfigured


def text(name: str, default: str = "") -> str:
    return os.environ.get(f"REPERTORIUM_{name}", "").strip() or default


def number(name: str, default: int, least: int = 0) -> int:
    return _whole(f"REPERTORIUM_{name}", default, least)


def _whole(variable: str, default: int, least: int) -> int:
    value = os.environ.get(variable, "").strip() or str(default)
    if not (value.isascii() and value.isdigit() and int(value) >= least):
        raise ImproperlyConfigured(f'{variable} must be a whole number from {least}, not "{value}"')
    return int(value)


def url(variable: str, *schemes: str) -> str:
    """An error never repeats the address, since it may hold a password."""
    value = os.environ.get(variable, "").strip()
    if value and not value.startswith(tuple(f"{scheme}://" for scheme in schemes)):
        raise ImproperlyConfigured(f"{variable} must begin with {' or '.join(f'{s}://' for s in schemes)}")
    return value


def sqlite(path: Path) -> dict[str, Any]:
    options = {
        # A writer takes its lock at the start, and waits for it, so no transaction fails halfway.
        "transaction_mode": "IMMEDIATE",
        "timeout": 120,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=NORMAL; PRAGMA cache_size=-32000",
    }
    return {"ENGINE": "django.db.backends.sqlite3", "NAME": path, "CONN_MAX_AGE": None, "OPTIONS": options}


def postgresql() -> dict[str, Any] | None:
    if not (address := url("DATABASE_URL", "postgresql", "postgres")):
        return None
    try:
        database: dict[str, Any] = dict(
            dj_database_url.parse(address, conn_max_age=600, conn_health_checks=True)
        )
    except ValueError:
        raise ImproperlyConfigured(
            "DATABASE_URL cannot be read. Percent-encode signs in a password"
        ) from None
    return database | {"OPTIONS": {"connect_timeout": 10} | database.get("OPTIONS", {})}


def opensearch() -> dict[str, Any] | None:
    """The arguments of `search.engines.opensearch_client.Server`."""
    if not (addresses := url("OPENSEARCH_URL", "https", "http")):
        return None
    ca_file = os.environ.get("OPENSEARCH_CA_FILE", "")
    if ca_file and not Path(ca_file).is_file():
        raise ImproperlyConfigured(f"OPENSEARCH_CA_FILE: there is no file {ca_file}")
    return {
        "urls": tuple(re.split(r",\s*(?=https?://)", addresses)),
        "user": os.environ.get("OPENSEARCH_USER", ""),
        "password": os.environ.get("OPENSEARCH_PASSWORD", ""),
        "ca_file": ca_file and str(Path(ca_file).resolve()),
        "timeout": _whole("OPENSEARCH_TIMEOUT", 10, 1),
    }


def index_prefix() -> str:
    prefix = text("INDEX_PREFIX")
    if prefix and not re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,99}", prefix):
        raise ImproperlyConfigured(
            f'REPERTORIUM_INDEX_PREFIX may hold a to z, digits, - and _, not "{prefix}"'
        )
    return prefix


def data_folder() -> Path:
    folder = Path(text("HOME", "~/.repertorium")).expanduser().resolve()
    try:
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    except OSError as error:
        raise ImproperlyConfigured(
            f"REPERTORIUM_HOME: cannot make the folder {folder}: {error.strerror}"
        ) from None
    return folder


def secret_key(folder: Path) -> str:
    """Made once. Of two first commands that run at the same time, one's key holds for both."""
    path = folder / "secret-key"
    try:
        if not path.exists():
            with tempfile.NamedTemporaryFile("w", dir=folder) as draft, suppress(FileExistsError):
                draft.write(secrets.token_urlsafe(50))
                draft.flush()
                os.link(draft.name, path)
        return path.read_text().strip()
    except OSError as error:
        raise ImproperlyConfigured(f"REPERTORIUM_HOME: cannot use {path}: {error.strerror}") from None
