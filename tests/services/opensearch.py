"""A single OpenSearch node. Of the usual modules it has only HTTP and reindex: no scripts, no analysers."""

import json
from collections.abc import Mapping
from contextlib import closing
from http.client import HTTPConnection
from pathlib import Path

from tests.services import jars
from tests.services.process import program
from tests.services.service import HOST, Server

_SETTINGS = {
    "cluster.name": "repertorium-tests",
    "discovery.type": "single-node",
    "logger.level": "INFO",
    "network.host": HOST,
    "transport.port": 0,
    # A nearly full disk would make every index read-only.
    "cluster.routing.allocation.disk.threshold_enabled": False,
    # On a small heap, garbage that is not yet collected would trip this breaker.
    "indices.breaker.total.use_real_memory": False,
}
_JAVA_OPTIONS = [
    "-Xms768m",
    "-Xmx768m",
    "-XX:+ExitOnOutOfMemoryError",
    # These two give up peak speed for a quick start.
    "-XX:+UseSerialGC",
    "-XX:TieredStopAtLevel=1",
]


class OpenSearch(Server):
    name = "opensearch"

    def __init__(self, folder: Path, settings: Mapping[str, object] | None = None) -> None:
        super().__init__(folder)
        self._settings = dict(settings or {})

    @property
    def url(self) -> str:
        return f"http://{HOST}:{self.port}"

    def _launch(self) -> None:
        for name in ("config", "modules", "plugins"):
            (self.folder / name).mkdir(exist_ok=True)
        settings = _SETTINGS | self._settings | {"http.port": self.port}
        lines = [f"{key}: {json.dumps(value)}\n" for key, value in settings.items()]
        (self.folder / "config" / "opensearch.yml").write_text("".join(lines))
        java = program(jars.jdk_program("java"))
        command = [java, *_JAVA_OPTIONS, "-cp", jars.class_path(), "TestNode", str(self.folder)]
        self._daemon.start(command, self.log, cwd=self.folder)

    def _answers(self) -> bool:
        with closing(HTTPConnection(HOST, self.port, timeout=5)) as connection:
            connection.request(
                "GET",
                "/_cluster/health?wait_for_status=yellow&wait_for_no_initializing_shards=true&timeout=1s",
            )
            return connection.getresponse().status == 200
