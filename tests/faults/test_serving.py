"""What happens to a portal while it serves."""

import shutil
import sqlite3
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
import requests
from lxml import html

from ingest.export import EXPORTERS
from tests.installation import CHECKOUT, Installation, eventually
from tests.operation.test_backup import tables
from tests.portal.visiting import form_values

pytestmark = pytest.mark.faults

EXPORT_ALL = """
from pathlib import Path
from ingest.export import EXPORTERS
for name, export in EXPORTERS.items():
    (folder := Path({!r}, name)).mkdir(parents=True)
    list(export(folder, True))
"""
# It stops in the middle of its first file, with the lock for writing, until it gets a line.
STALLING_IMPORT = """
import sys, django
django.setup()
from ingest.progress import Progress
from ingest.run import ingest
class Stalling(Progress):
    def writing(self, share):
        if not sys.stdin.closed:
            print("writing", flush=True)
            with sys.stdin:
                sys.stdin.readline()
assert not ingest(sys.argv[1:], progress=Stalling()).refusals
"""


def logged_in(site):
    session = requests.Session()
    session.trust_env = False
    send(session, session.get(f"{site.url}/desk/"), username="invented", password="a long one")
    return session


def send(session, page, **typed):
    form = html.fromstring(page.text).xpath("(//main|//*[@id='content'])//form[@method='post']")[0]
    return session.post(page.url, form_values(form) | typed)


def exports(site, folder):
    site.python(EXPORT_ALL.format(str(folder)))
    assert {path.name for path in folder.iterdir()} == set(EXPORTERS)
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_worker_rebuilds_an_index_that_is_deleted_or_damaged(site):
    def damage():
        largest = max(site.home.glob("index/units-*/*"), key=lambda path: path.stat().st_size)
        with largest.open("r+b") as file:
            file.seek(100)
            file.write(b"\xff" * 1000)

    def generation():
        return (pointer := site.home / "index/units.current").exists() and pointer.read_text()

    with site.serving():
        count = site.api("units/")["count"]
        for harm in (damage, lambda: shutil.rmtree(site.home / "index")):
            before = generation()
            harm()
            eventually(lambda: generation() not in (before, False) and site.health()["index"]["built"])  # noqa: B023
            assert site.api("units/")["count"] == count
    site.run("verify")


def test_backup_while_serving_restores_the_same_exports_accounts_history_and_files(site, tmp_path):
    site.python("User.objects.create_superuser('invented', password='a long one')")
    restored = Installation(tmp_path / "home")
    with site.serving(), ThreadPoolExecutor() as pool:
        session = logged_in(site)
        assert send(
            session, session.get(f"{site.url}/desk/holdings/unit/3/change/"), title="Seilerei"
        ).history
        backing_up = pool.submit(site.run, "backup", tmp_path / "backup.zip")
        while not backing_up.done():
            assert site.get("/search/")[0] == 200
        backing_up.result()

    restored.run("restore", tmp_path / "backup.zip")

    assert (stored := tables(restored)) == tables(site)
    assert (len(stored["auth_user"]), len(stored["history_change"])) == (1, 2)
    assert exports(restored, tmp_path / "after") == exports(site, tmp_path / "before")
    assert [path.read_bytes() for path in restored.home.glob("files/*/*")] == [b"Grundriss"]
    restored.run("verify")


def test_during_an_import_the_public_reads_and_an_archivist_is_told_to_wait_and_loses_nothing(site, prepared):
    site.python("User.objects.create_superuser('invented', password='a long one')")
    importer = Installation(
        site.home, [sys.executable, "-c", STALLING_IMPORT], DJANGO_SETTINGS_MODULE="portal.settings"
    )
    with site.serving():
        eventually(lambda: site.health()["worker"]["ok"])
        with importer.start(prepared / "accession", stdin=-1, cwd=CHECKOUT) as importing:
            assert importing.stdout.readline() == "writing\n"
            with closing(sqlite3.connect(site.home / "repertorium.sqlite3", timeout=0)) as database:  # noqa: SIM117
                with pytest.raises(sqlite3.OperationalError, match="locked"):
                    database.execute("BEGIN IMMEDIATE")
            for path in (
                "/",
                "/search/?q=nirgends",
                "/units/3/",
                "/descriptors/1/",
                "/plan/",
                "/oai?verb=Identify",
            ):
                assert site.get(path)[0] == 200
            session = logged_in(site)
            assert session.get(f"{site.url}/desk/holdings/unit/3/delete/").status_code == 200
            form = session.get(f"{site.url}/desk/holdings/unit/3/change/")

            told = send(session, form, title='Seilerei "<b>"')

            assert (told.status_code, told.headers["Retry-After"]) == (503, "30")
            assert "busy with a large change" in told.text
            assert importing.communicate("\n")[1] == ""
        assert send(session, told).history
        assert site.api("units/3/")["title"] == 'Seilerei "<b>"'
