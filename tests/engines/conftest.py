import pytest
from django.conf import settings
from django.test import override_settings

from tests.archive import fresh_index


def on_opensearch(**more):
    """Several shards, since that is where counts can go wrong."""
    if not settings.OPENSEARCH:
        pytest.fail("OPENSEARCH_URL is not set: run `make services`, and export .services.env")
    return override_settings(INDEX_SHARDS=3, **more)


@pytest.fixture(
    scope="module",
    params=[
        pytest.param("tantivy", marks=pytest.mark.once),
        pytest.param("opensearch", marks=pytest.mark.servers),
    ],
)
def each_engine(request):
    with override_settings(OPENSEARCH=None) if request.param == "tantivy" else on_opensearch(), fresh_index():
        yield request.param
