"""SIGKILL in the middle of work. `KILLS=50 pytest -m faults` tries more moments."""

import json
import os
import signal
import sys

import pytest

from tests.installation import CHECKOUT, Installation

pytestmark = pytest.mark.faults


IN_ONE_OR_TWO = pytest.mark.parametrize(
    "how", ["one process", pytest.param("two processes", marks=pytest.mark.long)]
)


def killed_in(work, site, how=""):
    variables = {"DJANGO_SETTINGS_MODULE": "portal.settings", "PYTHONPATH": str(CHECKOUT)}
    driver = Installation(site.home, [sys.executable, "-m", "tests.faults.crashing"], **variables)
    status, out, errors = driver.attempt(work, site.home.parent, os.environ.get("KILLS", 3), how)
    assert (status, errors) == (0, "")
    before, after, killed = json.loads(out).values()
    assert after["status"] == 0
    assert -signal.SIGKILL in [state["status"] for state in killed]
    for state in (before, after, *killed):
        assert (state["faults"], state["scratch"]) == ([], [])
        assert state["found"] == sum(units for units, _ in state["files"].values())
    return before, after, killed


@IN_ONE_OR_TWO
def test_each_file_of_an_import_is_in_whole_or_not_at_all(site, how):
    before, after, killed = killed_in("ingest", site, how)
    assert len(after["files"]) == len(before["files"]) + 6
    for state in killed:
        assert before["files"].items() <= state["files"].items() <= after["files"].items()


def test_merge_is_made_whole_or_not_at_all(site):
    before, after, killed = killed_in("merge", site)
    assert after["rows"][0] == before["rows"][0] - 1
    assert all(state["rows"] in (before["rows"], after["rows"]) for state in killed)


@IN_ONE_OR_TWO
def test_rebuild_leaves_an_index_that_agrees(site, how):
    before, _, killed = killed_in("reindex", site, how)
    assert all((state["found"], state["rows"]) == (before["found"], before["rows"]) for state in killed)


def test_backup_is_there_whole_or_not_at_all(site):
    before, after, killed = killed_in("backup", site)
    assert (before["backup"], after["backup"]) == (False, True)
    assert all(
        (state["backup"], state["rows"]) == (state["backup_exists"], before["rows"]) for state in killed
    )
