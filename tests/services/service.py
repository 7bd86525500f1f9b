"""What all services share: a folder, a log, a detached process and the wait until it answers."""

import secrets
import shutil
import signal
import socket
import time
from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Self

from tests.services.process import Daemon, ServiceError, tail

HOST = "127.0.0.1"


class Service(ABC):
    """All state is in a subfolder, so a second object for the same folder controls the same process."""

    name: str
    stop_signal = signal.SIGTERM
    kill_signal = signal.SIGKILL
    start_timeout = 180.0

    def __init__(self, folder: Path) -> None:
        self.folder = Path(folder).resolve() / self.name
        self.folder.mkdir(parents=True, exist_ok=True)
        self.log = self.folder / "log"
        self._daemon = Daemon(self.folder / "pid")
        self._log_offset = 0

    @property
    def running(self) -> bool:
        return self._daemon.pid is not None

    def start(self) -> None:
        """Return when the service answers. A restart keeps port and data."""
        if not self.running:
            self._log_offset = self.log.stat().st_size if self.log.exists() else 0
            self._launch()
        try:
            self._wait()
        except BaseException:
            self.kill()
            raise

    def stop(self) -> None:
        """Shut down in good order."""
        self._daemon.end(self.stop_signal)

    def kill(self) -> None:
        """End at once, as in a crash."""
        self._daemon.end(self.kill_signal)

    def remove(self) -> None:
        """End the service and delete its data."""
        self.kill()
        shutil.rmtree(self.folder, ignore_errors=True)

    def __enter__(self) -> Self:
        self.start()
        return self

    def __exit__(self, *error: object) -> None:
        self.remove()

    @abstractmethod
    def _launch(self) -> None: ...

    @abstractmethod
    def _answers(self) -> bool: ...

    def _wait(self) -> None:
        deadline = time.monotonic() + self.start_timeout
        while self.running and time.monotonic() < deadline:
            with suppress(OSError):
                if self._answers():
                    return
            time.sleep(0.05)
        problem = f"did not answer in {self.start_timeout:g} s" if self.running else "ended while starting"
        raise ServiceError(f"{self.name} {problem}. Its log ends:\n{tail(self._output())}")

    def _output(self) -> str:
        """The log since the last start."""
        return self.log.read_bytes()[self._log_offset :].decode(errors="replace")

    def _remembered(self, key: str, make: Callable[[], object]) -> str:
        file = self.folder / key
        if not file.exists():
            file.write_text(str(make()))
        return file.read_text()


class Server(Service):
    """A service that listens on a loopback port."""

    @property
    def port(self) -> int:
        return int(self._remembered("port", _free_port))

    @property
    @abstractmethod
    def url(self) -> str: ...


def _free_port() -> int:
    """A port below those that the system hands out, so no client takes it while its server is stopped."""
    for _ in range(100):
        with socket.socket() as probe, suppress(OSError):
            probe.bind((HOST, 20000 + secrets.randbelow(12000)))
            return int(probe.getsockname()[1])
    raise ServiceError(f"Found no free port on {HOST}.")
