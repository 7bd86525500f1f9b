import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=100, database=None)
settings.load_profile("seeded")


@pytest.fixture
def archive(db):
    """An empty archive that the test may change. The index catches up before each search."""
    from tests.archive import fresh_index  # The tests of `formats` also run without Django.

    with fresh_index():
        yield


@pytest.fixture(scope="module")
def demo(django_db_setup, django_db_blocker):
    """The sample archive, for a module whose tests all only read it."""
    from tests.archive import DEMO, shared_archive

    with shared_archive(django_db_blocker, DEMO) as report:
        yield report
