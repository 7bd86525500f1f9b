"""Real workers on Redis and PostgreSQL."""

import json
import signal
import socket

import psycopg
import pytest

from formats.digest import digest
from tests.installation import Installation, eventually
from tests.samples import fonds, link, unit, write_units
from tests.servers.conftest import rows

pytestmark = pytest.mark.servers


def delivery(folder, name, count):
    folder = folder / name
    folder.mkdir()
    for number in range(count):
        letter = unit(f"{name} {number}.1", "Brief", links=[link("Gfeller, Marta", "sender")])
        write_units(folder / f"{number}.xml", fonds(f"{name} {number}", f"Nachlass {name} {number}", letter))
    return folder


def runner(worker):
    return f"{socket.gethostname()}:{worker._daemon.pid}"


def test_import_and_rebuild_are_run_by_the_worker_and_store_their_progress(large, worker, tmp_path):
    archive = large()
    at_work = worker(archive)

    report = archive.json("ingest", delivery(tmp_path, "A", 3))
    archive.run("reindex")

    assert report["units"]["new"] == 6
    jobs = rows(archive, "SELECT kind, state, runner, done, total FROM jobs_job ORDER BY id")
    assert {(kind, state, name) for kind, state, name, _, _ in jobs} == {
        (kind, "done", runner(at_work)) for kind in ("import", "index", "rebuild")
    }
    assert all(done == total > 0 for kind, _, _, done, total in jobs if kind != "index")
    assert rows(archive, "SELECT delivered FROM jobs_job WHERE kind <> 'index'") == [(True,), (True,)]
    assert archive.json("search", "Gfeller")["count"] == 3


def test_two_workers_importing_files_that_name_one_person_make_one_descriptor(large, worker, tmp_path):
    archive = large()
    worker(archive)
    worker(archive)

    imports = [archive.start("ingest", delivery(tmp_path, name, 15)) for name in "AB"]

    assert [(process.communicate()[1], process.returncode) for process in imports] == [("", 0)] * 2
    assert rows(archive, "SELECT name FROM descriptors_descriptor") == [("Gfeller, Marta",)]
    assert archive.json("search", "Gfeller")["count"] == 30


def test_import_is_picked_up_when_its_worker_dies_halfway(large, worker, tmp_path):
    archive = large()
    workers = {runner(started): started for started in (worker(archive), worker(archive))}
    process = archive.start("ingest", delivery(tmp_path, "A", 150), "--json")

    with psycopg.connect(archive.variables["DATABASE_URL"], autocommit=True) as holder:
        eventually(lambda: holder.execute("SELECT 1 FROM holdings_unit").fetchone())
        holder.execute("SELECT pg_advisory_lock(%s)", [digest("archive")])  # Stops it between two files.
        ((name, state),) = rows(archive, "SELECT runner, state FROM jobs_job WHERE kind = 'import'")
        process.send_signal(signal.SIGSTOP)  # Or it might take the job over itself, before the other worker.
        workers.pop(name).kill()
    try:
        eventually(lambda: rows(archive, "SELECT 1 FROM jobs_job WHERE interruptions = 1"))
    finally:
        process.send_signal(signal.SIGCONT)
    report = json.loads(process.communicate()[0])

    assert state == "running"
    assert rows(archive, "SELECT runner, interruptions FROM jobs_job WHERE kind = 'import'") == [
        (*workers, 1)
    ]
    assert 0 < report["units"]["unchanged"] == 300 - report["units"]["new"] < 300
    assert archive.json("search")["count"] == 300


def test_message_that_comes_twice_runs_its_job_once(large, worker, tmp_path):
    archive = large()
    worker(archive)
    arguments = {"paths": [str(delivery(tmp_path, "A", 2))], "folder": "/", "present": [], "options": {}}

    archive.python(
        f"from jobs import broker; job = Job.objects.create(kind='import', arguments={arguments})\n"
        "assert broker.send(job) and broker.send(job) and broker.send(job)"
    )
    archive.run("ingest", delivery(tmp_path, "B", 1))

    query = "SELECT result -> 'report' -> 'units' ->> 'new' FROM jobs_job WHERE kind = 'import' ORDER BY id"
    assert eventually(lambda: all(new for (new,) in rows(archive, query)))
    assert rows(archive, query) == [("4",), ("2",)]


@pytest.mark.parametrize("variable", ["DATABASE_URL", "OPENSEARCH_URL", "CELERY_BROKER_URL"])
def test_each_variable_works_on_its_own(large, tmp_path, variable):
    archive = large(**dict.fromkeys({"DATABASE_URL", "OPENSEARCH_URL", "CELERY_BROKER_URL"} - {variable}, ""))

    with archive.serving():
        eventually(lambda: archive.health()["worker"]["ok"])
        archive.run("ingest", delivery(tmp_path, "A", 2))
        archive.python("unit = Unit.objects.get(reference_code='A 1.1'); unit.title = 'Karte'; unit.save()")

        assert eventually(lambda: archive.api("units/?q=Karte")["count"]) == 1
        kinds = [archive.health()[part]["kind"] for part in ("database", "engine", "broker")]
    assert len({"postgresql", "opensearch", "redis"}.intersection(kinds)) == 1


def test_command_with_another_index_leaves_the_portals_alone(large, worker, tmp_path):
    archive = large()
    worker(archive)
    archive.run("ingest", delivery(tmp_path, "A", 1))
    in_use = "SELECT generation FROM search_indexstate WHERE place LIKE 'test%' ORDER BY layout"
    before = rows(archive, in_use)
    shell = Installation(tmp_path / "shell", DATABASE_URL=archive.variables["DATABASE_URL"])

    shell.run("ingest", delivery(tmp_path, "B", 1))

    assert [site.json("search", "Gfeller")["count"] for site in (shell, archive, shell)] == [2, 2, 2]
    assert rows(archive, in_use) == before != []


def test_copy_of_the_database_does_not_write_into_the_originals_index(large, tmp_path):
    original = large()
    original.run("ingest", delivery(tmp_path, "A", 1))
    prefix = original.variables["REPERTORIUM_INDEX_PREFIX"]
    copy = large(template=prefix, REPERTORIUM_INDEX_PREFIX=prefix)

    copy.python("unit = Unit.objects.get(title='Brief'); unit.title = 'Probe'; unit.save()")

    assert [site.json("search", "Probe")["count"] for site in (copy, original)] == [1, 0]


def test_file_that_only_the_command_can_read_is_imported_by_the_command(large, worker, tmp_path):
    archive = large()
    worker(archive)

    with (delivery(tmp_path, "A", 1) / "0.xml").open() as file:
        out, _ = archive.start("ingest", "/dev/stdin", "--json", stdin=file).communicate()

    assert json.loads(out)["units"]["new"] == 2
