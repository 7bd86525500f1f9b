"""The connection to OpenSearch: what counts as being away, and bulk requests whose every item is checked."""

import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import unquote, urlsplit

from opensearchpy import OpenSearch, TransportError, helpers
from opensearchpy.exceptions import ImproperlyConfigured
from opensearchpy.serializer import JSONSerializer

from holdings.fields import to_json
from search.engines.base import Rejected, Unavailable

# A server that did not answer is left alone for as long as that took, or every request would wait for it.
_SECONDS_OF_REST = 1.0
_PATIENCE_IN_WRITING = 12


@dataclass(frozen=True, slots=True)
class Server:
    urls: tuple[str, ...]
    user: str = ""
    password: str = field(default="", repr=False)
    ca_file: str = ""
    timeout: float = 10
    """Seconds for a search. Writing may take several times as long."""


class _Serializer(JSONSerializer):
    def dumps(self, data: Any) -> Any:
        return data if isinstance(data, str) else to_json(data)


class Client:
    def __init__(self, server: Server) -> None:
        self._timeout = server.timeout
        self.write_timeout = server.timeout * _PATIENCE_IN_WRITING
        self._failure: tuple[float, str] = (0.0, "")
        addresses = [urlsplit(url) for url in server.urls]
        user = server.user or unquote(addresses[0].username or "")
        password = server.password or unquote(addresses[0].password or "")
        try:
            self._api = OpenSearch(
                [
                    {
                        "host": address.hostname,
                        "port": address.port or (443 if address.scheme == "https" else 9200),
                        "use_ssl": address.scheme == "https",
                        "url_prefix": address.path.rstrip("/"),
                    }
                    for address in addresses
                ],
                http_auth=(user, password) if user else None,
                ca_certs=server.ca_file or None,
                timeout=server.timeout,
                max_retries=len(addresses),
                pool_maxsize=16,
                serializer=_Serializer(),
            )
        except (ImproperlyConfigured, ValueError) as error:
            raise Unavailable(f"OpenSearch is not set up rightly: {error}") from None

    @contextmanager
    def calling(self) -> Iterator[OpenSearch]:
        (rest_until, cause), start = self._failure, time.monotonic()
        if start < rest_until:
            raise Unavailable(cause)
        try:
            yield self._api
        except TransportError as error:
            if isinstance(error.status_code, int):
                raise failure(error.status_code, error.info or error.error) from None
            rest = min(max(time.monotonic() - start, _SECONDS_OF_REST), self._timeout)
            self._failure = (time.monotonic() + rest, f"OpenSearch does not answer: {error.info}")
            raise Unavailable(self._failure[1]) from None

    def bulk(self, actions: Iterable[dict[str, Any]], require_alias: bool) -> None:
        """Items that a busy server turns away (429) are sent again, after longer and longer pauses."""
        with self.calling() as api:
            for _, item in helpers.streaming_bulk(
                api,
                actions,
                chunk_size=2000,
                max_chunk_bytes=10 << 20,
                max_retries=8,
                initial_backoff=1,
                max_backoff=30,
                raise_on_error=False,
                yield_ok=False,
                require_alias=require_alias,
                request_timeout=self.write_timeout,
            ):
                ((action, outcome),) = item.items()
                if not (action == "delete" and outcome.get("result") == "not_found"):
                    raise failure(outcome["status"], f"record {outcome['_id']}: {outcome.get('error')}")


def failure(status: int, cause: object) -> Exception:
    if isinstance(cause, dict) and isinstance(error := cause.get("error", cause), dict):
        cause = error.get("reason", error)
    message = f"OpenSearch answered {status}: {str(cause)[:500]}"
    return Rejected(message) if status in (400, 409, 413) else Unavailable(message)
