from tests.ingest.deliveries import deliver  # noqa: F401
from tests.preservation.transfers import stored_files  # noqa: F401
