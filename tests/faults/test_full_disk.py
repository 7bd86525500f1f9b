"""A limit on the size of files stands in for the full disk, since mounting one takes privileges."""

import resource

import pytest

from tests.faults.conftest import ACCESSION
from tests.installation import Installation

pytestmark = pytest.mark.faults


def cramped(site, kilobytes, *arguments):
    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (kilobytes << 10,) * 2)

    with site.start(*arguments, preexec_fn=limit) as process:
        text = "".join(process.communicate())
    assert (process.returncode, "Traceback" in text) == (1, False), text
    return text


@pytest.mark.parametrize("kilobytes", [8, 400])
def test_import_says_so_and_goes_through_once_there_is_room(site, prepared, kilobytes):
    before, files = site.json("search")["count"], [prepared / "accession", prepared / "all"]

    assert "the disk is full" in cramped(site, kilobytes, "ingest", *files)

    site.run("ingest", *files)
    assert site.json("search")["count"] == before + ACCESSION.units
    site.run("verify")


def test_rebuild_says_so_and_leaves_the_old_index_and_nothing_else(site):
    before = sorted(path.name for path in site.home.glob("index/units*"))

    assert "the disk is full" in cramped(site, 200, "reindex")

    assert sorted(path.name for path in site.home.glob("index/units*")) == before
    site.run("verify")


def test_backup_says_so_and_leaves_the_earlier_one(site, tmp_path):
    site.run("backup", backup := tmp_path / "backup.zip")
    earlier = backup.read_bytes()

    assert "the disk is full" in cramped(site, 200, "backup", backup)
    assert "the disk is full" in cramped(Installation(tmp_path / "new"), 1500, "restore", backup)

    assert (backup.read_bytes(), sorted(path.name for path in tmp_path.iterdir())) == (
        earlier,
        ["backup.zip", "new"],
    )
