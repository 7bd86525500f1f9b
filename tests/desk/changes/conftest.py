import pytest

from tests.history.states import fill


@pytest.fixture(autouse=True)
def filled(archive):
    fill()
