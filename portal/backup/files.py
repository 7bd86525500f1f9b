"""The stored files within a backup, each under its SHA-256."""

import logging
import shutil
import zipfile
from collections.abc import Iterable
from pathlib import Path

from curation.undoing.files import held
from preservation import storage
from preservation.models import DigitalObject

logger = logging.getLogger(__name__)


def stored(alias: str) -> list[str]:
    objects = DigitalObject.objects.using(alias).exclude(stored="")
    return sorted({*objects.values_list("stored", flat=True), *held(alias)})


def pack(archive: zipfile.ZipFile, hashes: Iterable[str]) -> None:
    """Uncompressed, as most files are compressed in themselves. A lost file must not cost the backup."""
    for sha256 in hashes:
        if not storage.has(sha256):
            logger.warning("The file %s is missing from the data folder, and so from the backup", sha256)
            continue
        entry = zipfile.ZipInfo(_member(sha256))
        with storage.opened(sha256) as file, archive.open(entry, "w", force_zip64=True) as out:
            shutil.copyfileobj(file, out)


def unpack(path: Path, hashes: Iterable[str]) -> None:
    with zipfile.ZipFile(path) as archive:
        members = set(archive.namelist())
        for sha256 in hashes:
            if _member(sha256) in members:
                with archive.open(_member(sha256)) as packed:
                    if storage.receive(packed, expected=sha256).sha256 == sha256:
                        continue
            logger.warning("The file %s is missing from the backup, or was damaged before it", sha256)


def _member(sha256: str) -> str:
    return f"files/{sha256}"
