"""Real servers for the tests: `python -m tests.services install | start | stop`.

A test that stops a server runs one of its own:

    with Redis(tmp_path) as redis:
        redis.kill()
        redis.start()  # The same port and data.
"""

from tests.services.opensearch import OpenSearch
from tests.services.postgres import Postgres
from tests.services.process import ServiceError
from tests.services.redis import Redis
from tests.services.tls_proxy import TlsProxy
from tests.services.worker import Worker

__all__ = ["OpenSearch", "Postgres", "Redis", "ServiceError", "TlsProxy", "Worker"]
