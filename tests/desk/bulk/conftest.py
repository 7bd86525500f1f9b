import pytest

from tests.ingest.deliveries import deliver  # noqa: F401


@pytest.fixture
def desk(client_of):
    return client_of("publisher")
