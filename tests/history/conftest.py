from tests.search.conftest import invented  # noqa: F401
