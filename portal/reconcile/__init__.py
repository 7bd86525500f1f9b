"""The Reconciliation Service API 0.2, and the BEACON file: by both, others tie their names to ours."""
