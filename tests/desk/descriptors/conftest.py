import pytest


@pytest.fixture
def publisher(archive, client_of):
    return client_of("publisher")
