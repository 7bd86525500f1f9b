import zipfile

import pytest

from tests.installation import Installation
from tests.sips import saved, sip


def stored(site):
    return sorted(path.read_bytes() for path in (site.home / "files").glob("*/*"))


@pytest.fixture(scope="module")
def backup(tmp_path_factory):
    folder = tmp_path_factory.mktemp("original")
    site = Installation(folder / "home")
    site.run("ingest", saved(folder / "sip", sip({"plan.txt": b"A bridge", "letter.txt": b"Dear Sir"})))
    site.run("backup", folder / "backup.zip")
    return folder / "backup.zip"


def test_a_backup_brings_its_files_and_a_damaged_one_changes_nothing(backup, tmp_path):
    site = Installation(tmp_path / "home")
    site.run("ingest", saved(tmp_path / "sip", sip({"other.txt": b"Other"}, "2021/1")))
    damaged = tmp_path / "damaged.zip"
    damaged.write_bytes(backup.read_bytes().replace(b"Dear Sir", b"Dear Sin"))
    assert zipfile.ZipFile(damaged).testzip()

    status, _, errors = site.attempt("restore", "--replace", damaged)
    assert (status, "cannot be restored" in errors) == (1, True)
    assert stored(site) == [b"Other"]

    site.run("restore", "--replace", backup)
    assert stored(site) == [b"A bridge", b"Dear Sir"]
