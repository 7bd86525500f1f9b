"""Name and write the files of an export."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from django.conf import settings
from django.utils.text import slugify

from formats.text import word_key


def default_origin() -> str:
    """Where no request tells the portal's address."""
    return str(settings.PUBLIC_URL or "http://127.0.0.1:8000")


def file_name(id: int, words: str) -> str:
    """Safe on any file system, and unique through the id."""
    return f"{slugify(word_key(words))[:60].strip('-') or 'record'}_{id}.xml"


@contextmanager
def whole_file(path: Path, lasting: bool = False) -> Iterator[BinaryIO]:
    """The file appears under its name only when it is complete. If `lasting`, also after a power cut."""
    draft = path.with_name(f".{path.name}.part")
    try:
        with draft.open("wb") as out:
            yield out
            if lasting:
                out.flush()
                os.fsync(out.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
