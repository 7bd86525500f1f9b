"""The process that helps with the index of a large import."""

import os
import sys
import time
from functools import partial
from pathlib import Path

import pytest
from filelock import FileLock

from jobs.aside import meanwhile
from tests.installation import CHECKOUT, Installation, eventually

pytestmark = [pytest.mark.faults, pytest.mark.skipif(os.cpu_count() == 1, reason="it takes two cores")]

IMPORT = """
import sys, django
django.setup()
from django.core.management import call_command
from search import datestamps, indexer
from search.models import Datestamp
indexer._WORTH_A_PROCESS = 1
datestamps.follow = datestamps.follow_all = None  # So that only another process can do them.
before = Datestamp.objects.filter(kind="unit").count()
call_command("ingest", sys.argv[1], stdout=sys.stderr)
call_command("verify", stdout=sys.stderr)
added = Datestamp.objects.filter(kind="unit").count() - before
Datestamp.objects.all().delete()
indexer.rebuild()
call_command("verify", stdout=sys.stderr)
print(added, Datestamp.objects.filter(kind="unit").count() - before)
"""
ENDLESS = """
import sys, time, django
django.setup()
from functools import partial
from jobs.aside import meanwhile
from tests.faults.test_second_process import hold
with meanwhile(partial(hold, sys.argv[1])):
    time.sleep(600)
"""


def hold(path):
    with FileLock(path + ".lock"):
        Path(path).touch()
        time.sleep(600)


def note_process(path):
    with path.open("a") as file:
        file.write(f"{os.getpid()} ")


def running(script, home):
    variables = {"DJANGO_SETTINGS_MODULE": "portal.settings", "PYTHONPATH": str(CHECKOUT)}
    return Installation(home, [sys.executable, "-c", script], **variables)


def test_it_writes_descriptors_and_datestamps_of_an_import_and_a_rebuild(site):
    accession = site.home.parent / "accession"
    units = sum(path.read_text().count("<archivalDescription") for path in accession.iterdir())
    assert running(IMPORT, site.home).run(accession).split() == [str(units)] * 2


def test_it_ends_when_its_caller_is_killed(tmp_path):
    with running(ENDLESS, tmp_path / "home").start(mark := tmp_path / "begun") as caller:
        try:
            eventually(mark.exists)
        finally:
            caller.kill()
        with FileLock(f"{mark}.lock").acquire(timeout=60) as lock:
            assert lock.is_locked


def test_the_caller_does_the_work_if_it_has_another_database(tmp_path, django_db_setup):
    with meanwhile(partial(note_process, tmp_path / "notes")):
        pass
    assert (tmp_path / "notes").read_text().split() == [str(os.getpid())]
