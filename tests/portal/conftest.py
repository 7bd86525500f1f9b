import pytest
from django.utils import translation

from tests.search.conftest import invented  # noqa: F401


@pytest.fixture(autouse=True)
def _default_language():
    """A request leaves its language active in the thread that served it."""
    yield
    translation.deactivate()
