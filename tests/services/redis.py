"""A Redis server."""

import socket

from tests.services.process import program
from tests.services.service import HOST, Server


class Redis(Server):
    name = "redis"

    @property
    def url(self) -> str:
        return f"redis://{HOST}:{self.port}/0"

    def _launch(self) -> None:
        address = ["--bind", HOST, "--port", str(self.port)]
        # With the append-only file, queued tasks outlive a kill.
        storage = ["--save", "", "--appendonly", "yes", "--appendfsync", "no"]
        self._daemon.start([program("redis-server"), *address, *storage], self.log, cwd=self.folder)

    def _answers(self) -> bool:
        with socket.create_connection((HOST, self.port), timeout=2) as connection:
            connection.sendall(b"PING\r\n")
            return connection.recv(64).startswith(b"+PONG")
