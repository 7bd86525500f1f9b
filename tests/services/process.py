"""Child processes: run one to its end, or detach one and find it again through its pid file."""

import os
import shutil
import signal
import subprocess
import time
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

Command = Sequence[str | Path]


class ServiceError(Exception):
    """A server could not be installed, started or stopped."""


def program(name: str) -> str:
    found = shutil.which(name)
    if found is None:
        raise ServiceError(f"{name} is missing. Run `python -m tests.services install`.")
    return found


def tail(output: str) -> str:
    return "\n".join(output.splitlines()[-40:])


def run(command: Command, **options: Any) -> None:
    result = subprocess.run(
        command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, errors="replace", **options
    )
    if result.returncode:
        raise ServiceError(f"{' '.join(map(str, command))} failed:\n{tail(result.stdout)}")


class Daemon:
    """A detached process. Ids are reused, so its pid file also holds the time at which it started."""

    def __init__(self, pid_file: Path) -> None:
        self._pid_file = pid_file
        self._child: subprocess.Popen[bytes] | None = None

    def start(self, command: Command, log: Path, **options: Any) -> None:
        with log.open("ab") as output:
            self._child = subprocess.Popen(
                command,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
                start_new_session=True,
                **options,
            )
        self._pid_file.write_text(f"{self._child.pid} {_start_time(self._child.pid)}")

    @property
    def pid(self) -> int | None:
        """The id of the process while it runs."""
        if self._child and self._child.poll() is None:
            return self._child.pid
        try:
            pid, _, started = self._pid_file.read_text().partition(" ")
        except FileNotFoundError:
            return None
        return int(pid) if pid.isdigit() and _start_time(int(pid)) == started else None

    def end(self, first_signal: signal.Signals, patience: float = 20) -> None:
        """Send the signal and wait. Then kill what is left of the process and its children."""
        if pid := self.pid:
            with suppress(ProcessLookupError):
                (os.killpg if first_signal == signal.SIGKILL else os.kill)(pid, first_signal)
                self._ends_within(patience)
                os.killpg(pid, signal.SIGKILL)
            if not self._ends_within(patience):
                raise ServiceError(f"Process {pid} of {self._pid_file} does not end.")
        self._pid_file.unlink(missing_ok=True)

    def _ends_within(self, seconds: float) -> bool:
        deadline = time.monotonic() + seconds
        while self.pid and time.monotonic() < deadline:
            time.sleep(0.02)
        return self.pid is None


def _start_time(pid: int) -> str | None:
    """When a process started, in the system's own notation. None if it has ended."""
    if Path("/proc/self/stat").exists():
        try:
            fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
        except (FileNotFoundError, ProcessLookupError):
            return None
        state, started = fields[0], fields[19]
    else:
        line = subprocess.run(["ps", "-o", "state=,lstart=", "-p", str(pid)], capture_output=True, text=True)
        state, _, started = " ".join(line.stdout.split()).partition(" ")
    return started if started and not state.startswith("Z") else None
