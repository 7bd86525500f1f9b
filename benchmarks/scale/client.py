"""Requests to a portal on this machine, over one connection."""

import json
import re
import time
from dataclasses import dataclass
from http.client import HTTPConnection
from typing import Any
from urllib.parse import urlencode


class Failed(Exception):
    pass


@dataclass(frozen=True)
class Reply:
    body: bytes
    seconds: float
    engine_seconds: float
    """By the header `Server-Timing`."""


class Client:
    def __init__(self, address: str, server_pid: int) -> None:
        self.address, self.server_pid = address, server_pid
        self._connection = HTTPConnection(address, timeout=300)

    def ask(
        self, path: str, method: str = "GET", body: object = None, token: str = "", anew: bool = False
    ) -> Reply:
        """`anew` has the engine forget the facets that it has counted, as a change of the index does."""
        headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"} if token else {}
        headers |= {"Cache-Control": "no-cache"} if anew else {}
        for is_last_try in (False, True):
            start = time.perf_counter()
            try:
                self._connection.request(method, path, json.dumps(body) if body else None, headers)
                response = self._connection.getresponse()
                break
            except ConnectionError:  # The server closes a connection that has been idle.
                self._connection.close()
                if is_last_try:
                    raise
        content, seconds = response.read(), time.perf_counter() - start
        if response.status >= 300:
            raise Failed(f"{response.status} for {path}")
        timing = re.search(r"engine;dur=([\d.]+)", response.headers.get("Server-Timing", ""))
        return Reply(content, seconds, float(timing[1]) / 1000 if timing else 0.0)

    def json(self, path: str, **parameters: object) -> Any:
        return json.loads(self.ask(f"{path}?{urlencode(parameters)}").body)

    def descriptor(self, identifier: str) -> int:
        return int(self.json("/api/v1/descriptors/", identifier=identifier)["results"][0]["id"])

    def unit(self, reference_code: str) -> int:
        return int(self.json("/api/v1/units/", reference=reference_code)["results"][0]["id"])
