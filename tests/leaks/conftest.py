import pytest
from django.test import override_settings

from tests.portal.conftest import _default_language, invented  # noqa: F401


@pytest.fixture(scope="module")
def planted(request, tmp_path_factory):
    """`invented`, with a storage of its own."""
    with override_settings(MEDIA_ROOT=tmp_path_factory.mktemp("stored")):
        request.getfixturevalue("invented")
        yield
