"""Search engines. Each implements `base.Engine`, and only translates."""

from functools import lru_cache
from pathlib import Path
from typing import Any

from django.conf import settings

from formats.digest import short_digest
from holdings.installation import installation_token
from search.engines.base import Engine
from search.engines.tantivy import TantivyEngine


def engine() -> Engine:
    if not settings.OPENSEARCH:
        return _tantivy(settings.INDEX_FOLDER)
    return _opensearch(index_prefix(), settings.INDEX_SHARDS, settings.INDEX_REPLICAS, **settings.OPENSEARCH)


def index_prefix() -> str:
    return f"{settings.INDEX_PREFIX}-{installation_token()}"


def place() -> str:
    """Equal for all processes that use the same index."""
    return index_prefix() if settings.OPENSEARCH else f"folder-{short_digest(str(settings.INDEX_FOLDER))}"


@lru_cache(maxsize=4)
def _tantivy(folder: Path) -> Engine:
    return TantivyEngine(folder)


@lru_cache(maxsize=4)
def _opensearch(prefix: str, shards: int, replicas: int, **server: Any) -> Engine:
    # Not at the top, since the client library is slow to import.
    from search.engines.opensearch import OpenSearchEngine
    from search.engines.opensearch_client import Server

    return OpenSearchEngine(Server(**server), prefix, shards, replicas)
