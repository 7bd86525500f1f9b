"""Settings that come from the environment and from the data folder."""

import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

from django.core.exceptions import ImproperlyConfigured


def text(name: str, default: str = "") -> str:
    return os.environ.get(f"REPERTORIUM_{name}", "").strip() or default


def number(name: str, default: int) -> int:
    value = text(name, str(default))
    if not (value.isascii() and value.isdigit()):
        raise ImproperlyConfigured(f'REPERTORIUM_{name} must be a whole number, not "{value}"')
    return int(value)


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
