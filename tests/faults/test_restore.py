"""A restore that fails names the true cause, and does not blame a sound backup."""

import errno
import json
import sqlite3
import zipfile

import pytest
from django.db import DatabaseError

from holdings import soundness
from portal import backup
from tests.installation import Installation


@pytest.fixture
def file(tmp_path, settings, db):
    settings.HOME, settings.MEDIA_ROOT = tmp_path, tmp_path / "files"
    with zipfile.ZipFile(path := tmp_path / "backup.zip", "w") as archive:
        archive.writestr("manifest.json", json.dumps({"format": "repertorium-backup"}))
        archive.writestr("archive.sqlite3", b"")
    return path


def test_full_disk_is_not_taken_for_an_unreadable_backup(file, monkeypatch):
    def full(*_):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr("shutil.copyfileobj", full)
    with pytest.raises(backup.BackupError, match="Nothing was restored, since the disk is full"):
        backup.restore(file)


@pytest.mark.parametrize(("damage", "words"), [("Page 9", "empty data folder"), ("", "cannot be restored")])
def test_damage_of_the_archive_is_told_from_that_of_the_backup(file, monkeypatch, damage, words):
    def malformed(_):
        cause = sqlite3.DatabaseError()
        cause.sqlite_errorname = "SQLITE_CORRUPT"
        raise DatabaseError from cause

    monkeypatch.setattr(backup, "_opened", malformed)
    monkeypatch.setattr(soundness, "damage", lambda: damage)
    with pytest.raises(backup.BackupError, match=words):
        backup.restore(file, replace=True)


@pytest.mark.faults
def test_command_on_a_damaged_database_says_what_to_do(tmp_path):
    (tmp_path / "repertorium.sqlite3").write_bytes(b"\xff" * 8192)
    status, _, errors = Installation(tmp_path).attempt("verify")
    assert (status, soundness.REMEDY in errors) == (1, True)
