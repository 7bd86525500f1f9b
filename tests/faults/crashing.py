"""Kills a piece of work at random moments, and prints as JSON what each death has left.

    python -m tests.faults.crashing WORK FOLDER ROUNDS

Each round is a fork of this process, on a fresh copy of the archive. So it begins with all modules and word
lists loaded, and a kill falls into the work and not into the start of Python.
"""

import io
import json
import multiprocessing
import random
import shutil
import sys
import time
import zipfile
from pathlib import Path

import django

django.setup()

from django.conf import settings  # noqa: E402
from django.core.management import call_command  # noqa: E402
from django.db.models import Count  # noqa: E402

from benchmarks.scale.archive import Shape, vocabulary_of  # noqa: E402
from curation.merging.merge import merge  # noqa: E402
from curation.merging.pair import Pair  # noqa: E402
from descriptors.models import Descriptor, Link, Name  # noqa: E402
from history.models import Change  # noqa: E402
from holdings.models import Source  # noqa: E402
from portal import home  # noqa: E402
from portal.verification import verify  # noqa: E402
from search import indexer  # noqa: E402
from search.analysis import analysed  # noqa: E402
from search.queries import UnitQuery  # noqa: E402
from search.unit_search import count_units  # noqa: E402

FORK = multiprocessing.get_context("fork")
WORK, FOLDER, ROUNDS = sys.argv[1], Path(sys.argv[2]), int(sys.argv[3])
BACKUP = settings.HOME / "backup.zip"


def work():
    if WORK == "merge":
        loser, winner = Descriptor.objects.annotate(n=Count("links")).filter(kind="person").order_by("-n")[:2]
        merge(Pair.of(winner, loser), {})
        count_units(UnitQuery())
    else:
        arguments = {"ingest": [FOLDER / "accession"], "backup": [BACKUP]}.get(WORK, [])
        call_command(WORK, *arguments, stdout=io.StringIO())


def look(answer):
    """As the next command finds it."""
    home.prepare()
    found = count_units(UnitQuery())
    sources = Source.objects.annotate(n=Count("units", distinct=True), m=Count("units__links"))
    answer.send(
        {
            "found": found,
            "faults": list(map(str, verify())),
            "files": {code: [n, m] for code, n, m in sources.values_list("reference_code", "n", "m")},
            "rows": [model.objects.count() for model in (Descriptor, Name, Link, Change)],
            "backup": BACKUP.exists() and zipfile.ZipFile(BACKUP).testzip() is None,
            "backup_exists": BACKUP.exists(),
            "scratch": [path.name for path in settings.HOME.glob("scratch/*/")],
        }
    )


def left_after(seconds):
    shutil.rmtree(settings.HOME)
    shutil.copytree(FOLDER / "before", settings.HOME)
    (worker := FORK.Process(target=work)).start()
    start = time.monotonic()
    worker.join(seconds)
    worker.kill()
    worker.join()
    outcome = {"seconds": time.monotonic() - start, "status": worker.exitcode}
    receiving, sending = FORK.Pipe(duplex=False)
    FORK.Process(target=look, args=[sending]).start()
    sending.close()
    return outcome | receiving.recv()


if __name__ == "__main__":
    if "two processes" in sys.argv:
        indexer._WORTH_A_PROCESS = 1
    analysed(" ".join(vocabulary_of(Shape(500))))
    before, after, chance = left_after(0), left_after(None), random.Random(WORK)
    # One moment in each equal part of the work.
    moments = [after["seconds"] * (part + chance.random()) / ROUNDS for part in range(ROUNDS)]
    print(json.dumps({"before": before, "after": after, "killed": list(map(left_after, moments))}))
