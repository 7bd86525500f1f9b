"""Imports through the real command, each with a data folder of its own."""

import json
import sys
import tarfile
import time

import pytest

from benchmarks.scale.installation import memory_of
from tests.corpus import corpus
from tests.installation import Installation
from tests.samples import fonds, link, unit, write_units


def start(home, *paths):
    return Installation(home).start("ingest", "--json", *paths, stderr=None)


def test_two_imports_at_once_that_name_one_person_make_one_descriptor(tmp_path):
    def naming_ida(code):
        files = [unit(f"{code} {n}", "Brief", links=[link("Kern, Ida")]) for n in range(300)]
        return write_units(tmp_path / f"{code}.xml", fonds(code, code, *files))

    imports = [start(tmp_path / "home", path) for path in [naming_ida("A"), naming_ida("B")]]
    reports = [json.loads(running.communicate(timeout=300)[0]) for running in imports]
    assert [running.returncode for running in imports] == [0, 0]
    assert sorted((report["links"]["open"], report["stand_ins"]) for report in reports) == [
        (300, 1),
        (600, 1),
    ]


def test_report_is_printed_in_a_terminal_that_knows_only_ascii(tmp_path):
    status, out, _ = Installation(tmp_path / "home", PYTHONIOENCODING="ascii").attempt("ingest", "Bähler.xml")
    assert (status, "B\\xe4hler.xml: no such file" in out) == (1, True)


@pytest.mark.long
@pytest.mark.skipif(sys.platform != "linux", reason="memory is read from /proc")
def test_127_661_components_are_imported_and_indexed_in_less_than_a_gigabyte(tmp_path):
    for packed in corpus("ead-bulk").glob("*.tar.xz"):
        with tarfile.open(packed) as archive:
            archive.extractall(tmp_path / "bulk", filter="data")
    with (out := tmp_path / "report.json").open("w") as file:
        running, peak = (
            Installation(tmp_path / "home").start(
                "ingest", "--json", tmp_path / "bulk", stdout=file, stderr=None
            ),
            0,
        )
        # Not by `ru_maxrss`, which begins at what the process that started it had.
        while running.poll() is None:
            peak = max(peak, memory_of(running.pid))
            time.sleep(0.2)
    report = json.loads(out.read_text())
    finding_aids = sum(file["format"] == "EAD" for file in report["files"])
    assert (running.returncode, report["units"]["new"] - finding_aids) == (0, 127_661)
    assert 10**7 < peak < 10**9
