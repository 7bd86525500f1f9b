"""Search engines. Each implements `base.Engine`, and only translates."""

from functools import lru_cache
from pathlib import Path

from django.conf import settings

from search.engines.base import Engine
from search.engines.tantivy import TantivyEngine


def engine() -> Engine:
    return _tantivy(settings.INDEX_FOLDER)


@lru_cache(maxsize=4)
def _tantivy(folder: Path) -> Engine:
    return TantivyEngine(folder)
