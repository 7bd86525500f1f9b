"""Backups, which also move an archive between SQLite and PostgreSQL.

A backup is a ZIP that holds an SQLite database, whatever the archive runs on, and the stored files. So a
later release opens an older backup by the very migrations that it applies to a live archive.
"""

import json
import shutil
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from importlib.metadata import version
from pathlib import Path

from django.conf import settings
from django.core.management import call_command
from django.db import DEFAULT_DB_ALIAS, DatabaseError, connections
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from descriptors.models import Descriptor
from holdings import derivation, soundness, statistics
from holdings.disk import lack_of_room, scratch_folder
from holdings.locks import changing_archive, exclusive
from holdings.models import Change, Unit
from ingest.export.files import whole_file
from ingest.files import READ_ERRORS, cause_of
from portal import environment
from portal.backup import files, tables
from preservation import storage
from search.datestamps.log import carry
from search.models import IndexState

_FORMAT = "repertorium-backup"
_MANIFEST, _DATABASE = "manifest.json", "archive.sqlite3"
_ALIAS = "backup"


class BackupError(Exception):
    """The message names the file and the cause. The archive is as it was."""


def back_up(path: Path) -> dict[str, int]:
    """Of one moment, while the archive stays in use. Returns the numbers of records."""
    try:
        if path.exists() and path.stat().st_size:
            _check_overwriting(path)
        with (
            exclusive(storage.LOCK),
            whole_file(path, lasting=True) as out,
            scratch_folder() as folder,
        ):
            Path(out.name).chmod(0o600)  # It holds what is hidden, and the accounts.
            database = Path(folder, _DATABASE)
            with _opened(database), tables.snapshot(DEFAULT_DB_ALIAS):
                tables.copy(DEFAULT_DB_ALIAS, _ALIAS)
                carry(DEFAULT_DB_ALIAS, _ALIAS)
                counts, hashes = _counts(_ALIAS), files.stored(_ALIAS)
            manifest = {
                "format": _FORMAT,
                "release": version("repertorium"),
                "time": timezone.now().isoformat(),
            }
            with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
                archive.writestr(_MANIFEST, json.dumps(manifest | counts, indent=1))
                archive.write(database, _DATABASE)
                files.pack(archive, hashes)
    except OSError as error:
        raise BackupError(f"{path}: cannot be written: {error.strerror}") from None
    return counts


def _check_overwriting(path: Path) -> None:
    if not any(_counts(DEFAULT_DB_ALIAS).values()):  # As when a scheduled command lacks its variables.
        raise BackupError(f"{path}: is not overwritten, since the archive in {settings.HOME} is empty")
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            if _DATABASE in archive.namelist():
                return
    raise BackupError(f"{path}: is not overwritten, since it is no backup")


def restore(path: Path, replace: bool = False) -> dict[str, int]:
    """Whole or not at all. The index is then out of date, and is rebuilt as any other would be."""
    with scratch_folder() as folder:
        database = Path(folder, _DATABASE)
        _unpack(path, database)
        try:
            with _opened(database), exclusive("ingest"), exclusive("index"), changing_archive():
                if not replace and any(_counts(DEFAULT_DB_ALIAS).values()):
                    raise BackupError(
                        "This archive is not empty. To give up all that it holds, add --replace"
                    )
                files.unpack(path, files.stored(_ALIAS))
                tables.copy(_ALIAS, DEFAULT_DB_ALIAS)
                carry(_ALIAS, DEFAULT_DB_ALIAS)
                statistics.refresh()
                derivation.refresh_stale()
                IndexState.objects.all().delete()
                Change.objects.all().delete()
                return _counts(DEFAULT_DB_ALIAS)
        except (DatabaseError, _TooNew, *READ_ERRORS) as error:
            raise _failure(error, f"{path}: cannot be restored") from None
        finally:
            storage.sweep()


class _TooNew(Exception):
    pass


def _failure(error: Exception, of_backup: str) -> BackupError:
    """A sound backup must not get the blame, or someone may throw it away."""
    if reason := lack_of_room(error):
        return BackupError(f"Nothing was restored, since {reason}")
    if soundness.comes_of_damage(error) and soundness.damage():
        return BackupError(f"The database in {settings.HOME} is damaged. {soundness.REMEDY}")
    return BackupError(f"{of_backup}: {cause_of(error)}")


def _unpack(path: Path, database: Path) -> None:
    try:
        with zipfile.ZipFile(path) as archive:
            if json.loads(archive.read(_MANIFEST))["format"] != _FORMAT:
                raise ValueError
            with archive.open(_DATABASE) as packed, database.open("wb") as out:
                shutil.copyfileobj(packed, out)
    except (KeyError, TypeError, ValueError):
        raise BackupError(f"{path}: not a backup of Repertorium") from None
    except READ_ERRORS as error:
        raise _failure(error, f"{path}: not a readable backup") from None


@contextmanager
def _opened(database: Path) -> Iterator[None]:
    """As a second database, in today's schema."""
    configured = connections.configure_settings({DEFAULT_DB_ALIAS: environment.sqlite(database)})
    connections.settings[_ALIAS] = configured[DEFAULT_DB_ALIAS]
    try:
        loader = MigrationLoader(connections[_ALIAS])
        if set(loader.applied_migrations) - set(loader.disk_migrations):
            raise _TooNew("it is from a later release of Repertorium")
        call_command("migrate", database=_ALIAS, interactive=False, verbosity=0)
        yield
    finally:
        connections[_ALIAS].close()
        del connections[_ALIAS], connections.settings[_ALIAS]


def _counts(alias: str) -> dict[str, int]:
    return {
        "units": Unit.objects.using(alias).count(),
        "descriptors": Descriptor.objects.using(alias).count(),
    }
