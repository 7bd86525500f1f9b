"""Starting and ending processes, shown with small scripts in the worker's place."""

import sys
from pathlib import Path

import pytest

from tests.services import ServiceError, Worker

IDLE = "import time; print('ready'); time.sleep(60)"


def worker_running(script: str, folder: Path, variables: dict[str, str] | None = None) -> Worker:
    worker = Worker(folder, variables)
    worker.command = [sys.executable, "-c", script]
    return worker


def test_service_is_stopped_through_its_folder(tmp_path: Path) -> None:
    with worker_running(IDLE, tmp_path) as worker:
        Worker(tmp_path).stop()
        assert not worker.running


def test_reused_process_id_is_left_alone(tmp_path: Path) -> None:
    with worker_running(IDLE, tmp_path / "other") as other:
        pid = (other.folder / "pid").read_text().split()[0]
        stale = Worker(tmp_path / "stale")
        (stale.folder / "pid").write_text(f"{pid} 1")
        stale.kill()
        assert other.running


def test_failed_start_shows_the_log(tmp_path: Path) -> None:
    worker = worker_running("import os; exit(os.environ['REASON'])", tmp_path, {"REASON": "no broker"})
    with pytest.raises(ServiceError, match=r"ended while starting.*\nno broker"):
        worker.start()


def test_restarted_worker_must_say_ready_again(tmp_path: Path) -> None:
    with worker_running(IDLE, tmp_path) as worker:
        worker.kill()
        worker.command = [sys.executable, "-c", IDLE.replace("ready", "already")]
        worker.start_timeout = 0.5
        with pytest.raises(ServiceError, match="did not answer"):
            worker.start()
        assert not worker.running
