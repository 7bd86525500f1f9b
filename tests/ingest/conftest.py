from tests.ingest.deliveries import deliver  # noqa: F401
