from tests.portal.conftest import _default_language, invented  # noqa: F401
