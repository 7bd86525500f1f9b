"""An installation of the portal. Its commands run as processes."""

import os
import re
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile
from urllib.parse import urlsplit

import psycopg

from benchmarks.scale.client import Client

_PORTAL = [sys.executable, "-m", "portal"]


@dataclass(frozen=True)
class Run:
    seconds: float
    peak_bytes: int
    """Of the command and all its processes together."""
    output: str


class Installation:
    def __init__(self, home: Path, name: str) -> None:
        """On a PostgreSQL server, `name` tells its database from the others."""
        self.home, self._name = home, name

    def empty(self) -> None:
        shutil.rmtree(self.home, ignore_errors=True)
        if server := os.environ.get("DATABASE_URL"):
            with psycopg.connect(server, autocommit=True) as database:
                database.execute(f"DROP DATABASE IF EXISTS scale_{self._name}")
                database.execute(f"CREATE DATABASE scale_{self._name}")
        self.run("search")

    def start(self, *arguments: str | Path, output: object = subprocess.PIPE) -> subprocess.Popen[str]:
        variables = os.environ | {
            "REPERTORIUM_HOME": str(self.home),
            "DJANGO_SETTINGS_MODULE": "benchmarks.scale.settings",
        }
        if server := variables.get("DATABASE_URL"):
            variables["DATABASE_URL"] = urlsplit(server)._replace(path=f"/scale_{self._name}").geturl()
        return subprocess.Popen([*_PORTAL, *arguments], env=variables, stdout=output, text=True)  # type: ignore[call-overload,no-any-return]

    def run(self, *arguments: str | Path) -> Run:
        with TemporaryFile("w+") as output:
            start, peak = time.perf_counter(), 0
            with self.start(*arguments, output=output) as process:
                while process.poll() is None:
                    peak = max(peak, memory_of(process.pid))
                    with suppress(subprocess.TimeoutExpired):
                        process.wait(0.5)
            seconds = time.perf_counter() - start
            if process.returncode:
                raise subprocess.CalledProcessError(process.returncode, process.args)
            output.seek(0)
            return Run(seconds, peak, output.read())

    def python(self, code: str) -> str:
        return self.run("shell", "--verbosity", "0", "--command", code).output.strip()

    @contextmanager
    def serving(self) -> Iterator[Client]:
        self.run("search")  # It builds the index, if the engine is another than at the import.
        with self.start("serve", "--port", "0") as server:
            try:
                assert server.stdout
                client = Client(re.findall(r"http://(\S+)/", server.stdout.readline())[0], server.pid)
                while not client.json("/healthz")["worker"]["ok"]:
                    time.sleep(0.2)
                yield client
            finally:
                server.terminate()


def memory_of(pid: int) -> int:
    """What a process and those below it hold themselves, on Linux. Mapped files are the system's cache."""
    total = 0
    with suppress(OSError):
        status = Path(f"/proc/{pid}/status").read_text()
        total += sum(int(kilobytes) << 10 for kilobytes in re.findall(r"RssAnon:\s+(\d+)", status))
        for children in Path(f"/proc/{pid}/task").glob("*/children"):
            total += sum(memory_of(int(child)) for child in children.read_text().split())
    return total


def size_of(*paths: Path) -> int:
    return sum(file.stat().st_size for path in paths for file in (path, *path.rglob("*")) if file.is_file())
