"""Settings that come from the environment and from the data folder."""

import os
import re
import secrets
import tempfile
from collections.abc import Collection
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from zoneinfo import ZoneInfo

import dj_database_url
from django.core.exceptions import ImproperlyConfigured


def text(name: str, default: str = "") -> str:
    return os.environ.get(f"REPERTORIUM_{name}", "").strip() or default


def number(name: str, default: int, least: int = 0, most: int | None = None) -> int:
    value = _whole(f"REPERTORIUM_{name}", default, least)
    if most is not None and value > most:
        raise ImproperlyConfigured(f"REPERTORIUM_{name} must be at most {most}, not {value}")
    return value


def _whole(variable: str, default: int, least: int) -> int:
    value = os.environ.get(variable, "").strip() or str(default)
    if not (value.isascii() and value.isdigit() and int(value) >= least):
        raise ImproperlyConfigured(f'{variable} must be a whole number from {least}, not "{value}"')
    return int(value)


def choice(name: str, default: str, choices: Collection[str]) -> str:
    if (value := text(name, default)) not in choices:
        raise ImproperlyConfigured(f'REPERTORIUM_{name} must be one of {", ".join(choices)}, not "{value}"')
    return value


def mail_address(name: str) -> str:
    value = text(name)
    if value and not re.fullmatch(r"[^\s@<>,]+@[^\s@<>,]+", value):
        raise ImproperlyConfigured(f'REPERTORIUM_{name} must be a bare mail address, not "{value}"')
    return value


def time_zone(default: str) -> str:
    try:
        return ZoneInfo(text("TIME_ZONE", default)).key
    except (KeyError, ValueError, OSError):
        raise ImproperlyConfigured(f"REPERTORIUM_TIME_ZONE must be a zone such as {default}") from None


def url(variable: str, *schemes: str) -> str:
    """An error never repeats the address, since it may hold a password."""
    value = os.environ.get(variable, "").strip()
    for address in _addresses(value):
        if not address.startswith(tuple(f"{scheme}://" for scheme in schemes)):
            raise ImproperlyConfigured(
                f"{variable} must begin with {' or '.join(f'{s}://' for s in schemes)}"
            )
        try:
            parts = urlsplit(address)
            if parts.port == 0 or "@" in parts.path or not (parts.hostname or "postgres" in schemes):
                raise ValueError
        except ValueError:
            cause = "has no valid host and port. Signs in a password must be percent-encoded"
            raise ImproperlyConfigured(f"{variable} {cause}") from None
    return value


def _addresses(value: str) -> list[str]:
    return re.split(r",\s*(?=\w+://)", value) if value else []


def redis() -> str:
    address = url("CELERY_BROKER_URL", "redis", "rediss")
    if not re.fullmatch(r"/?[0-9]*", urlsplit(address).path):
        raise ImproperlyConfigured("CELERY_BROKER_URL must end in the number of a Redis database, such as /0")
    return address


def sqlite(path: Path) -> dict[str, Any]:
    options = {
        # A writer takes its lock at the start, and waits for it, so no transaction fails halfway.
        "transaction_mode": "IMMEDIATE",
        "timeout": 120,
        "init_command": "PRAGMA journal_mode=WAL; PRAGMA synchronous=NORMAL; PRAGMA cache_size=-32000;"
        # Or the log would stay as large as the largest import has made it.
        " PRAGMA journal_size_limit=64000000",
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
    if not database["NAME"]:
        raise ImproperlyConfigured("DATABASE_URL must end in the name of a database")
    return database | {"OPTIONS": {"connect_timeout": 10} | database.get("OPTIONS", {})}


def opensearch() -> dict[str, Any] | None:
    """The arguments of `search.engines.opensearch_client.Server`."""
    if not (addresses := url("OPENSEARCH_URL", "https", "http")):
        return None
    ca_file = os.environ.get("OPENSEARCH_CA_FILE", "")
    if ca_file and not Path(ca_file).is_file():
        raise ImproperlyConfigured(f"OPENSEARCH_CA_FILE: there is no file {ca_file}")
    return {
        "urls": tuple(_addresses(addresses)),
        "user": os.environ.get("OPENSEARCH_USER", ""),
        "password": os.environ.get("OPENSEARCH_PASSWORD", ""),
        "ca_file": ca_file and str(Path(ca_file).resolve()),
        "timeout": _whole("OPENSEARCH_TIMEOUT", 10, 1),
    }


@dataclass(frozen=True, slots=True)
class Provider:
    """Of OpenID Connect."""

    issuer: str
    client_id: str
    client_secret: str = field(repr=False)
    name: str
    scopes: str
    groups_claim: str
    groups: list[tuple[str, str]]
    """A value of that claim, and the group that it gives."""


def provider() -> Provider | None:
    issuer, client_id = url("REPERTORIUM_OIDC_ISSUER", "https", "http"), text("OIDC_CLIENT_ID")
    if not (issuer or client_id):
        return None
    if not (issuer and client_id):
        raise ImproperlyConfigured("REPERTORIUM_OIDC_ISSUER and REPERTORIUM_OIDC_CLIENT_ID need each other")
    host = urlsplit(issuer).hostname or ""
    if issuer.startswith("http:") and host not in ("localhost", "127.0.0.1", "::1"):
        raise ImproperlyConfigured("REPERTORIUM_OIDC_ISSUER must begin with https://, except for localhost")
    # A value may be a directory's name, with commas and equals signs.
    pairs = [pair.rpartition("=") for pair in text("OIDC_GROUPS").split(";") if pair.strip()]
    groups = [(value.strip(), group.strip()) for value, _, group in pairs]
    if not all(value and group for value, group in groups):
        raise ImproperlyConfigured('REPERTORIUM_OIDC_GROUPS must be as in "staff=editor; heads=publisher"')
    scopes = " ".join(dict.fromkeys(["openid", *text("OIDC_SCOPES", "profile email").split()]))
    secret, claim = text("OIDC_CLIENT_SECRET"), text("OIDC_GROUPS_CLAIM", "groups")
    return Provider(issuer, client_id, secret, text("OIDC_NAME", host), scopes, claim, groups)


def name(variable: str, default: str = "") -> str:
    """Fit to be part of the name of an index."""
    value = text(variable, default)
    if value and not re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,79}", value):
        raise ImproperlyConfigured(f'REPERTORIUM_{variable} may hold a to z, digits, - and _, not "{value}"')
    return value


def data_folder() -> Path:
    return private_folder(Path(text("HOME", "~/.repertorium")).expanduser().resolve())


def private_folder(folder: Path) -> Path:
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
