"""Backup and restore on the default set-up. `tests/servers` moves an archive between set-ups."""

import shutil
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import pytest

from tests.archive import DEMO
from tests.installation import Installation
from tests.samples import fonds, write_units

LOCAL = ("jobs_", "search_", "django_session", "django_migrations", "holdings_change", "sqlite_")
HARVEST = """
from django.test import Client
reply = Client().get('/oai?verb=ListIdentifiers&metadataPrefix=oai_dc', HTTP_HOST='localhost').text
print(reply.count('<header>'), reply.count('<header status="deleted">'))
"""


@pytest.fixture(scope="module")
def original(tmp_path_factory):
    site = Installation(tmp_path_factory.mktemp("original") / "home")
    site.run("ingest", DEMO)
    site.python(
        "user = User.objects.create_superuser('invented', password='x')\n"
        "series = Unit.objects.get(reference_code='F 1.1')\n"
        "Ruling.objects.create(unit=series, visible=False, reason='r', archivist=user)\n"
        "from descriptors.models import Portrait\n"
        "Portrait.objects.create(descriptor_id=1, credit='c', image=bytes(range(256)), width=1, height=1)\n"
        "Unit.objects.latest('id').delete()"
    )
    site.run("backup", "backup.zip")
    return site


@pytest.fixture
def backup(original):
    return original.home.parent / "backup.zip"


def tables(site):
    with closing(sqlite3.connect(site.home / "repertorium.sqlite3")) as database:
        names = [name for (name,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]
        return {
            n: database.execute(f"SELECT * FROM {n} ORDER BY id").fetchall()
            for n in names
            if not n.startswith(LOCAL)
        }


def test_restore_gives_back_every_row_and_never_reuses_an_id(original, backup, tmp_path):
    restored = Installation(tmp_path / "home")

    assert restored.run("restore", backup) == "Restored 174 units and 96 descriptors.\n"

    assert tables(restored) == tables(original)
    assert backup.stat().st_mode & 0o077 == 0
    assert restored.json("search", "Stettler") == original.json("search", "Stettler")
    present, deleted = map(int, restored.python(HARVEST).split())
    assert (present, deleted) == (original.json("search")["count"] + 96, 172 + 96 - present)
    restored.run("ingest", write_units(tmp_path / "z.xml", fonds("Z", "Seilerei")))
    assert restored.json("search", "Seilerei")["results"][0]["id"] == 176


def test_archive_that_holds_records_is_replaced_only_when_asked(backup, tmp_path):
    site = Installation(tmp_path / "home")
    site.run("ingest", write_units(tmp_path / "z.xml", fonds("Z", "Seilerei")))
    before = tables(site)

    status, _, errors = site.attempt("restore", backup)
    assert (status, "--replace" in errors, tables(site)) == (1, True, before)

    site.run("restore", backup, "--replace")
    assert [site.json("search", word)["count"] > 0 for word in ("Seilerei", "Stettler")] == [False, True]


def rewritten(backup, path, statement):
    with zipfile.ZipFile(backup) as archive:
        archive.extractall(path.with_suffix(""))
    with closing(sqlite3.connect(path.with_suffix("") / "archive.sqlite3")) as database, database:
        database.execute(statement)
    shutil.make_archive(path.with_suffix(""), "zip", path.with_suffix(""))


def test_file_that_is_no_sound_backup_is_refused_and_changes_nothing(backup, tmp_path):
    site = Installation(tmp_path / "home")
    site.run("ingest", write_units(tmp_path / "z.xml", fonds("Z", "Seilerei")))
    before = tables(site)
    (tmp_path / "cut.zip").write_bytes(backup.read_bytes()[:-4000])
    shutil.make_archive(tmp_path / "other", "zip", DEMO / "thesauri")
    rewritten(
        backup,
        tmp_path / "later.zip",
        "INSERT INTO django_migrations VALUES (999, 'holdings', '9999', '2099-01-01')",
    )
    rewritten(backup, tmp_path / "torn.zip", "DELETE FROM holdings_unit WHERE id = 1")

    causes = {
        "missing.zip": "No such file",
        "cut.zip": "not a readable backup",
        "other.zip": "not a backup",
        "later.zip": "later release",
        "torn.zip": "cannot be restored",
    }
    for name, cause in causes.items():
        status, _, errors = site.attempt("restore", name, "--replace")
        assert (status, f"{name}: " in errors, cause in errors) == (1, True, True), errors
    assert tables(site) == before


def test_backup_from_before_a_migration_is_migrated(backup, tmp_path):
    """Django's own migrations stand in for a later release's."""
    older = Installation(tmp_path / "older")
    older.home.mkdir()
    with zipfile.ZipFile(backup) as archive:
        manifest = archive.read("manifest.json")
        (older.home / "repertorium.sqlite3").write_bytes(archive.read("archive.sqlite3"))
    older.run("migrate", "auth", "0005")
    with zipfile.ZipFile(tmp_path / "older.zip", "w") as archive:
        archive.writestr("manifest.json", manifest)
        archive.write(older.home / "repertorium.sqlite3", "archive.sqlite3")

    assert "174 units" in Installation(tmp_path / "home").run("restore", "older.zip")


def test_backup_overwrites_only_a_backup_and_never_with_an_empty_archive(original, backup, tmp_path):
    good, notes = Path(shutil.copy(backup, tmp_path)), tmp_path / "notes.txt"
    notes.write_text("Notes")

    statuses = [
        Installation(tmp_path / "mistyped").attempt("backup", good)[0],
        original.attempt("backup", notes)[0],
    ]

    assert (statuses, good.read_bytes(), notes.read_text()) == ([1, 1], backup.read_bytes(), "Notes")
    assert "174 units" in original.run("backup", good)


@pytest.mark.parametrize(
    "released", sorted(Path(__file__).with_name("releases").glob("*.zip")), ids=lambda p: p.stem
)
def test_backup_of_each_release_opens_whole(released, tmp_path):
    """Each holds the sample archive, with a series ruled hidden, a title edited and a place deleted."""
    site = Installation(tmp_path / "home")

    assert site.run("restore", released) == "Restored 175 units and 95 descriptors.\n"

    assert site.json("search")["count"] == 165
    assert site.python(HARVEST) == f"{165 + 95} 0"
    assert "True" in site.run(
        "shell", "-c", "print(all(u.below.closure_ends for u in Unit.objects.filter(level='fonds')))"
    )
    assert site.json("search", "--where", "name=Stettler", "--where", "function=architect")["count"] == 8
    assert "N 4  Nachlass der Fotografin  (1889 – 1984)  /units/1/" in site.run("search", "N 4")
