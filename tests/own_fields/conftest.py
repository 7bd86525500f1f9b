from tests.desk.conftest import client_of  # noqa: F401
from tests.ingest.deliveries import deliver  # noqa: F401
from tests.portal.conftest import _default_language  # noqa: F401
